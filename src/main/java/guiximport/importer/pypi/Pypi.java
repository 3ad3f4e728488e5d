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
          "--requirements",
          "FILE",
          "Import what Guix lacks of a requirements file, lock file or pyproject.toml");
  static final Flag GROUP =
      Flag.value("--group", "NAME", "Take this extra or group of such a file too");

  @Override
  public String operands() {
    return "PROJECT[@VERSION]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(SOURCE, REQUIREMENTS, GROUP);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "pypi itsdangerous",
        "pypi -r flask@3.1.0",
        "pypi --source=git click",
        "pypi ./my-project",
        "pypi 'flask[async]>=3'",
        "pypi -r requirements.txt",
        "pypi -r --pin-versions --format=manifest uv.lock");
  }

  @Override
  public Importer importer(Context context) {
    return new PypiImporter(context);
  }
}
