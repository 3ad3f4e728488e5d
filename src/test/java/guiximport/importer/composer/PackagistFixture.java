package guiximport.importer.composer;

import guiximport.testing.GitFixture;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Publishes invented packages on GitHub and on Packagist. */
final class PackagistFixture {
  static final String USUAL =
      "\"description\":\"A box of gears.\",\"license\":[\"MIT\"],\"autoload\":{\"classmap\":[\"src\"]}";

  private final Sandbox sandbox;
  private final Map<String, GitFixture> repositories = new HashMap<>();
  private final Map<String, List<String>> releases = new HashMap<>();

  PackagistFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** {@code fields} are those of composer.json, and {@code files} are other, empty files. */
  PackagistFixture release(String name, String tag, String fields, String... files) {
    Map<String, String> tree =
        new HashMap<>(Map.of("composer.json", "{" + fields + "}", "VERSION", tag));
    Stream.of(files).forEach(file -> tree.put(file, ""));
    GitFixture repository =
        repositories.computeIfAbsent(name, unused -> new GitFixture()).commit(tree).tag(tag);
    List<String> known = releases.computeIfAbsent(name, unused -> new ArrayList<>());
    known.add(
        0,
        "{\"version\":\"%s\",\"source\":{\"type\":\"git\",\"url\":\"https://github.com/%s.git\",\"reference\":\"%s\"},%s}"
            .formatted(tag, name, repository.head(), fields));
    sandbox
        .serve("https://github.com/" + name, repository)
        .serve(
            "https://repo.packagist.org/p2/" + name + ".json",
            "{\"packages\":{\"" + name + "\":" + known + "}}");
    return this;
  }
}
