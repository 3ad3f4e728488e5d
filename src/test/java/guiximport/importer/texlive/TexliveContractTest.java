package guiximport.importer.texlive;

import guiximport.importer.ImporterContract;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

class TexliveContractTest extends ImporterContract {
  private final Set<String> tagged = new HashSet<>();

  @Override
  protected void publish(List<Fake> packages) {
    String version = packages.get(packages.size() - 1).version();
    StringBuilder database = new StringBuilder();
    Map<String, String> files = new HashMap<>();
    for (Fake fake : packages) {
      String path = "tex/latex/" + fake.name() + "/main.sty";
      files.put(path, fake.version());
      database.append(
          "name "
              + fake.name()
              + "\n"
              + (fake.sparse() ? "" : "shortdesc " + fake.text() + "\ncatalogue-license mit\n"));
      fake.needs().forEach(need -> database.append("depend " + need + "\n"));
      database.append("runfiles size=1\n texmf-dist/" + path + "\n\n");
    }
    if (tagged.add(version)) {
      TexliveFixture.tag(sandbox, version, database.toString(), files);
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("texlive", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "texlive-" + name;
  }

  /** Subversion has no rate limits. */
  @Override
  protected Set<Ability> abilities() {
    return EnumSet.complementOf(EnumSet.of(Ability.REGISTRY));
  }
}
