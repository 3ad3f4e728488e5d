package guiximport.importer.npm;

import static java.util.stream.Collectors.joining;

import guiximport.importer.ImporterContract;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class NpmBinaryContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    Map<String, NpmFixture> published = new HashMap<>();
    for (Fake fake : packages) {
      published
          .computeIfAbsent(fake.name(), name -> new NpmFixture(sandbox, name))
          .release(
              fake.version(),
              fake.sparse()
                  ? "'description':null,'license':null,'homepage':null,'repository':null"
                  : "'description':" + Sandbox.json(fake.text()),
              fake.needs().stream()
                  .map(need -> "'" + need + "':'^1.0.0'")
                  .collect(joining(",", "'dependencies':{", "}")));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("npm-binary", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "node-" + name;
  }
}
