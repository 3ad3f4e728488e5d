package guiximport.importer.cran;

import guiximport.importer.ImporterContract;
import java.util.List;
import java.util.Map;

class CranContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    for (Fake fake : packages) {
      String optional =
          "Title: %s\nDescription: %<s\nLicense: MIT + file LICENSE\nImports: %s\n"
              .formatted(fake.text(), String.join(", ", fake.needs()));
      CranFixture.onCran(
          sandbox,
          "Package: "
              + fake.name()
              + "\nVersion: "
              + fake.version()
              + "\n"
              + (fake.sparse() ? "" : optional),
          Map.of());
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("cran", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "r-" + name;
  }
}
