package guiximport.importer.hackage;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Data;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Hackage's web interface. */
final class Registry {
  private static final String PACKAGES = "https://hackage.haskell.org/package/";

  /** A Cabal file, with the hash of its bytes. */
  record Served(CabalFile cabal, String url, Sha256 hash) {}

  private final Http http;
  private final Consumer<String> warnings;
  private final Memo<String, Data> preferences = new Memo<>();

  Registry(Http http, Consumer<String> warnings) {
    this.http = http;
    this.warnings = warnings;
  }

  /** The newest revision of the newest version that is not deprecated, if there is one. */
  Served newest(String name) {
    // The file without a version is that of the highest one, deprecated or not.
    Served highest =
        cabal(name, name).orElseThrow(() -> new Problem.NoSuchPackage(name, "Hackage").exception());
    return preferred(name).get("deprecated-version").texts().contains(highest.cabal().version())
        ? versions(name).stream()
            .findFirst()
            .flatMap(version -> release(name, version))
            .orElse(highest)
        : highest;
  }

  Optional<Served> release(String name, String version) {
    return cabal(name + "-" + version, name);
  }

  private Optional<Served> cabal(String directory, String name) {
    String url = PACKAGES + Urls.segment(directory) + "/" + Urls.segment(name) + ".cabal";
    return http.parse(
        Request.metadata(url),
        file -> new Served(CabalFile.parse(file.text()), url, file.sha256()));
  }

  /** The versions that are not deprecated, newest first; none if a mirror lacks the list. */
  List<String> versions(String name) {
    return preferred(name).get("normal-version").texts().stream()
        .sorted((one, other) -> VersionRange.compare(other, one))
        .toList();
  }

  private Data preferred(String name) {
    String url = page(name) + "/preferred";
    return preferences.get(
        name,
        () -> {
          try {
            return http.json(
                    Request.metadata(url).header("Accept", "application/json"), key -> false)
                .orElse(Data.absent());
          } catch (ImportException | SyntaxException unavailable) {
            warnings.accept(
                url
                    + " could not be read, so only the highest version of "
                    + name
                    + " is known, which may be deprecated");
            return Data.absent();
          }
        });
  }

  Sha256 revisionHash(CabalFile cabal, String revision) {
    return http.download(
            page(cabal.name() + "-" + cabal.version())
                + "/revision/"
                + Urls.segment(revision)
                + ".cabal",
            List.of())
        .sha256();
  }

  /** The address that {@code hackage-uri} gives. */
  static String archiveUrl(CabalFile cabal) {
    return page(cabal.name())
        + "/"
        + Urls.segment(cabal.name() + "-" + cabal.version())
        + ".tar.gz";
  }

  static String page(String name) {
    return PACKAGES + Urls.segment(name);
  }
}
