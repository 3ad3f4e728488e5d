package guiximport.importer.opam;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import java.util.List;
import java.util.Map;

/** The {@code opam} subcommand. */
public final class Opam implements Ecosystem {
  static final Flag REPOSITORY =
      Flag.value(
          "--repo",
          "REPOSITORY",
          "Look here before opam's own repository: a known name, a URL or a directory; repeatable");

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
  public List<Flags> flagsToUpdate(PackageForm definition) {
    return List.of(
        definition.text("name").orElse("").startsWith("coq-")
            ? new Flags(Map.of(REPOSITORY.name(), List.of("coq")))
            : Flags.NONE);
  }

  @Override
  public Importer importer(Context context) {
    return new OpamImporter(context);
  }
}
