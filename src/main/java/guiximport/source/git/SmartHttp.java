package guiximport.source.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Repository;

/**
 * Git's smart HTTP protocol, versions 2 and 0. Speaking it through {@link Http} rather than JGit's
 * transport gives it our mirror, proxy, retries and cache, and keeps the user's settings out.
 */
final class SmartHttp implements Store {
  private static final Pattern REF =
      Pattern.compile(
          "(\\p{XDigit}{40}) (HEAD|refs/(?:heads|tags)/[^ \0^]+)(?:\\^\\{\\})?(?:\0.*|.* peeled:(\\p{XDigit}{40}).*| .*)?");
  private static final Set<Problem.Cause> GONE =
      Set.of(Problem.Cause.UNAUTHORIZED, Problem.Cause.WITHHELD, Problem.Cause.WRONG_HOST);

  /** The dumb protocol lists references as plain lines, which start like packets. */
  private static final Pattern DUMB_REPLY = Pattern.compile("\\p{XDigit}{40}\t|");

  private static final String SERVICE = "/info/refs?service=git-upload-pack";

  private final Http http;
  private final String url;
  private final boolean version2;
  private final Set<String> capabilities;
  private final Map<String, String> refs = new TreeMap<>();

  // A version 0 server may only hand out what it listed, and for a tag that is the tag object.
  private final Map<String, String> listedAs = new TreeMap<>();
  private final Memo<String, Supplier<Repository>> packs = new Memo<>();

  private SmartHttp(Http http, String url, List<String> greeting) {
    this.http = http;
    this.url = url;
    this.version2 = greeting.contains("version 2");
    this.capabilities =
        greeting.stream()
            .filter(line -> version2 || line.contains("\0"))
            .flatMap(line -> Stream.of(line.split("[\0 =]")))
            .collect(Collectors.toSet());
    Map<String, String> unpeeled = new HashMap<>();
    for (String line : version2 ? listRefs() : greeting) {
      addRef(line, refs)
          .ifPresent(
              name ->
                  listedAs.put(
                      requireNonNull(refs.get(name)),
                      unpeeled.computeIfAbsent(name, unused -> line.substring(0, 40))));
    }
  }

  static Optional<Store> connect(Http http, String url) {
    Optional<Download> greeting;
    try {
      greeting = http.get(Request.metadata(url + SERVICE).header("Git-Protocol", "version=2"));
    } catch (ImportException e) {
      // Forges answer 401 or 403 for a repository that is gone, so as not to give private ones
      // away.
      if (GONE.stream().anyMatch(e.problem()::isUnreachable)) {
        return Optional.empty();
      }
      throw e;
    }
    return greeting
        .filter(reply -> !isDumb(reply))
        .flatMap(
            reply -> {
              String moved = reply.finalUrl().replace(SERVICE, "");
              return lines(reply)
                  .map(
                      lines ->
                          new SmartHttp(
                              http, reply.finalUrl().equals(reply.url()) ? url : moved, lines));
            });
  }

  private static boolean isDumb(Download greeting) {
    try (InputStream in = greeting.open()) {
      return DUMB_REPLY.matcher(new String(in.readNBytes(41), ISO_8859_1)).matches();
    } catch (IOException e) {
      throw Packs.damaged(greeting.url(), e);
    }
  }

  /** Records a line that lists a reference, and returns its name. */
  static Optional<String> addRef(String line, Map<String, String> refs) {
    Matcher ref = REF.matcher(line);
    if (!ref.matches()) {
      return Optional.empty();
    }
    refs.put(ref.group(2), requireNonNullElse(ref.group(3), ref.group(1)));
    return Optional.of(ref.group(2));
  }

  @Override
  public Map<String, String> refs() {
    return Collections.unmodifiableMap(refs);
  }

  @Override
  public Repository objectsOf(String commit) {
    return packs
        .get(
            commit,
            () ->
                Packs.held(
                    () -> {
                      try {
                        return fetch(
                            List.of(version2 ? commit : listedAs.getOrDefault(commit, commit)),
                            capabilities.contains("shallow"));
                      } catch (ImportException | SyntaxException refused) {
                        // Servers may refuse a commit that no reference names, and do so in many
                        // ways.
                        if (listedAs.containsKey(commit)
                            || Problem.of(refused) instanceof Problem.TooLarge) {
                          throw refused;
                        }
                        return everything();
                      }
                    }))
        .get();
  }

  @Override
  public Repository everything() {
    return packs
        .get("", () -> Packs.held(() -> fetch(new TreeSet<>(listedAs.values()), false)))
        .get();
  }

  private List<String> listRefs() {
    String body =
        Packets.line("command=ls-refs")
            + Packets.DELIMITER
            + Stream.of(
                    "peel", "ref-prefix HEAD", "ref-prefix refs/heads/", "ref-prefix refs/tags/")
                .map(Packets::line)
                .collect(joining())
            + Packets.FLUSH;
    Request request = uploadPack(Request.metadata(url + "/git-upload-pack"), body);
    return http.get(request)
        .flatMap(SmartHttp::lines)
        .orElseThrow(
            () ->
                new Problem.Malformed(
                        request.url(), "expected a list of Git references, found something else")
                    .exception());
  }

  private Repository fetch(Collection<String> wants, boolean shallow) {
    StringBuilder body =
        new StringBuilder(
            version2
                ? Packets.line("command=fetch")
                    + Packets.DELIMITER
                    + Packets.line("ofs-delta")
                    + Packets.line("no-progress")
                : "");
    String features =
        version2
            ? ""
            : Stream.of(
                    capabilities.contains("side-band-64k") ? "side-band-64k" : "side-band",
                    "ofs-delta",
                    "no-progress")
                .filter(capabilities::contains)
                .collect(joining(" ", " ", ""));
    for (String want : wants) {
      body.append(Packets.line("want " + want + features));
      features = "";
    }
    body.append(shallow ? Packets.line("deepen 1") : "")
        .append(
            version2 ? Packets.line("done") + Packets.FLUSH : Packets.FLUSH + Packets.line("done"));
    Request request = uploadPack(Request.file(url + "/git-upload-pack"), body.toString());
    return http.parse(
            request,
            reply -> {
              try (InputStream in = reply.open()) {
                return Packs.read(new Packets(in).pack(), Files.size(reply.file()), http::scratch);
              } catch (IOException e) {
                throw new SyntaxException(
                    0, 0, "expected a Git pack, found none (" + e.getMessage() + ")");
              }
            })
        .orElseThrow(() -> new Problem.Gone(request.url()).exception());
  }

  private Request uploadPack(Request request, String body) {
    Request post =
        request
            .post(body)
            .header("Content-Type", "application/x-git-upload-pack-request")
            .header("Accept", "application/x-git-upload-pack-result");
    return version2 ? post.header("Git-Protocol", "version=2") : post;
  }

  /** Empty if the server is no Git server, as when it answers every path with a web page. */
  private static Optional<List<String>> lines(Download reply) {
    try (InputStream in = reply.open()) {
      return Optional.of(new Packets(in).lines());
    } catch (ProtocolException notGit) {
      return Optional.empty();
    } catch (IOException e) {
      throw Packs.damaged(reply.url(), e);
    }
  }
}
