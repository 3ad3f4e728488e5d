package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code pypi} subcommand. */
public final class Pypi implements Ecosystem {
  static final Flag SOURCE =
      Flag.choice(
          "--source",
          "KIND",
          "Take the source from PyPI's archive or from the release's Git tag",
          "auto",
          "sdist",
          "git");
  static final Flag REQUIREMENTS =
      Flag.value(
          "--requirements", "FILE", "Import what this pip requirements file lists and Guix lacks");

  @Override
  public String operands() {
    return "PROJECT[@VERSION]|PATH...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(SOURCE, REQUIREMENTS);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "pypi itsdangerous",
        "pypi -r flask@3.1.0",
        "pypi --source=git click",
        "pypi ./my-project",
        "pypi -r --requirements=requirements.txt");
  }

  @Override
  public Importer importer(Context context) {
    return new PypiImporter(context);
  }
}
