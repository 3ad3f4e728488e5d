package guiximport.importer.go;

import guiximport.importer.ImporterContract;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class GoContractTest extends ImporterContract {
  private static String path(String name) {
    return "github.com/ann/" + name;
  }

  @Override
  protected void publish(List<Fake> packages) {
    Map<String, GoFixture> modules = new HashMap<>();
    for (Fake fake : packages) {
      GoFixture module =
          modules.computeIfAbsent(fake.name(), name -> new GoFixture(sandbox, path(name)));
      module.library(fake.needs().stream().map(GoContractTest::path).toArray(String[]::new));
      module
          .file("doc.go", module.files.get("doc.go").replaceFirst("//.*", ""))
          .file("README.md", fake.text())
          .file("VERSION", fake.version());
      if (fake.sparse()) {
        module.files.remove("LICENSE");
      }
      module.release("v" + fake.version());
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("go", path(name) + (version.isEmpty() ? "" : "@" + version));
  }

  @Override
  protected String variable(String name) {
    return "go-github-com-ann-" + name;
  }
}
