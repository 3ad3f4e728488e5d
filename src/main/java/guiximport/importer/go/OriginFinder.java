package guiximport.importer.go;

import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Phase;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fetches a module from Git, or failing that as the proxy's zip. */
final class OriginFinder {
  private final Git git;
  private final Repositories repositories;
  private final ModuleVersion module;
  private String obstacle = "no repository is known for it";
  private String homePage = "";

  OriginFinder(Git git, Repositories repositories, ModuleVersion module) {
    this.git = git;
    this.repositories = repositories;
    this.module = module;
  }

  Origin find() {
    return attempt(() -> Optional.ofNullable(module.info().origin()))
        .or(() -> attempt(() -> repositories.find(module.path())))
        .orElseGet(this::fromZip);
  }

  private Optional<Origin> attempt(Supplier<Optional<Repository>> repository) {
    try {
      return repository.get().flatMap(this::fromGit);
    } catch (ImportException e) {
      if (hasVanished(e.problem())) {
        obstacle = "the host of its repository no longer exists";
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Domains lapse. Any other failure may pass, and must not change the source. */
  static boolean hasVanished(Problem problem) {
    return problem.isUnreachable(Problem.Cause.UNKNOWN_HOST)
        || problem.isUnreachable(Problem.Cause.WRONG_HOST);
  }

  private Optional<Origin> fromGit(Repository repository) {
    String url = Credentials.removed(repository.url());
    if (!repository.isPublicGit()) {
      obstacle =
          "its repository "
              + url
              + " is "
              + (repository.vcs().equals("git")
                  ? "not served over HTTP"
                  : "kept in " + repository.vcs());
      homePage = url;
      return Optional.empty();
    }
    Optional<Remote> remote = git.open(repository.url());
    obstacle = "its repository " + url + (remote.isEmpty() ? " is gone" : " lacks this version");
    homePage = remote.isEmpty() ? "" : url;
    return remote.flatMap(found -> fromRemote(repository, found));
  }

  private Optional<Origin> fromRemote(Repository repository, Remote remote) {
    String recorded = module.info().commit();
    Optional<String> abbreviation = ModuleVersions.commit(module.version());
    if (abbreviation.isPresent()) {
      // The whole identifier allows a shallow fetch.
      return remote
          .checkout(recorded.startsWith(abbreviation.get()) ? recorded : abbreviation.get())
          .map(checkout -> origin(repository, remote, checkout, refOfVersion(repository), ""));
    }
    String tag = repository.tag(module.version());
    Optional<Checkout> tagged = remote.checkout(tag);
    if (tagged.isPresent() && (recorded.isEmpty() || recorded.equals(tagged.get().commit()))) {
      return Optional.of(origin(repository, remote, tagged.get(), refOfTag(repository), ""));
    }
    return remote
        .checkout(recorded)
        .map(
            checkout ->
                origin(
                    repository,
                    remote,
                    checkout,
                    Sexp.text(checkout.commit()),
                    "the tag "
                        + tag
                        + (tagged.isPresent() ? " has moved" : " is missing")
                        + ", so the source is the commit that the proxy recorded"));
  }

  static Sexp refOfTag(Repository repository) {
    return repository.directory().isEmpty()
        ? Sexp.call("string-append", Sexp.text("v"), Sexp.symbol("version"))
        : refOfVersion(repository);
  }

  static Sexp refOfVersion(Repository repository) {
    return repository.directory().isEmpty()
        ? Sexp.call("go-version->git-ref", Sexp.symbol("version"))
        : Sexp.call(
            "go-version->git-ref",
            Sexp.symbol("version"),
            Sexp.keyword("subdir"),
            Sexp.text(repository.directory()));
  }

  private Origin origin(
      Repository repository, Remote remote, Checkout checkout, Sexp ref, String warning) {
    String url = Credentials.removed(repository.url());
    String path = module.path();
    String directory = repository.directoryIn(checkout, path);
    return new Origin(
        new Source.Checkout(url, ref, checkout.hash(), false),
        url.replaceFirst("\\.git/?$", ""),
        repository.directory(),
        directory,
        selection -> checkout.tree(directory, selection),
        () -> directory.isEmpty() ? SourceTree.EMPTY : checkout.tree(Selection.NONE),
        Optional.of(new RepositoryProject(remote, checkout.commit(), directory, Optional.empty())),
        release -> {
          unpackingFrom(directory, path).ifPresent(release::amend);
          if (!warning.isEmpty()) {
            release.warn(warning);
          }
        });
  }

  private Origin fromZip() {
    Download zip =
        module
            .server()
            .zip(module.path(), module.version())
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "there is no source to hash: "
                                + obstacle
                                + ", and "
                                + module.server()
                                + " has no zip of it",
                            "")
                        .exception());
    String version = ModuleVersions.plain(module.version());
    List<Sexp> unzipped =
        new ArrayList<>(
            List.of(
                Sexp.symbol("import-path"),
                Sexp.text("@v"),
                Sexp.call("ungexp", Sexp.symbol("version"))));
    if (module.version().endsWith(ModuleVersions.INCOMPATIBLE)) {
      unzipped.add(Sexp.text(ModuleVersions.INCOMPATIBLE));
    }
    return new Origin(
        new Source.Archive(
            zip.url(),
            Source.withVersion(zip.url(), version),
            zip.sha256(),
            Source.versionedName(".zip")),
        homePage,
        "",
        "",
        selection -> ModuleZip.read(zip, module.path(), module.version(), selection),
        () -> SourceTree.EMPTY,
        Optional.empty(),
        release ->
            release
                .amend(
                    unpacking(
                        "the zip holds the module below its path and version",
                        List.of(
                            Sexp.call(
                                "invoke",
                                Sexp.text("unzip"),
                                Sexp.text("-q"),
                                Sexp.symbol("source"))),
                        unzipped.toArray(Sexp[]::new)))
                .dependency(Dependency.UNZIP)
                .warn("the source is the proxy's zip, as " + obstacle));
  }

  /** The phase that a module in a directory of its source may need. */
  static Optional<Amendment> unpackingFrom(String directory, String path) {
    return directory.isEmpty() || path.endsWith("/" + directory)
        ? Optional.empty()
        : Optional.of(
            unpacking(
                "the module's path does not end in its directory, " + directory,
                List.of(),
                Sexp.symbol("source"),
                Sexp.text("/" + directory)));
  }

  /** The phase for a module that no {@code #:unpack-path} can bring to its import path. */
  private static Amendment unpacking(String reason, List<Sexp> preparation, Sexp... directory) {
    Sexp copy =
        Sexp.call(
            "copy-recursively",
            Sexp.call("string-append", directory),
            SexpReader.readOne("(string-append \"src/\" import-path)"));
    return Amendment.of(
        Phase.replacing(
                "unpack", Stream.concat(preparation.stream(), Stream.of(copy)).toArray(Sexp[]::new))
            .taking("source", "import-path"),
        reason);
  }
}
