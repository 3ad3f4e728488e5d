package guiximport.importer.hackage;

import guiximport.importer.ImporterContract;
import java.util.List;

class HackageContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    packages.forEach(new HackageFixture(sandbox)::publish);
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("hackage", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "ghc-" + name;
  }
}
