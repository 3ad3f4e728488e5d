package guiximport.importer.gnu;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code gnu} subcommand. */
public final class Gnu implements Ecosystem {
  static final Flag KEY_DOWNLOAD =
      Flag.choice(
          "--key-download",
          "POLICY",
          "Whether to download a signing key that the GNU keyring lacks",
          "auto",
          "always",
          "never",
          "interactive");

  @Override
  public List<Flag> flags() {
    return List.of(KEY_DOWNLOAD);
  }

  @Override
  public List<String> examples() {
    return List.of("gnu hello", "gnu --key-download=never sed@4.9");
  }

  @Override
  public Importer importer(Context context) {
    return new GnuImporter(context);
  }
}
