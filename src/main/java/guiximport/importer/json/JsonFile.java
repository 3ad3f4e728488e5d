package guiximport.importer.json;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code json} subcommand. */
public final class JsonFile implements Ecosystem {
  @Override
  public String operands() {
    return "FILE...";
  }

  @Override
  public List<String> examples() {
    return List.of("json hello.json", "json --module=\"(my packages)\" - < packages.json");
  }

  @Override
  public Importer importer(Context context) {
    return new JsonImporter(context);
  }

  @Override
  public boolean readsOperandsItself() {
    return true;
  }
}
