package guiximport.importer.hackage;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code hackage} subcommand. */
public final class Hackage implements Ecosystem {
  public static final Flag ENVIRONMENT =
      Flag.value(
          "-e --cabal-environment",
          "ALIST",
          "Set Cabal flags, or \"os\", \"arch\" or \"impl\", with a Scheme association list");
  static final Flag STDIN = Flag.toggle("-s --stdin", "Read a Cabal file from standard input");

  @Override
  public String operands() {
    return "PACKAGE[@VERSION]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(ENVIRONMENT, STDIN);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "hackage HTTP",
        "hackage -r -t mtl@2.1.3.1",
        "hackage -e \"'((\\\"network-uri\\\" . false))\" HTTP",
        "hackage ./my-project",
        "hackage --stdin < frob.cabal");
  }

  @Override
  public Importer importer(Context context) {
    return new HackageImporter(context);
  }
}
