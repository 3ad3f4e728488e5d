package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.model.PackageName;
import guiximport.model.Sha256;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An invented project, served as PyPI would serve it. */
public final class PypiFixture {
  private final String name;
  private final Map<String, String> info = new TreeMap<>();
  private final Map<String, List<String>> releases = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  public PypiFixture(String name) {
    this.name = name;
  }

  /** A project whose sdist has the given Requires-Dist lines, and nothing remarkable. */
  public static PypiFixture plain(String name, String version, String... requirements) {
    return new PypiFixture(name).usual().release(version, requirements);
  }

  public PypiFixture usual() {
    return text("summary", "Turn the knobs of a machine")
        .text("license", "MIT")
        .text("home_page", "https://example.org/" + name);
  }

  public PypiFixture text(String key, String value) {
    return json(key, Sandbox.json(value));
  }

  public PypiFixture json(String key, String value) {
    info.put(key, value);
    return this;
  }

  public PypiFixture release(String version, String... requirements) {
    return sdist(version, Map.of("PKG-INFO", pkgInfo(version, requirements)));
  }

  public String pkgInfo(String version, String... requirements) {
    return "Metadata-Version: 2.3\nName: %s\nVersion: %s\nSummary: %s\nLicense: %s\n"
            .formatted(
                name,
                version,
                Json.parse(info.getOrDefault("summary", "null")).text(),
                Json.parse(info.getOrDefault("license", "null")).text())
        + Stream.of(requirements).map(line -> "Requires-Dist: " + line + "\n").collect(joining());
  }

  public PypiFixture sdist(String version, Map<String, String> content) {
    return file(
        version, name + "-" + version + ".tar.gz", Packed.tarGz(name + "-" + version, content), "");
  }

  /** {@code more} holds further JSON fields, each after a comma. */
  public PypiFixture file(String version, String fileName, byte[] content, String more) {
    files.put(url(fileName), content);
    releases
        .computeIfAbsent(version, unused -> new ArrayList<>())
        .add(
            "{\"filename\":\"%s\",\"url\":\"%s\",\"packagetype\":\"%s\",\"digests\":{\"sha256\":\"%s\"}%s}"
                .formatted(
                    fileName,
                    url(fileName),
                    fileName.endsWith(".whl") ? "bdist_wheel" : "sdist",
                    Sha256.of(content).hex(),
                    more));
    return text("version", version);
  }

  public static String url(String fileName) {
    return "https://files.pythonhosted.org/packages/aa/bb/" + fileName;
  }

  public void publish(Sandbox sandbox) {
    files.forEach(sandbox::serve);
    sandbox.serve(
        "https://pypi.org/pypi/" + PackageName.hyphenated(name) + "/json",
        "{\"info\":{\"name\":\"%s\",%s},\"releases\":{%s}}"
            .formatted(
                name,
                info.entrySet().stream()
                    .map(entry -> "\"" + entry.getKey() + "\":" + entry.getValue())
                    .collect(joining(",")),
                releases.entrySet().stream()
                    .map(entry -> "\"" + entry.getKey() + "\":" + entry.getValue())
                    .collect(joining(","))));
  }

  /** Files from alternating paths and texts, in which a backslash and an n end a line. */
  static Map<String, String> files(String... pathsAndTexts) {
    Map<String, String> files = new TreeMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].replace("\\n", "\n"));
    }
    return files;
  }

  /** Imports, with {@code -v}, a project "gear" whose sdist has these files. */
  static Result importing(Sandbox sandbox, String... pathsAndTexts) {
    new PypiFixture("gear").usual().sdist("1.0", files(pathsAndTexts)).publish(sandbox);
    return sandbox.run("--no-cache", "-v", "pypi", "gear").succeeded();
  }
}
