package guiximport.importer.opam;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code opam} subcommand. */
public final class Opam implements Ecosystem {
  static final Flag REPOSITORY =
      Flag.value(
          "--repo",
          "REPOSITORY",
          "Look here before opam's own repository: a known name, a URL or a directory; repeatable");

  @Override
  public String operands() {
    return "PACKAGE[@VERSION]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(REPOSITORY);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "opam cmdliner",
        "opam -r yojson@2.1.0",
        "opam --repo=coq coq-flocq",
        "opam --repo=./my-repository frob");
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(
        definition.text("name").orElse("").startsWith("coq-")
            ? Route.with(REPOSITORY, "coq", name)
            : Route.plain(name));
  }

  @Override
  public Importer importer(Context context) {
    return new OpamImporter(context);
  }
}
