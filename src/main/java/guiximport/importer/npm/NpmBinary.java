package guiximport.importer.npm;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import guiximport.importer.common.project.LockOperands;
import java.util.List;

/** The {@code npm-binary} subcommand. */
public final class NpmBinary implements Ecosystem {
  static final Flag REGISTRY =
      Flag.value(
          "--registry", "URL", "The registry to ask (default: the one that npm is set up to use)");

  static final Flag REQUIREMENTS = LockOperands.flag("package-lock.json");

  @Override
  public String operands() {
    return "PACKAGE[@RANGE|@TAG]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(REGISTRY, REQUIREMENTS);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "npm-binary left-pad",
        "npm-binary -r 'express@^4'",
        "npm-binary @babel/parser@next",
        "npm-binary --registry=https://npm.example.org @team/tool",
        "npm-binary --requirements=package-lock.json");
  }

  @Override
  public Importer importer(Context context) {
    return new NpmImporter(context);
  }
}
