package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks PyPI. */
record Registry(Http http) {
  /** What PyPI accepts as a name, such as {@code zope.interface}. */
  private static final Pattern PROJECT_NAME = Pattern.compile("[A-Za-z0-9][\\w.-]*");

  private static final Set<String> UNUSED = Table.words(Registry.class, "unused-fields.tsv");

  Project project(String name) {
    return find(name).orElseThrow(() -> new Problem.NoSuchPackage(name, "PyPI").exception());
  }

  Optional<Project> find(String name) {
    // Not every mirror redirects from the normalised name.
    return ask(PackageName.hyphenated(name), "")
        .or(() -> http.mirror().isPresent() ? ask(name, "") : Optional.empty());
  }

  /** What PyPI holds of one version, which may be nothing. */
  Metadata metadata(Project project, String version) {
    return version.equals(project.info().version())
        ? project.info()
        : ask(PackageName.hyphenated(project.info().name()), "/" + Urls.segment(version))
            .map(Project::info)
            .orElse(Metadata.NONE);
  }

  /** A version's requirements, from the cheapest place that has them. */
  List<Requirement> requirements(Project project, String version, Python python) {
    return Optional.ofNullable(metadata(project, version).requirements())
        .or(() -> project.wheel(version).map(wheel -> wheelMetadata(wheel).requirements()))
        .or(
            () ->
                project
                    .sdist(version)
                    .map(
                        file ->
                            Sdist.of(http.download(file.url(), file.digests()), python)
                                .metadata()
                                .requirements()))
        .orElse(List.of());
  }

  private Optional<Project> ask(String name, String version) {
    if (!PROJECT_NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    Request request = Request.metadata("https://pypi.org/pypi/" + name + version + "/json");
    return http.json(request, UNUSED::contains)
        .map(reply -> SyntaxException.in(request.url(), () -> Project.parse(reply)));
  }

  /** A wheel's METADATA, from the file that PEP 658 puts beside it if there is one. */
  Metadata wheelMetadata(Project.File wheel) {
    return http.get(Request.file(wheel.url() + ".metadata"))
        .map(Download::text)
        .or(
            () ->
                http.download(Request.file(wheel.url()), wheel.digests())
                    .flatMap(
                        file ->
                            Archives.tree(file, Selection.whole("([^/]+\\.dist-info/)?METADATA"))
                                .texts()
                                .entrySet()
                                .stream()
                                .filter(entry -> entry.getKey().endsWith("METADATA"))
                                .map(Map.Entry::getValue)
                                .findFirst()))
        .map(text -> PkgInfo.parse(text, true))
        .orElse(Metadata.NONE);
  }
}
