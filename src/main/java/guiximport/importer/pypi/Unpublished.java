package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.SourceProject;
import guiximport.source.git.Remote;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a project that is not taken from PyPI: a local one, or one that a URL points to. */
record Unpublished(Context context, ReleaseReader reader) {
  /** An address such as {@code https://example.org/a.zip#sha256=00ff}. */
  private static final Pattern HASHED_URL = Pattern.compile(".*#sha256=(\\w*).*");

  /** An operand such as {@code git+https://example.org/gear@v1.0#egg=gear}. */
  private static final Pattern GIT =
      Pattern.compile("git\\+(\\w+://[^/]+/[^@#]+)(?:@([^#]+))?(?:#.*)?");

  /** A tag that names a release, such as {@code v1.2.0} or {@code gear-1.2rc1}. */
  private static final Pattern VERSION_TAG =
      Pattern.compile("^(?:[A-Za-z_-]*+)(\\d++\\.\\d[\\w.]*+)$");

  Release local(SourceProject project) {
    Sdist sdist = Sdist.of(project.tree(KeptFiles.selection()));
    return read(sdist, project.place(), "", project::source);
  }

  Release remote(String url) {
    Matcher git = GIT.matcher(url);
    if (!git.matches()) {
      Download download =
          context
              .http()
              .download(
                  url,
                  url.contains("#sha256=")
                      ? Digest.ifGiven("SHA-256", HASHED_URL.matcher(url).replaceFirst("$1"))
                      : List.of());
      return read(
          Sdist.of(Archives.tree(download, KeptFiles.selection())),
          download.url(),
          "",
          version -> Source.archive(download.url(), version, download.sha256()));
    }
    String revision = requireNonNullElse(git.group(2), "HEAD");
    Remote remote = context.git().require(git.group(1));
    return read(
        Sdist.of(remote.require(revision).tree(KeptFiles.selection())),
        remote.url(),
        revision,
        version -> remote.source(revision, version));
  }

  private Release read(
      Sdist sdist, String place, String revision, Function<String, Source> source) {
    Metadata stated = sdist.metadata();
    if (stated.name().isEmpty()) {
      throw new Problem.Malformed(
              place,
              "expected a project's name in pyproject.toml, setup.cfg, setup.py or PKG-INFO, found none")
          .exception();
    }
    Optional<String> version =
        Optional.of(stated.version())
            .filter(text -> !text.isEmpty())
            .or(sdist::versionInCode)
            .or(() -> VERSION_TAG.matcher(revision).results().map(tag -> tag.group(1)).findFirst());
    Release.Builder release =
        reader.read(
            Metadata.named(stated.name(), version.orElse("0")).or(stated),
            sdist,
            source.apply(version.orElse("0")));
    return (version.isPresent()
            ? release
            : release.warn("its version is computed when it is built; please replace the 0"))
        .build();
  }
}
