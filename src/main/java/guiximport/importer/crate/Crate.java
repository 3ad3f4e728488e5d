package guiximport.importer.crate;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code crate} subcommand. */
public final class Crate implements Ecosystem {
  static final Flag ALLOW_YANKED =
      Flag.toggle("--allow-yanked", "Accept a yanked release when no other one fits");
  static final Flag LOCKFILE =
      Flag.value(
          "-f --lockfile",
          "FILE",
          "Print only the sources that this Cargo.lock lists, as the inputs of CRATE");

  @Override
  public String operands() {
    return "CRATE[@RANGE]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(ALLOW_YANKED, LOCKFILE);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "crate ripgrep",
        "crate --insert=my/rust-apps.scm 'bat@^0.25'",
        "crate --insert=rust-crates.scm -f Cargo.lock my-tool",
        "crate ./my-project");
  }

  @Override
  public Importer importer(Context context) {
    return new CrateImporter(context);
  }
}
