package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.importer.common.ReleaseTag;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.scheme.Sexp;
import guiximport.source.Archives;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one version that PyPI lists, from its sdist or from its tag. */
record Published(
    Context context, Registry registry, ReleaseReader reader, Project project, String version) {
  /** A name that needs no escapes in a URL, such as {@code gear-1.0+x.tar.gz}. */
  private static final Pattern PLAIN_FILE_NAME = Pattern.compile("[\\w.+!-]+");

  /** An ending such as {@code .tar.gz}. */
  private static final Pattern EXTENSION = Pattern.compile("\\.(tar\\.\\w+|\\w+)$");

  Release.Builder read() {
    Optional<Project.File> sdist = project.sdist(version);
    boolean git =
        context.flags().choice(Pypi.SOURCE).equals("git")
            || (sdist.isEmpty() && context.flags().choice(Pypi.SOURCE).equals("auto"));
    Release.Builder release =
        git
            ? fromGit(sdist.isEmpty())
            : fromSdist(
                sdist.orElseThrow(
                    () -> noSource(registry.metadata(project, version).or(project.info()), "")));
    return project.isYanked(version)
        ? release.warn("version " + version + " was yanked from PyPI")
        : release;
  }

  private Release.Builder fromSdist(Project.File file) {
    Download download = context.http().download(file.url(), file.digests());
    Sdist sdist = Sdist.of(Archives.tree(download, KeptFiles.selection()));
    Metadata metadata = metadata(sdist);
    boolean mayGiveWay = context.flags().choice(Pypi.SOURCE).equals("auto") && context.tests();
    String lack = mayGiveWay ? TestedTag.lackOf(sdist).orElse("") : "";
    ReleaseTag tag = lack.isEmpty() ? null : new TestedTag(context.git(), metadata, sdist).find();
    if (tag instanceof ReleaseTag.Found found) {
      return reader
          .read(metadata, Sdist.of(found.tree()), found.source())
          .evidence("source", lack + ", so the tag " + found.tag() + " is used");
    }
    Release.Builder release = reader.read(metadata, sdist, source(file, download.sha256()));
    if (tag instanceof ReleaseTag.Unusable unusable) {
      String text = lack + ", but is kept: " + unusable.reason();
      // Only a repository that failed us leaves the user something to do.
      release =
          metadata.repository().isPresent() ? release.warn(text) : release.evidence("source", text);
    }
    return file.name().endsWith(".zip") ? release.dependency(Dependency.UNZIP) : release;
  }

  /** {@code pypi-uri} rebuilds the file's name, so that is where its spelling must come from. */
  private Source source(Project.File file, Sha256 hash) {
    Matcher extension = EXTENSION.matcher(file.name());
    String ending = extension.find() ? "-" + version + extension.group() : "";
    if (ending.isEmpty()
        || !file.name().endsWith(ending)
        || !PLAIN_FILE_NAME.matcher(file.name()).matches()) {
      return new Source.Archive(file.url(), Sexp.text(file.url()), hash, null);
    }
    List<Sexp> arguments =
        new ArrayList<>(
            List.of(
                Sexp.text(file.name().substring(0, file.name().length() - ending.length())),
                Sexp.symbol("version")));
    if (!extension.group().equals(".tar.gz")) {
      arguments.add(Sexp.text(extension.group()));
    }
    return new Source.Archive(file.url(), Sexp.call("pypi-uri", arguments), hash, null);
  }

  private Release.Builder fromGit(boolean forWantOfSdist) {
    Metadata known = registry.metadata(project, version).or(project.info());
    String url =
        known.repository().orElseThrow(() -> noSource(known, "it names no Git repository"));
    Remote remote =
        context.git().open(url).orElseThrow(() -> noSource(known, "its repository is gone"));
    String tag =
        remote
            .tagOf(project.info().name(), version)
            .orElseThrow(() -> noSource(known, "its repository has no tag for it"));
    Checkout checkout =
        remote.checkout(tag).orElseThrow(() -> noSource(known, "its tag " + tag + " is no commit"));
    Sdist sdist = Sdist.of(checkout.tree(KeptFiles.selection()));
    Release.Builder release =
        reader.read(metadata(sdist), sdist, Source.tag(url, tag, version, checkout.hash()));
    if (!sdist.tree().has("pyproject.toml") && !sdist.tree().has("setup.py")) {
      release.warn(
          "the project is not at the root of its repository; add a phase that changes directory");
    }
    return forWantOfSdist
        ? release.evidence("source", "PyPI has no source archive, so the tag " + tag + " is used")
        : release;
  }

  /** The files speak first on requirements; PyPI and the wheel are asked only where they do not. */
  private Metadata metadata(Sdist sdist) {
    Metadata stated = sdist.metadata();
    Metadata listed =
        version.equals(project.info().version()) || !sdist.tree().has("PKG-INFO")
            ? registry.metadata(project, version)
            : Metadata.NONE;
    boolean hasEggInfo = !sdist.tree().matching("(src/)?[^/]+\\.egg-info/PKG-INFO").isEmpty();
    Metadata wheel =
        stated.requirements() != null || hasEggInfo
            ? Metadata.NONE
            : project.wheel(version).map(registry::wheelMetadata).orElse(Metadata.NONE);
    return Metadata.named(project.info().name(), version)
        .or(Metadata.requiring(stated.or(wheel).requirements()))
        .or(listed)
        .or(stated)
        .or(Metadata.linking(project.info().links()));
  }

  private ImportException noSource(Metadata metadata, String reason) {
    String lack =
        project.sdist(version).isPresent()
            ? "cannot be taken from Git: " + reason
            : "has no source release on PyPI"
                + (project.wheel(version).isPresent() ? ", only wheels" : "")
                + (reason.isEmpty() ? "" : ", and " + reason);
    return new Problem.Refused(
            "version " + version + " " + lack,
            metadata
                .repository()
                .or(() -> metadata.homePages().stream().findFirst())
                .map(url -> "look for its source at " + url)
                .orElse(""))
        .exception();
  }
}
