package guiximport.importer.hackage;

import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Data;
import java.util.List;
import java.util.Optional;

/** Hackage's web interface. */
record Registry(Http http) {
  private static final String PACKAGES = "https://hackage.haskell.org/package/";

  /** A Cabal file, with the hash of its bytes. */
  record Served(CabalFile cabal, String url, Sha256 hash) {}

  /** The newest revision of the newest version that is not deprecated. */
  Served newest(String name) {
    return cabal(name, name)
        .orElseThrow(() -> new Problem.NoSuchPackage(name, "Hackage").exception());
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
    return http
        .json(
            Request.metadata(page(name) + "/preferred").header("Accept", "application/json"),
            key -> false)
        .orElse(Data.absent())
        .get("normal-version")
        .texts()
        .stream()
        .sorted((one, other) -> VersionRange.compare(other, one))
        .toList();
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
