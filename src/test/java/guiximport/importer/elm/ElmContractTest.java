package guiximport.importer.elm;

import guiximport.importer.ImporterContract;
import java.util.List;

class ElmContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    ElmFixture elm = new ElmFixture(sandbox);
    for (Fake fake : packages) {
      elm.release(
          "ann/" + fake.name(),
          fake.version(),
          fake.sparse()
              ? ""
              : ElmFixture.about(fake.text())
                  + ElmFixture.needing(
                      "dependencies", fake.needs().stream().map(name -> "ann/" + name).toList()));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("elm", "ann/" + name + (version.isEmpty() ? "" : "@" + version));
  }

  @Override
  protected String variable(String name) {
    return "elm-ann-" + name;
  }
}
