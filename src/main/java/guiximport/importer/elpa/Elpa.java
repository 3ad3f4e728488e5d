package guiximport.importer.elpa;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code elpa} subcommand. */
public final class Elpa implements Ecosystem {
  static final Flag ARCHIVE =
      Flag.choice(
          "-a --archive",
          "ARCHIVE",
          "Where to look first",
          Stream.of(PackageArchive.values()).map(PackageArchive::word).toArray(String[]::new));
  static final Flag LIST =
      Flag.toggle("-l --list-archives", "Show the archives and their addresses");

  @Override
  public String operands() {
    return "PACKAGE[@VERSION]|PATH|URL...";
  }

  @Override
  public List<Flag> flags() {
    return List.of(ARCHIVE, LIST);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "elpa vertico",
        "elpa -r -a nongnu magit",
        "elpa -a melpa yasnippet",
        "elpa ./my-mode.el",
        "elpa --list-archives");
  }

  @Override
  public Optional<String> information(Flags flags) {
    return flags.isSet(LIST)
        ? Optional.of(
            Stream.of(PackageArchive.values())
                .map(archive -> "  " + archive.word() + ": " + archive.base() + "\n")
                .collect(
                    joining(
                        "",
                        "The archives for --archive:\n",
                        "Packages of MELPA's archives are taken from their Git repositories.\n")))
        : Optional.empty();
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    String url = definition.uri().flatMap(uri -> definition.evaluate(uri.value())).orElse("");
    PackageArchive archive =
        Stream.of(PackageArchive.values())
            .filter(candidate -> url.startsWith(candidate.base() + "/"))
            .findFirst()
            .orElse(definition.isSnapshot() ? PackageArchive.MELPA : PackageArchive.GNU);
    return List.of(Route.with(ARCHIVE, archive.word(), name));
  }

  @Override
  public Importer importer(Context context) {
    return new ElpaImporter(context);
  }
}
