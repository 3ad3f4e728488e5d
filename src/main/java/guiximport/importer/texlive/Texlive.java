package guiximport.importer.texlive;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code texlive} subcommand. */
public final class Texlive implements Ecosystem {
  @Override
  public String operands() {
    return "PACKAGE[@TAG]...";
  }

  @Override
  public List<String> examples() {
    return List.of("texlive fontspec", "texlive -r collection-music", "texlive fontspec@2025");
  }

  @Override
  public Importer importer(Context context) {
    return new TexliveImporter(context);
  }
}
