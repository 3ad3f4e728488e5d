package guiximport.importer.egg;

import guiximport.importer.ImporterContract;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Map;

class EggContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    EggFixture eggs = new EggFixture(sandbox);
    for (Fake fake : packages) {
      String needs = String.join(" ", fake.needs());
      String egg =
          fake.sparse()
              ? "()"
              : "((synopsis %s) (license \"MIT\") (dependencies %s))"
                  .formatted(Printer.print(Sexp.text(fake.text())), needs);
      eggs.release(fake.name(), fake.version(), needs, Map.of(fake.name() + ".egg", egg));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("egg", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "chicken-" + name;
  }
}
