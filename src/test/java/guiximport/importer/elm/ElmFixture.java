package guiximport.importer.elm;

import guiximport.testing.GitFixture;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Publishes invented packages on GitHub and on Elm's package site. */
final class ElmFixture {
  private final Sandbox sandbox;
  private final Map<String, GitFixture> repositories = new HashMap<>();
  private final Map<String, List<String>> versions = new HashMap<>();

  ElmFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** A section of elm.json, with the same range for each. */
  static String needing(String section, List<String> names) {
    return names.stream()
        .map(name -> Sandbox.json(name) + ":\"1.0.0 <= v < 2.0.0\"")
        .collect(Collectors.joining(",", ",\"" + section + "\":{", "}"));
  }

  static String about(String summary) {
    return ",\"license\":\"BSD-3-Clause\",\"summary\":" + Sandbox.json(summary);
  }

  ElmFixture release(String name, String version, String fields) {
    return release(
        name,
        version,
        Map.of(
            "elm.json",
            "{\"type\":\"package\",\"name\":\"%s\",\"version\":\"%s\"%s}"
                .formatted(name, version, fields)));
  }

  ElmFixture release(String name, String version, Map<String, String> files) {
    List<String> known = versions.computeIfAbsent(name, unused -> new ArrayList<>());
    known.add(Sandbox.json(version) + ":1");
    sandbox
        .serve(
            "https://github.com/" + name,
            repositories
                .computeIfAbsent(name, unused -> new GitFixture())
                .commit(files)
                .tag(version))
        .serve(
            "https://package.elm-lang.org/packages/" + name + "/releases.json",
            "{" + String.join(",", known) + "}");
    return this;
  }
}
