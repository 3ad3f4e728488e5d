package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.importer.common.ReleaseTag;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.scheme.Sexp;
import guiximport.source.SourceProject;
import guiximport.source.Unpacking;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one version that PyPI lists, from its sdist or from its tag. */
record Published(
    Context context,
    Registry registry,
    ReleaseReader reader,
    Project project,
    String version,
    @Nullable Hashes hashes) {
  /** A name that needs no escapes in a URL, such as {@code gear-1.0+x.tar.gz}. */
  private static final Pattern PLAIN_FILE_NAME = Pattern.compile("[\\w.+!-]+");

  /** An ending such as {@code .tar.gz}. */
  private static final Pattern EXTENSION = Pattern.compile("\\.(tar\\.\\w+|\\w+)$");

  Release.Builder read() {
    Optional<Project.File> sdist =
        project.files(version).stream()
            .filter(file -> file.sdist() && hashes != null && hashes.has(file))
            .findFirst()
            .or(() -> project.sdist(version));
    boolean git =
        context.flags().choice(Pypi.SOURCE).equals("git")
            || (sdist.isEmpty() && context.flags().choice(Pypi.SOURCE).equals("auto"));
    Release.Builder release =
        git
            ? fromGit(sdist.isEmpty())
            : fromSdist(
                sdist.orElseThrow(
                    () -> noSource(registry.metadata(project, version).or(project.info()), "")));
    if (git && hashes != null) {
      release.warn(hashes.unchecked());
    }
    return project.isYanked(version)
        ? release.warn("version " + version + " was yanked from PyPI")
        : release;
  }

  private Release.Builder fromSdist(Project.File file) {
    Unpacking unpacking = new Unpacking(KeptFiles::selection);
    Download download = unpacking.download(context.http(), file.url(), file.digests());
    Optional<String> doubt =
        hashes == null ? Optional.empty() : hashes.check(download, project.files(version));
    Release.Builder release =
        fromSdist(
            file, download, Sdist.of(download, unpacking.tree(download), reader.python().get()));
    doubt.ifPresent(release::warn);
    return release;
  }

  private Release.Builder read(Metadata metadata, Sdist sdist, Source source) {
    return reader.read(
        metadata,
        sdist,
        source,
        Sources.ofPublished(reader.origins(), sdist.python()),
        PackageName.hyphenated(metadata.name()));
  }

  private Release.Builder fromSdist(Project.File file, Download download, Sdist sdist) {
    Metadata metadata = metadata(sdist);
    boolean mayGiveWay = context.flags().choice(Pypi.SOURCE).equals("auto") && context.tests();
    String lack = mayGiveWay ? TestedTag.lackOf(sdist).orElse("") : "";
    ReleaseTag tag = lack.isEmpty() ? null : new TestedTag(context.git(), metadata, sdist).find();
    if (tag instanceof ReleaseTag.Found found) {
      return read(metadata, Sdist.of(found.tree(), sdist.python()), found.source())
          .evidence("source", lack + ", so the tag " + found.tag() + " is used");
    }
    Release.Builder release = read(metadata, sdist, source(file, download.sha256()));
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
    Sdist sdist = projectIn(remote, tag);
    Release.Builder release =
        read(metadata(sdist), sdist, Source.tag(url, tag, version, checkout.hash()));
    if (!hasManifest(sdist)) {
      release.warn(
          "no directory of its repository has a manifest for it; add a phase that changes directory");
    } else if (!sdist.name().isEmpty() && !isThis(sdist)) {
      release.warn(
          "its repository has no project of this name, so the one at the top, "
              + sdist.name()
              + ", was read");
    }
    return forWantOfSdist
        ? release.evidence("source", "PyPI has no source archive, so the tag " + tag + " is used")
        : release;
  }

  /** A repository may hold several projects, and the one at its top may be another. */
  private Sdist projectIn(Remote remote, String tag) {
    Python python = reader.python().get();
    SourceProject top = RepositoryProject.of(remote, tag, "");
    Sdist root = Sdist.of(top, python);
    String directory =
        isThis(root)
            ? null
            : Surroundings.projectsIn(top, unused -> true, python)
                .get(PackageName.hyphenated(project.info().name()));
    return directory == null
        ? root
        : Sdist.of(RepositoryProject.of(remote, tag, directory), python);
  }

  private boolean isThis(Sdist sdist) {
    return PackageName.hyphenated(sdist.name())
        .equals(PackageName.hyphenated(project.info().name()));
  }

  private static boolean hasManifest(Sdist sdist) {
    return sdist.tree().has("pyproject.toml") || sdist.tree().has("setup.py");
  }

  /** The files speak first on requirements; PyPI and the wheel are asked only where they do not. */
  private Metadata metadata(Sdist sdist) {
    Metadata stated = sdist.metadata();
    Metadata listed =
        version.equals(project.info().version()) || !sdist.tree().has("PKG-INFO")
            ? registry.metadata(project, version)
            : Metadata.NONE;
    Metadata wheel =
        stated.requirements() != null || sdist.hasEggInfo()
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
