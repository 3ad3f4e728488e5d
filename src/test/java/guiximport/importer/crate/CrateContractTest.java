package guiximport.importer.crate;

import guiximport.importer.ImporterContract;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

class CrateContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    Map<String, CrateFixture> crates = new HashMap<>();
    for (Fake fake : packages) {
      crates
          .computeIfAbsent(fake.name(), name -> new CrateFixture(sandbox, name))
          .about(fake.text(), fake.sparse() ? "" : "MIT")
          .needing("knob")
          .release(fake.version(), false);
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("crate", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return name;
  }

  /** Crates are sources, not packages, so there is nothing to recurse into. */
  @Override
  protected Set<Ability> abilities() {
    return EnumSet.complementOf(EnumSet.of(Ability.RECURSION));
  }
}
