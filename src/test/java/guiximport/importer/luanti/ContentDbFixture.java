package guiximport.importer.luanti;

import guiximport.testing.GitFixture;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Publishes invented packages on ContentDB and GitHub. */
final class ContentDbFixture {
  static final String API = "https://content.luanti.org/api/packages/";
  static final String USUAL =
      "\"type\":\"mod\",\"short_description\":\"A box of gears.\",\"license\":\"MIT\",\"media_license\":\"MIT\"";

  private final Sandbox sandbox;
  private final Map<String, GitFixture> repositories = new HashMap<>();
  private final Map<String, List<String>> releases = new HashMap<>();

  ContentDbFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  ContentDbFixture release(String key, String title, String fields, Map<String, String> files) {
    GitFixture repository =
        repositories.computeIfAbsent(key, unused -> new GitFixture()).commit(files);
    sandbox.serve("https://github.com/" + key, repository);
    return list(
        key,
        title,
        Sandbox.json(repository.head()),
        fields + ",\"repo\":\"https://github.com/" + key + "\"");
  }

  /** {@code commit} is JSON. The release's zip is at /uploads/a.zip. */
  ContentDbFixture list(String key, String title, String commit, String fields) {
    List<String> known = releases.computeIfAbsent(key, unused -> new ArrayList<>());
    int id = known.size();
    known.add(
        0,
        "{\"id\":%d,\"title\":\"%s\",\"commit\":%s,\"release_date\":\"2024-05-01T10:00:00\",\"url\":\"/uploads/a.zip\"}"
            .formatted(id, title, commit));
    String[] parts = key.split("/", -1);
    sandbox
        .serve(
            API + key + "/",
            "{\"author\":\"%s\",\"name\":\"%s\",\"release\":%d,\"long_description\":null,%s}"
                .formatted(parts[0], parts[1], id, fields))
        .serve(API + key + "/releases/", known.toString());
    return this;
  }

  ContentDbFixture providers(String key, Map<String, List<String>> byMod) {
    List<String> needs =
        byMod.entrySet().stream()
            .map(
                need ->
                    "{\"name\":\"%s\",\"packages\":%s}"
                        .formatted(
                            need.getKey(), need.getValue().stream().map(Sandbox::json).toList()))
            .toList();
    sandbox.serve(API + key + "/dependencies/", "{\"" + key + "\":" + needs + "}");
    return this;
  }
}
