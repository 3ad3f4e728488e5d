package guiximport.catalog;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds out what Guix has, from the best source at hand. */
public final class CatalogLoader {
  private static final String PUBLISHED = "https://guix.gnu.org/packages.json";

  /** What the user should know of the loading. */
  public interface Listener {
    void unavailable(Problem why);

    /** An index of an earlier day serves instead. */
    void outdated(Problem why);

    void skipped(Problem module);
  }

  private final IndexCache cache;
  private final Http http;
  private final Map<String, String> environment;
  private final Listener listener;

  public CatalogLoader(
      Path cacheDirectory, Http http, Map<String, String> environment, Listener listener) {
    this.cache = new IndexCache(cacheDirectory);
    this.http = http;
    this.environment = environment;
    this.listener = listener;
  }

  /** The packages of a list that the user gave, and of channels, which come first. */
  public Catalog withList(Path list, List<Path> loadPath) {
    return new Catalog(() -> layers(loadPath, Optional.of(list(list))));
  }

  /** The packages of channels alone. */
  public Catalog withoutGuix(List<Path> loadPath) {
    return new Catalog(() -> layers(loadPath, Optional.empty()));
  }

  /** The user's own Guix, else the published list, unless the load path holds a whole Guix. */
  public Catalog discover(List<Path> loadPath) {
    return new Catalog(
        () ->
            layers(
                loadPath,
                holdsGuix(loadPath)
                    ? Optional.empty()
                    : Channel.usersGuix(environment).map(this::channel).or(this::published)));
  }

  private static boolean holdsGuix(List<Path> loadPath) {
    return loadPath.stream().map(Channel::at).anyMatch(Channel::isGuix);
  }

  private Catalog.Layers layers(List<Path> loadPath, Optional<Index> guix) {
    return new Catalog.Layers(
        Stream.concat(loadPath.stream().map(Channel::at).map(this::channel), guix.stream())
            .toList(),
        guix.isPresent() || holdsGuix(loadPath));
  }

  private Index list(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        return PackageList.read(file, file.toString()).build();
      }
      String fingerprint =
          Files.size(file)
              + " "
              + Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS)
              + " "
              + file.toRealPath();
      return cache.get(file.toString(), fingerprint, () -> PackageList.read(file, file.toString()));
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }

  private Index channel(Channel channel) {
    try {
      return cache.get(
          channel.root().toString(), channel.fingerprint(), () -> channel.scan(listener::skipped));
    } catch (IOException e) {
      throw Problem.ofFile(channel.root(), e).exception();
    }
  }

  /** The list is large and changes slowly, so an index serves for the day without a request. */
  private Optional<Index> published() {
    String source = PUBLISHED + http.mirror().map(mirror -> " at " + mirror).orElse("");
    String today = Long.toString(TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis()));
    try {
      return Optional.of(
          cache.get(
              source,
              today,
              () ->
                  http.parse(
                          Request.metadata(PUBLISHED),
                          list -> PackageList.read(list.file(), PUBLISHED))
                      .orElseThrow(() -> new Problem.Gone(PUBLISHED).exception())));
    } catch (ImportException | SyntaxException e) {
      Optional<Index> older = cache.stale(source);
      if (older.isPresent()) {
        listener.outdated(Problem.of(e));
      } else {
        listener.unavailable(Problem.of(e));
      }
      return older;
    }
  }
}
