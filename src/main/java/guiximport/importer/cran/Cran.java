package guiximport.importer.cran;

import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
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

  /** Only {@code update} sets this, to a package's name and the repository that it follows. */
  static final Flag FOLLOWED = Flag.value("--followed", "", "");

  @Override
  public String operands() {
    return "PACKAGE[@VERSION]|URL|PATH...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(ARCHIVE, STYLE);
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
        "cran ./my-package");
  }

  @Override
  public List<Flags> flagsToUpdate(PackageForm definition) {
    if (definition.uri().filter(uri -> uri.head().equals("bioconductor-uri")).isPresent()) {
      return List.of(new Flags(Map.of(ARCHIVE.name(), List.of("bioconductor"))));
    }
    Optional<String> repository =
        definition
            .uri()
            .flatMap(uri -> uri.fieldValue("url"))
            .flatMap(url -> definition.evaluate(url.value()));
    Optional<Upstream> upstream = Upstream.guessedFrom(definition);
    return List.of(
        definition.isSnapshot() && repository.isPresent() && upstream.isPresent()
            ? new Flags(Map.of(FOLLOWED.name(), List.of(upstream.get().name(), repository.get())))
            : Flags.NONE);
  }

  @Override
  public Importer importer(Context context) {
    return new CranImporter(context);
  }
}
