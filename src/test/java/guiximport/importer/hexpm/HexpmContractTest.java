package guiximport.importer.hexpm;

import guiximport.importer.ImporterContract;
import java.util.List;
import java.util.Map;

class HexpmContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    HexFixture hex = new HexFixture(sandbox);
    for (Fake fake : packages) {
      hex.release(
          fake.name(),
          fake.version(),
          HexFixture.builtWith("mix"),
          fake.sparse()
              ? ""
              : "{<<\"description\">>,<<\""
                  + fake.text().replace("\"", "\\\"")
                  + "\"/utf8>>}.\n"
                  + HexFixture.USUAL,
          Map.of("mix.exs", ""),
          fake.needs().stream()
              .map(name -> HexFixture.need(name, "~> 1.0", false))
              .toArray(String[]::new));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("hexpm", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "elixir-" + name;
  }
}
