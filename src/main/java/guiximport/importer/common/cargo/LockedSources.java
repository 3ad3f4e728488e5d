package guiximport.importer.common.cargo;

import guiximport.model.CargoInputs;
import guiximport.model.ImportException;
import guiximport.model.Origins;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.model.SourceTree;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes an origin for each package of a lock file. One from crates.io takes no request. */
public record LockedSources(Http http, Git git, Consumer<String> warnings) {
  /** A crate that often carries a copy of a C library, such as {@code openssl-src}. */
  private static final Pattern MAY_BUNDLE = Pattern.compile(".*[-_](sys|src)");

  /** The default registry, as in {@code sparse+https://index.crates.io/}. */
  private static final Pattern CRATES_IO =
      Pattern.compile(
          "registry\\+https://github\\.com/rust-lang/crates\\.io-index(\\.git)?/?|sparse\\+https://index\\.crates\\.io/?");

  /** A source such as {@code git+https://example.org/a?tag=v1#COMMIT}. */
  private static final Pattern GIT =
      Pattern.compile("git\\+((?:https?|git)://[^?#]+)(?:\\?[^#]*)?#(\\p{XDigit}{40})");

  /** Any registry, such as {@code sparse+https://example.org/index/}. */
  private static final Pattern REGISTRY =
      Pattern.compile("(registry|sparse)\\+(https?://(?:[^/@]*@)?([^/:]+).*?)/?");

  /** A placeholder of a registry's download address, such as <code>{crate}</code>. */
  private static final Pattern MARKER =
      Pattern.compile("\\{(crate|version|prefix|lowerprefix|sha256-checksum)}");

  public List<CargoInputs.Crate> of(LockFile lock) {
    List<CargoInputs.Crate> crates = new ArrayList<>();
    for (LockFile.Locked locked : lock.fetched()) {
      source(locked)
          .ifPresentOrElse(
              crates::add,
              () ->
                  warnings.accept(
                      locked.name()
                          + " "
                          + locked.version()
                          + " is left out, as "
                          + Credentials.removed(locked.source())
                          + " does not offer it to the public"));
    }
    return crates;
  }

  private Optional<CargoInputs.Crate> source(LockFile.Locked locked) {
    String variable = CrateNames.source(locked.name()) + "-" + locked.version();
    if (CRATES_IO.matcher(locked.source()).matches()) {
      Sha256 hash = hash(locked, CrateNames.archive(locked.name(), locked.version()));
      return Optional.of(
          new CargoInputs.Crate(
              variable,
              Sexp.call(
                  "crate-source",
                  Sexp.text(locked.name()),
                  Sexp.text(locked.version()),
                  Sexp.text(hash.base32())),
              bundlingNote(locked)));
    }
    Matcher repository = GIT.matcher(locked.source());
    if (repository.matches()) {
      return git.open(repository.group(1))
          .flatMap(remote -> remote.checkout(repository.group(2)))
          .map(checkout -> fromGit(locked, Credentials.removed(repository.group(1)), checkout));
    }
    Matcher registry = REGISTRY.matcher(locked.source());
    if (!registry.matches()) {
      return Optional.empty();
    }
    // The host in the variable keeps it apart from a namesake on crates.io.
    return downloadTemplate(registry.group(1), registry.group(2))
        .map(template -> address(template, locked))
        .map(
            url ->
                new CargoInputs.Crate(
                    variable + "-" + PackageName.hyphenated(registry.group(3)),
                    Origins.of(
                        "url-fetch",
                        Sexp.text(Request.file(url).url()),
                        Sexp.text(variable + ".tar.gz"),
                        hash(locked, url)),
                    bundlingNote(locked)));
  }

  private Sha256 hash(LockFile.Locked locked, String url) {
    return locked.checksum() != null ? locked.checksum() : http.download(url, List.of()).sha256();
  }

  private static String bundlingNote(LockFile.Locked locked) {
    return MAY_BUNDLE.matcher(locked.name()).matches()
        ? "TODO REVIEW: Remove any bundled library."
        : "";
  }

  private CargoInputs.Crate fromGit(LockFile.Locked locked, String url, Checkout checkout) {
    SourceTree tree = checkout.tree(Selection.whole("Cargo\\.toml"));
    // Cargo checks submodules out.
    boolean recursive = tree.has(".gitmodules");
    String name = CrateNames.source(locked.name());
    String version = locked.version() + "." + checkout.commit().substring(0, 7);
    boolean atRoot =
        tree.text("Cargo.toml")
            .map(text -> SyntaxException.in(url + "/Cargo.toml", () -> Manifest.parse(text)))
            .filter(manifest -> manifest.field("name").equals(locked.name()))
            .isPresent();
    if (!atRoot) {
      warnings.accept(
          locked.name()
              + " is a member of a workspace in Git, which must be packaged by hand as in (gnu packages rust-sources)");
    }
    return new CargoInputs.Crate(
        name + "-" + version,
        Origins.git(
            url,
            Sexp.text(checkout.commit()),
            recursive,
            Sexp.call("git-file-name", Sexp.text(name), Sexp.text(version)),
            checkout.hash(recursive)),
        atRoot ? bundlingNote(locked) : "TODO REVIEW: Replace with a package of this workspace.");
  }

  /**
   * The {@code dl} field of a registry's config.json, unless downloads need a token, which Guix
   * cannot send.
   */
  private Optional<String> downloadTemplate(String protocol, String index) {
    Optional<Data> configuration;
    try {
      configuration =
          protocol.equals("sparse")
              ? http.json(index + "/config.json")
              : git.open(index)
                  .flatMap(remote -> remote.checkout("HEAD"))
                  .flatMap(
                      checkout ->
                          checkout.tree(Selection.whole("config\\.json")).text("config.json"))
                  .map(
                      text ->
                          SyntaxException.in(
                              Credentials.removed(index) + "/config.json", () -> Json.parse(text)));
    } catch (ImportException e) {
      if (e.problem().isUnreachable(Problem.Cause.UNAUTHORIZED)) {
        return Optional.empty();
      }
      throw e;
    }
    return configuration
        .filter(settings -> !settings.get("auth-required").isTrue())
        .map(settings -> settings.get("dl").text())
        .filter(template -> template.matches("https?://.*"));
  }

  private static String address(String template, LockFile.Locked locked) {
    String name = locked.name();
    String prefix = CrateNames.indexDirectory(name);
    Map<String, String> values =
        Map.of(
            "crate",
            name,
            "version",
            locked.version(),
            "prefix",
            prefix,
            "lowerprefix",
            prefix.toLowerCase(Locale.ROOT),
            "sha256-checksum",
            locked.checksum() == null ? "" : locked.checksum().hex());
    return MARKER
        .matcher(
            MARKER.matcher(template).find() ? template : template + "/{crate}/{version}/download")
        .replaceAll(marker -> values.get(marker.group(1)));
  }

  static boolean isOnCratesIo(LockFile.Locked locked) {
    return CRATES_IO.matcher(locked.source()).matches();
  }
}
