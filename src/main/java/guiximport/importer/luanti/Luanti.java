package guiximport.importer.luanti;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code luanti} subcommand. */
public final class Luanti implements Ecosystem {
  static final Flag SORT =
      Flag.choice(
          "--sort",
          "KEY",
          "What chooses among mods of the same name",
          "score",
          "downloads",
          "reviews");

  @Override
  public String operands() {
    return "[AUTHOR/]NAME[@VERSION]...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(SORT);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "luanti Jeija/mesecons", "luanti --sort=downloads mobs", "luanti -r RealBadAngel/technic");
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(
        Route.plain(
            name.contains("/") ? name : name.replaceFirst("^minetest-", "").replace('-', '_')));
  }

  @Override
  public Importer importer(Context context) {
    return new LuantiImporter(context);
  }
}
