package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code go} subcommand. */
public final class Go implements Ecosystem {
  static final Flag PROXY =
      Flag.value(
          "-p --goproxy",
          "LIST",
          "Module proxies, written as in GOPROXY (default: that variable, else https://proxy.golang.org,direct)");

  @Override
  public String operands() {
    return "MODULE[@VERSION]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(PROXY);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "go github.com/spf13/cobra",
        "go -r golang.org/x/tools@v0.42.0",
        "go -r --pin-versions go.uber.org/zap",
        "go --goproxy=direct example.org/private/module",
        "go ./my-project");
  }

  @Override
  public Importer importer(Context context) {
    return new GoImporter(context);
  }
}
