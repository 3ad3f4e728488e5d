package guiximport.importer.gem;

import guiximport.importer.ImporterContract;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class GemContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    Map<String, GemFixture> gems = new HashMap<>();
    for (Fake fake : packages) {
      String yaml =
          fake.sparse()
              ? "summary:\nhomepage:\nlicenses: null\n"
              : "summary: "
                  + Sandbox.json(fake.text())
                  + "\nlicenses: [MIT]\n"
                  + GemFixture.dependencies(
                      fake.needs().stream()
                          .map(need -> "runtime " + need + " >= 0")
                          .toArray(String[]::new));
      gems.computeIfAbsent(fake.name(), name -> new GemFixture(sandbox, name))
          .release(fake.version(), yaml, Map.of("lib/a.rb", ""));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("gem", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "ruby-" + name;
  }
}
