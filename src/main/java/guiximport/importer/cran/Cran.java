package guiximport.importer.cran;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import guiximport.importer.common.project.LockOperands;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code cran} subcommand. */
public final class Cran implements Ecosystem {
  static final Flag ARCHIVE =
      Flag.choice(
          "-a --archive", "ARCHIVE", "Where to look first", "cran", "bioconductor", "git", "hg");
  static final Flag STYLE =
      Flag.value(
          "-s --style", "STYLE", "Write inputs as 'variable' (the default) or as 'specification'");

  static final Flag REQUIREMENTS = LockOperands.flag("renv.lock");

  @Override
  public String operands() {
    return "PACKAGE[@VERSION]|URL|PATH...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(ARCHIVE, STYLE, REQUIREMENTS);
  }

  @Override
  public Map<String, String> aliases() {
    return Map.of("-p", "--license-prefix");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "cran Cairo",
        "cran -r rasterVis@0.50.3",
        "cran -a bioconductor GenomicRanges",
        "cran -a git https://github.com/immunogenomics/harmony",
        "cran ./my-package",
        "cran --requirements=renv.lock");
  }

  @Override
  public boolean writesSpecifications(Flags flags) {
    return flags.value(STYLE).orElse("").equals("specification");
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    if (definition.uri().filter(uri -> uri.head().equals("bioconductor-uri")).isPresent()) {
      return List.of(Route.with(ARCHIVE, "bioconductor", name));
    }
    Optional<String> repository =
        definition
            .uri()
            .flatMap(uri -> uri.fieldValue("url"))
            .flatMap(url -> definition.evaluate(url.value()));
    return List.of(Route.plain(definition.isSnapshot() ? repository.orElse(name) : name));
  }

  @Override
  public Importer importer(Context context) {
    return new CranImporter(context);
  }
}
