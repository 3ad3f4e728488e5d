package guiximport.importer.gem;

import static java.util.stream.Collectors.joining;

import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Data;
import guiximport.text.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A gem's specification.
 *
 * @param sourcePages addresses that may lead to its repository, the likeliest first
 * @param development the names of its development dependencies
 * @param extensions the scripts that build its native extensions
 */
record Gemspec(
    String summary,
    String description,
    List<String> homePages,
    List<String> sourcePages,
    List<String> licenses,
    List<Dependency> runtime,
    List<String> development,
    List<String> extensions) {
  /** Reads the YAML that is packed in a gem. */
  static Gemspec parse(String yaml) {
    Data spec = Yaml.parse(yaml);
    spec.required("name");
    List<Dependency> runtime = new ArrayList<>();
    List<String> development = new ArrayList<>();
    for (Data dependency : spec.get("dependencies").items()) {
      if (dependency.get("type").text().endsWith("development")) {
        development.add(dependency.required("name"));
      } else {
        runtime.add(dependency(dependency.required("name"), requirement(dependency)));
      }
    }
    List<String> pages =
        List.of(
            spec.get("homepage").text(),
            spec.get("metadata", "homepage_uri").text(),
            spec.get("metadata", "source_code_uri").text());
    return new Gemspec(
        spec.get("summary").text(),
        spec.get("description").text(),
        pages,
        List.of(
            spec.get("metadata", "source_code_uri").text(),
            spec.get("homepage").text(),
            spec.get("metadata", "homepage_uri").text(),
            spec.get("metadata", "bug_tracker_uri").text(),
            spec.get("metadata", "changelog_uri").text()),
        spec.get("licenses").texts(),
        runtime,
        development,
        spec.get("extensions").texts());
  }

  /** Reads what the site's API says of one version. */
  static Gemspec ofReply(Data reply) {
    return new Gemspec(
        reply.get("summary").text(),
        reply.get("info").text(),
        List.of(reply.get("homepage_uri").text(), reply.get("source_code_uri").text()),
        List.of(reply.get("source_code_uri").text(), reply.get("homepage_uri").text()),
        reply.get("licenses").texts(),
        reply.get("dependencies", "runtime").items().stream()
            .map(item -> dependency(item.required("name"), item.get("requirements").text()))
            .toList(),
        reply.get("dependencies", "development").items().stream()
            .map(item -> item.required("name"))
            .toList(),
        List.of());
  }

  /** The requirement is written twice, and either one may be a mere alias of the other. */
  private static String requirement(Data dependency) {
    return Stream.of("requirement", "version_requirements")
        .map(key -> dependency.get(key, "requirements").items())
        .filter(pairs -> !pairs.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .filter(pair -> pair.items().size() == 2)
        .map(pair -> pair.items().get(0).text() + " " + pair.items().get(1).get("version").text())
        .collect(joining(","));
  }

  static Dependency dependency(String name, String requirement) {
    return Dependency.upstream(
        name, Role.RUN, Requirements.parse(requirement), "a run-time dependency");
  }
}
