package guiximport.importer.gem;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import guiximport.importer.common.project.LockOperands;
import java.util.List;

/** The {@code gem} subcommand. */
public final class Gem implements Ecosystem {
  static final Flag SOURCE =
      Flag.choice(
          "--source",
          "KIND",
          "Take the source from the gem or from the release's Git tag",
          "auto",
          "gem",
          "git");

  static final Flag REQUIREMENTS = LockOperands.flag("Gemfile.lock");

  @Override
  public List<Flag> flags() {
    return List.of(SOURCE, REQUIREMENTS);
  }

  /** An update keeps the kind of source that the definition has. */
  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    boolean inGit =
        definition.uri().filter(uri -> uri.value().head().equals("git-reference")).isPresent();
    return List.of(Route.with(SOURCE, inGit ? "git" : "gem", name));
  }

  @Override
  public String operands() {
    return "GEM[@VERSION]|PATH|URL...";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "gem rails",
        "gem rails@7.0.4",
        "gem --source=git crass",
        "gem -r -t rspec",
        "gem ./my-project",
        "gem --requirements=Gemfile.lock");
  }

  @Override
  public Importer importer(Context context) {
    return new GemImporter(context);
  }
}
