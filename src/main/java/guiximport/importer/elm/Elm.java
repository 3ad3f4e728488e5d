package guiximport.importer.elm;

import guiximport.catalog.OriginForm;
import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code elm} subcommand. */
public final class Elm implements Ecosystem {
  @Override
  public String operands() {
    return "{AUTHOR/NAME[@VERSION] | URL | DIRECTORY}...";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "elm elm/html",
        "elm -r elm-community/list-extra@8.7.0",
        "elm evancz/elm-todomvc",
        "elm ./my-application");
  }

  /** The repository says more than a name in Guix, whose hyphens hide where the author ends. */
  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(
        Route.plain(
            OriginForm.of(definition)
                .filter(OriginForm::isGit)
                .flatMap(OriginForm::url)
                .orElse(name.contains("/") ? name : ElmNames.readBack("elm-" + name))));
  }

  @Override
  public Importer importer(Context context) {
    return new ElmImporter(context);
  }
}
