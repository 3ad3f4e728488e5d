package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.importer.common.project.ArchiveProject;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.source.SourceProject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a project that is not taken from PyPI: a local one, or one that a URL points to. */
record Unpublished(ReleaseReader reader, SourceProject project) {
  /** Where a repository keeps projects that are only there for its tests or documentation. */
  private static final Pattern SAMPLES =
      Pattern.compile("(^|/)(tests?|testdata|fixtures|examples?)(/|$)");

  private static final int PROJECTS_SHOWN = 8;

  Release read() {
    Python python = reader.python().get();
    Sdist sdist = Sdist.of(project, python);
    Metadata stated = sdist.metadata();
    if (stated.name().isEmpty()) {
      throw nameless(sdist);
    }
    Optional<String> written = new StatedVersion(sdist).find(stated);
    Optional<String> locked =
        reader
            .requests()
            .pinOf(stated.name())
            .map(Requests.Pin::version)
            .filter(text -> !text.isEmpty());
    Optional<String> version = written.or(() -> locked).or(project::taggedVersion);
    Metadata linked =
        Metadata.linking(
            project.repository().map(url -> Map.of("repository", url)).orElse(Map.of()));
    Release.Builder release =
        reader.read(
            Metadata.named(stated.name(), version.orElse("0")).or(stated).or(linked),
            sdist,
            project.source(version.orElse("0")),
            Sources.of(reader.origins(), project, sdist),
            project.place());
    if (version.isEmpty()) {
      release.warn(
          "its version is computed when it is built, and no tag tells it; please replace the 0");
    } else if (written.isEmpty()) {
      release.evidence(
          "version",
          "it is computed, so that of "
              + (locked.isPresent() ? "the lock file" : "Git's tag")
              + " is used");
    }
    if (project instanceof ArchiveProject archive && archive.download().url().endsWith(".zip")) {
      release.dependency(Dependency.UNZIP);
    }
    return release.build();
  }

  private ImportException nameless(Sdist sdist) {
    String reason =
        "expected a project's name in pyproject.toml, setup.cfg, setup.py or PKG-INFO, found "
            + (sdist.setuptools().argument("name") instanceof Value.Unknown name
                ? "'" + name.code() + "', which is computed"
                : "none");
    List<String> below =
        List.copyOf(
            Surroundings.projectsIn(
                    project, directory -> !SAMPLES.matcher(directory).find(), sdist.python())
                .values());
    List<String> lists =
        sdist.tree().matching("[^/]+").stream()
            .filter(
                file ->
                    LockFormat.named(file).isPresent() || Operand.LIST_NAME.matcher(file).matches())
            .toList();
    if (below.isEmpty() && lists.isEmpty()) {
      return new Problem.Malformed(project.place(), reason).exception();
    }
    return new Problem.Refused(
            reason,
            below.isEmpty()
                ? "to import what it needs, give " + String.join(" or ", lists)
                : "give one of the projects below it: "
                    + below.stream().limit(PROJECTS_SHOWN).collect(joining(", "))
                    + (below.size() > PROJECTS_SHOWN ? ", ..." : ""))
        .exception();
  }
}
