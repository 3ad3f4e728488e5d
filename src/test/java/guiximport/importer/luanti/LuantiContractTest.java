package guiximport.importer.luanti;

import guiximport.importer.ImporterContract;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

class LuantiContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    ContentDbFixture site = new ContentDbFixture(sandbox);
    for (Fake fake : packages) {
      String key = "ann/" + fake.name();
      site.release(
              key,
              "v" + fake.version(),
              fake.sparse()
                  ? "\"type\":\"mod\""
                  : "\"type\":\"mod\",\"license\":\"MIT\",\"media_license\":\"MIT\",\"short_description\":"
                      + Sandbox.json(fake.text()),
              Map.of(
                  "init.lua",
                  "-- " + fake.version(),
                  "mod.conf",
                  "name = " + fake.name() + "\ndepends = " + String.join(", ", fake.needs())))
          .providers(
              key,
              fake.needs().stream()
                  .collect(Collectors.toMap(name -> name, name -> List.of("ann/" + name))));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("luanti", "ann/" + name + (version.isEmpty() ? "" : "@" + version));
  }

  @Override
  protected String variable(String name) {
    return "luanti-" + name;
  }
}
