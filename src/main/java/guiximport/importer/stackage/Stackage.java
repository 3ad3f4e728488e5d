package guiximport.importer.stackage;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import guiximport.importer.hackage.Hackage;
import java.util.List;

/** The {@code stackage} subcommand. */
public final class Stackage implements Ecosystem {
  /** The last snapshot for GHC 9.2, which Guix's Haskell packages follow. */
  static final String USUAL_SNAPSHOT = "20.26";

  static final Flag SNAPSHOT =
      Flag.value(
          "-l --lts-version",
          "VERSION",
          "The snapshot: 21.25, 21, lts, nightly or nightly-DATE; by default "
              + USUAL_SNAPSHOT
              + ", which Guix follows");

  @Override
  public List<Flag> flags() {
    return List.of(SNAPSHOT, Hackage.ENVIRONMENT);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "stackage http-client",
        "stackage -r --lts-version=20.26 http-client",
        "stackage -l nightly-2026-01-01 aeson");
  }

  @Override
  public Importer importer(Context context) {
    return new StackageImporter(context);
  }
}
