package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The servers of GOPROXY, and the rules for going from one to the next. */
final class ProxyList {

  /** A proxy and its separator, such as {@code direct,}. */
  private static final Pattern ENTRY = Pattern.compile("([^,|]+)([,|]?)");

  /**
   * After a comma the next server is asked only if this one lacks the module; after a bar, on any
   * failure.
   */
  private record Entry(Server server, boolean survivesFailure) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Settings settings;
  private final Direct direct;

  ProxyList(Context context, Settings settings, Repositories repositories) {
    this.settings = settings;
    this.direct = new Direct(repositories, context.git());
    Matcher entry =
        ENTRY.matcher(
            context
                .flags()
                .value(Go.PROXY)
                .or(() -> settings.get("GOPROXY"))
                .orElse("https://proxy.golang.org,direct"));
    while (entry.find() && !entry.group(1).strip().equals("off")) {
      String address = entry.group(1).strip();
      if (address.equals("direct")) {
        entries.add(new Entry(direct, false));
        break;
      }
      if (address.startsWith("file:")) {
        context
            .warnings()
            .accept("skipping the proxy " + address + ", as only http and https proxies are read");
      } else if (!address.isEmpty()) {
        entries.add(
            new Entry(
                new ModuleProxy(
                    context.http(),
                    (address.contains("://") ? address : "https://" + address)
                        .replaceFirst("/+$", "")),
                entry.group(2).equals("|")));
      }
    }
  }

  /**
   * The first answer. A server says that it has none by an empty result or by {@link
   * Problem.NoSuchVersion}.
   */
  <T> T ask(String path, Function<Server, Optional<T>> question) {
    List<Entry> asked =
        settings.bypassesProxies(path) ? List.of(new Entry(direct, false)) : entries;
    if (asked.isEmpty()) {
      throw new Problem.Refused("GOPROXY allows no server to be asked", "name one with --goproxy")
          .exception();
    }
    RuntimeException failure = null;
    for (Entry entry : asked) {
      try {
        Optional<T> answer = question.apply(entry.server());
        if (answer.isPresent()) {
          return answer.get();
        }
      } catch (ImportException | SyntaxException e) {
        failure = failure == null ? e : failure;
        if (!entry.survivesFailure() && !(Problem.of(e) instanceof Problem.NoSuchVersion)) {
          break;
        }
      }
    }
    throw failure != null
        ? failure
        : new Problem.NoSuchPackage(path, asked.get(0).server().toString()).exception();
  }

  /** The first server, if it is a proxy: only a proxy is cheap enough to ask about inputs. */
  Optional<Server> firstProxy() {
    return entries.stream().findFirst().map(Entry::server).filter(ModuleProxy.class::isInstance);
  }
}
