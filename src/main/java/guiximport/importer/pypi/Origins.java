package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.importer.common.SourceUrls;
import guiximport.importer.common.project.ArchiveProject;
import guiximport.importer.common.project.Projects;
import guiximport.model.Digest;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns addresses into projects that can be read. */
record Origins(Context context) {
  /** A whole commit, such as a lock file records. */
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{40}");

  /** A tag that names a release, such as {@code v1.2} or {@code gear-1.2}. */
  private static final Pattern RELEASE_TAG = Pattern.compile("\\D*+\\d++\\.\\d.*");

  /** A path is taken from {@code base}. Without one, it leads nowhere. */
  Origin at(String written, @Nullable SourceProject base) {
    Address address = Address.parse(written);
    if (address instanceof Address.Repository repository) {
      return new Origin(written, () -> open(repository));
    }
    if (address instanceof Address.Archive archive) {
      return new Origin(
          written,
          () ->
              new ArchiveProject(
                  context.http().download(archive.url(), archive.digests()), archive.directory()));
    }
    if (address instanceof Address.Local local) {
      return near(base, local);
    }
    return Origin.unreadable(
        written,
        "expected a directory, a source archive or a Git repository, found "
            + ((Address.Unreadable) address).kind(),
        "give the URL of its sdist or Git repository instead");
  }

  /** What a user's URL leads to, which may be a forge's page, a repository or an archive. */
  Origin ofOperand(String url) {
    if (!url.startsWith("http")
        || url.contains("#sha256=")
        || url.contains(".whl")
        || LocalProject.isArchiveName(url.split("[?#]", 2)[0])
        || SourceUrls.generatedFrom(url).isPresent()) {
      return at(url, workingDirectory());
    }
    return new Origin(url, () -> repositoryOrArchive(url));
  }

  SourceProject workingDirectory() {
    return LocalProject.at(context.host().directory());
  }

  private SourceProject repositoryOrArchive(String url) {
    try {
      RepositoryProject project = RepositoryProject.at(context.git(), url);
      String directory = Address.parameter(url, "subdirectory");
      return directory.isEmpty()
          ? project
          : RepositoryProject.of(project.remote(), project.revision(), directory);
    } catch (ImportException noRepository) {
      try {
        SourceProject archive = at(url, null).project().get();
        archive.tree(Selection.NONE);
        return archive;
      } catch (ImportException noArchive) {
        throw noArchive.problem() instanceof Problem.Gone
                || noArchive.problem() instanceof Problem.Malformed
            ? noRepository
            : noArchive;
      }
    }
  }

  private SourceProject open(Address.Repository address) {
    Remote remote = context.git().require(address.url());
    String revision =
        COMMIT.matcher(address.revision()).matches()
            ? remote.tagsAt(address.revision()).stream()
                .filter(RELEASE_TAG.asMatchPredicate())
                .findFirst()
                .orElse(address.revision())
            : address.revision().replaceFirst("^refs/(tags|heads)/", "");
    return RepositoryProject.of(remote, revision, address.directory());
  }

  /** Only a project on this machine may lead to other files on it. */
  private Origin near(@Nullable SourceProject base, Address.Local local) {
    if (base instanceof LocalProject && Files.isDirectory(Path.of(base.place()))) {
      Path path =
          context
              .host()
              .path(
                  local.path().startsWith("/") ? local.path() : base.place() + "/" + local.path());
      return new Origin(path.toString(), () -> checked(path, local.digests()));
    }
    String directory =
        base == null || local.path().startsWith("/")
            ? ".."
            : Projects.normalized(base.directory() + "/" + local.path());
    if (!NamedFiles.leavesProject(directory) && !LocalProject.isArchiveName(directory)) {
      String within = directory.isEmpty() ? "the top of " : directory + " in ";
      if (base instanceof RepositoryProject repository) {
        return new Origin(
            within + repository.remote().url() + " at " + repository.revision(),
            () -> RepositoryProject.of(repository.remote(), repository.revision(), directory));
      }
      if (base instanceof ArchiveProject archive) {
        return new Origin(
            within + archive.download().url(),
            () -> new ArchiveProject(archive.download(), directory));
      }
    }
    return Origin.unreadable(
        local.path(),
        local.path() + " is no directory of the source that names it",
        "give its path or URL as another operand");
  }

  private static SourceProject checked(Path path, List<Digest> digests) {
    for (Digest expected : Files.isRegularFile(path) ? digests : List.<Digest>of()) {
      MessageDigest hasher = Digest.hasher(expected.algorithm());
      try (InputStream in = new DigestInputStream(Files.newInputStream(path), hasher)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw Problem.ofFile(path, e).exception();
      }
      String actual = HexFormat.of().formatHex(hasher.digest());
      if (!actual.equals(expected.hex())) {
        throw new Problem.DigestMismatch(path.toString(), expected, actual).exception();
      }
    }
    return LocalProject.at(path);
  }
}
