package guiximport.importer.pypi;

import guiximport.importer.Query;
import guiximport.model.Digest;
import guiximport.source.LocalProject;
import guiximport.text.Data;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** PyPI's reply for a project: the newest version's metadata, and the files of every version. */
record Project(Metadata info, Map<String, List<Project.File>> releases) {
  record File(
      String name,
      String url,
      boolean sdist,
      String sha256,
      boolean yanked,
      String requiresPython) {
    List<Digest> digests() {
      return Digest.ifGiven("SHA-256", sha256);
    }
  }

  static Project parse(Data reply) {
    Data info = reply.get("info");
    Map<String, String> urls = new LinkedHashMap<>();
    info.get("project_urls").fields().forEach((label, url) -> urls.put(label, url.text()));
    Metadata metadata =
        new Metadata(
            info.required("name"),
            info.required("version"),
            info.get("summary").text(),
            info.get("description").text(),
            info.get("description_content_type").text(),
            info.get("license_expression").text(),
            info.get("license").text(),
            info.get("classifiers").texts(),
            info.get("keywords").texts(),
            Metadata.links(info.get("home_page").text(), urls),
            info.get("requires_python").text(),
            info.get("requires_dist").isPresent()
                ? Pep508.parseAll(info.get("requires_dist").texts())
                : null);
    Map<String, List<File>> releases = new LinkedHashMap<>();
    reply.get("releases").fields().forEach((version, files) -> releases.put(version, files(files)));
    releases.putIfAbsent(metadata.version(), files(reply.get("urls")));
    return new Project(metadata, releases);
  }

  private static List<File> files(Data list) {
    return list.items().stream()
        .filter(file -> file.get("url").isPresent())
        .map(
            file -> {
              String url = file.get("url").text();
              String name =
                  file.get("filename").isPresent()
                      ? file.get("filename").text()
                      : url.substring(url.lastIndexOf('/') + 1);
              return new File(
                  name,
                  url,
                  file.get("packagetype").text().equals("sdist"),
                  file.get("digests", "sha256").text(),
                  file.get("yanked").isTrue(),
                  file.get("requires_python").text());
            })
        .toList();
  }

  List<File> files(String version) {
    return releases.getOrDefault(version, List.of());
  }

  boolean isYanked(String version) {
    return !files(version).isEmpty() && files(version).stream().allMatch(File::yanked);
  }

  /** The version that a query means. Yanked ones must be named; pre-releases are a last resort. */
  String choose(Query query, Supplier<Python> python) {
    String named = query.version() != null ? query.version() : query.constraint().pinned();
    if (named != null) {
      return (releases.containsKey(named)
              ? Optional.of(named)
              : releases.keySet().stream()
                  .filter(version -> Version.same(version, named))
                  .findFirst())
          .filter(query.constraint()::allows)
          .orElseThrow(() -> query.noSuchVersion(releases.keySet()));
    }
    record Ranked(String text, Version version) {}
    List<Ranked> fitting =
        releases.keySet().stream()
            .filter(
                version ->
                    !files(version).isEmpty()
                        && !isYanked(version)
                        && query.constraint().allows(version))
            .flatMap(text -> Version.parse(text).map(version -> new Ranked(text, version)).stream())
            .sorted(
                Comparator.<Ranked, Boolean>comparing(ranked -> ranked.version().isPrerelease())
                    .thenComparing(Ranked::version, Comparator.reverseOrder()))
            .toList();
    return fitting.stream()
        .filter(ranked -> fitting.size() == 1 || runsOn(ranked.text(), python))
        .findFirst()
        .or(() -> fitting.stream().findFirst())
        .map(Ranked::text)
        .or(
            () ->
                Optional.of(info.version())
                    .filter(version -> !isYanked(version) && query.constraint().allows(version)))
        .orElseThrow(() -> query.noSuchVersion(releases.keySet()));
  }

  boolean runsOn(String version, Supplier<Python> python) {
    return files(version).stream()
        .limit(1)
        .allMatch(
            file -> file.requiresPython().isEmpty() || python.get().meets(file.requiresPython()));
  }

  /** The source archive, a tarball for choice. */
  Optional<File> sdist(String version) {
    return files(version).stream()
        .filter(file -> file.sdist() && LocalProject.isArchiveName(file.name()))
        .min(
            Comparator.comparing(File::yanked)
                .thenComparing(file -> file.name().endsWith(".zip"))
                .thenComparing(file -> !file.name().endsWith(".tar.gz")));
  }

  /** The wheel whose metadata holds best on GNU/Linux. */
  Optional<File> wheel(String version) {
    return files(version).stream()
        .filter(file -> file.name().endsWith(".whl"))
        .min(
            Comparator.comparing(
                file ->
                    file.name().endsWith("-any.whl") ? 0 : file.name().contains("linux") ? 1 : 2));
  }
}
