package guiximport.importer.elm;

import guiximport.model.PackageName;
import java.util.List;
import java.util.Locale;

/** Turns {@code AUTHOR/NAME} into a name in Guix and back, as elm-build-system does. */
final class ElmNames {
  private ElmNames() {}

  static PackageName of(String upstream) {
    String plain = upstream.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]", "-");
    return new PackageName(
        PackageName.identity("elm", upstream),
        plain.startsWith("elm-") ? plain : "elm-" + plain,
        List.of());
  }

  /** What Guix takes for the upstream name of a package that states none. */
  static String readBack(String guixName) {
    String rest = guixName.substring("elm-".length());
    if (rest.startsWith("explorations-")) {
      return "elm-" + rest.replaceFirst("-", "/");
    }
    return rest.contains("-") ? rest.replaceFirst("-", "/") : "elm/" + rest;
  }
}
