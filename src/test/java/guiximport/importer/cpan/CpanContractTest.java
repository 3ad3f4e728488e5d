package guiximport.importer.cpan;

import guiximport.importer.ImporterContract;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;

class CpanContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    for (Fake fake : packages) {
      CpanFixture.release(
          sandbox,
          fake.name() + "-" + fake.version(),
          fake.sparse()
              ? "\"abstract\":null,\"license\":null"
              : "\"abstract\":" + Sandbox.json(fake.text()) + ",\"license\":[\"perl_5\"]",
          Map.of("Makefile.PL", ""),
          fake.needs().stream()
              .map(need -> "runtime requires " + need + " 0")
              .toArray(String[]::new));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("cpan", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "perl-" + name;
  }
}
