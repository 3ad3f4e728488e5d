package guiximport.importer.nix;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code nix} subcommand. */
public final class Nix implements Ecosystem {
  @Override
  public String operands() {
    return "NIXPKGS ATTRIBUTE...";
  }

  @Override
  public List<String> examples() {
    return List.of("nix ~/nixpkgs hello", "nix ~/nixpkgs libreoffice python3Packages.requests");
  }

  @Override
  public Importer importer(Context context) {
    return new NixImporter(context);
  }

  @Override
  public boolean readsOperandsItself() {
    return true;
  }
}
