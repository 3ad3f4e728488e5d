package guiximport.importer.nix;

import static java.util.Objects.requireNonNull;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.GnuRecords;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.model.BuildSystems;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports packages from a Nixpkgs tree on the user's machine. */
final class NixImporter implements Importer {

  /** A flag with a store path, or the placeholder of an output. */
  private static final Pattern NAMES_NIX_STORE =
      Pattern.compile("(?s).*(/nix/store|/[0-9a-z]{52}).*");

  /** An option such as {@code --enable-x}, which uses no shell variable. */
  private static final Pattern PLAIN_OPTION = Pattern.compile("-[^$]*");

  /** An address below a home page, such as {@code https://www.gnu.org/software/hello/manual/}. */
  private static final Pattern GNU_MANUAL =
      Pattern.compile("^(https://www\\.gnu\\.org/software/[^/]+/)manual\\b.*");

  private final Context context;
  private final GnuRecords gnu;
  private volatile @Nullable Evaluator evaluator;

  NixImporter(Context context) {
    this.context = context;
    this.gnu = new GnuRecords(context.http(), context.warnings());
  }

  @Override
  public List<Query> queries(List<String> operands) {
    if (operands.size() < 2) {
      throw new Problem.Usage(
              "expected a Nixpkgs directory and an attribute, found "
                  + (operands.isEmpty() ? "neither" : "only '" + operands.get(0) + "'"),
              "")
          .exception();
    }
    Path tree = context.host().path(operands.get(0));
    try {
      evaluator = new Evaluator(context.host(), tree.toRealPath());
    } catch (IOException e) {
      throw Problem.ofFile(tree, e).exception();
    }
    if (Files.isDirectory(tree) && !Files.exists(tree.resolve("default.nix"))) {
      throw new Problem.Refused("expected a Nixpkgs tree at " + tree + ", found no default.nix", "")
          .exception();
    }
    return operands.stream().skip(1).map(Query::newest).toList();
  }

  @Override
  public PackageName name(String upstream) {
    return new PackageName("nix:" + upstream, upstream, List.of());
  }

  @Override
  public Candidate find(Query query) {
    Evaluator nix = requireNonNull(evaluator);
    Data derivation = nix.describe(query.name());
    if (!derivation.isPresent()) {
      throw new Problem.NoSuchPackage(query.name(), nix.nixpkgs().toString()).exception();
    }
    String base = Names.base(derivation);
    if (base.isEmpty()) {
      throw new Problem.Refused(
              "expected a package, found another kind of value",
              "for a set of packages, name one of them: " + query.name() + ".NAME")
          .exception();
    }
    List<String> translated = Names.inGuix(base);
    String name = translated.size() == 1 ? translated.get(0) : base;
    String version = Names.version(derivation).isEmpty() ? "0" : Names.version(derivation);
    return new Candidate(name, version, () -> read(derivation, name, version, nix.nixpkgs()));
  }

  private Release read(Data derivation, String name, String version, Path nixpkgs) {
    List<Note> notes = new ArrayList<>();
    Source source =
        new Sources(context, derivation.get("src"), derivation.get("mirrors"), version, notes)
            .read();
    Names.BuildSystem buildSystem =
        Names.buildSystem(
            Names.base(derivation),
            Stream.of("nativeBuildInputs", "buildInputs")
                .flatMap(list -> derivation.get(list).items().stream())
                .map(Names::base)
                .toList());
    Release.Builder release =
        Release.builder(name, version, source, BuildSystems.variable(buildSystem.name()))
            .notes(notes);
    addInputs(release, derivation, buildSystem);
    addArguments(release, derivation, buildSystem.name());
    Data meta = derivation.get("meta");
    if (!meta.get("position").text().isEmpty()) {
      release.comment(
          "name", "Converted from " + meta.get("position").text().replace(nixpkgs + "/", "") + ".");
    }
    if (Names.version(derivation).isEmpty()) {
      release.warn("Nixpkgs gives it no version");
    }
    String patches = derivation.get("patches").text();
    if (!patches.matches("0?")) {
      release.comment(
          "source",
          "Nixpkgs also applies " + (patches.equals("1") ? "a patch." : patches + " patches."));
    }
    Prose prose =
        Prose.about(name, Names.base(derivation))
            .summary(meta.get("description").text())
            .document(Markup.MARKDOWN, meta.get("longDescription").text());
    String homePage =
        GNU_MANUAL
            .matcher(
                meta.get("homepage").texts().stream()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("^http://(www\\.)?gnu\\.org/", "https://www.gnu.org/"))
            .replaceFirst("$1");
    boolean isGnu =
        homePage.startsWith("https://www.gnu.org/")
            || (source instanceof Source.Archive archive
                && archive.url().startsWith("mirror://gnu/"));
    return release
        .homePage(homePage)
        .texts(isGnu ? gnu.texts(name, prose) : prose.texts())
        .licensing(Licenses.of(derivation.get("licenses")))
        .build();
  }

  private void addInputs(Release.Builder release, Data derivation, Names.BuildSystem buildSystem) {
    for (Role listed : List.of(Role.BUILD, Role.LINK, Role.RUN)) {
      String list =
          listed == Role.BUILD
              ? "nativeBuildInputs"
              : listed == Role.LINK ? "buildInputs" : "propagatedBuildInputs";
      for (Data input : derivation.get(list).items()) {
        for (String name :
            input.get("name").text().isEmpty()
                ? List.<String>of()
                : Names.inGuix(Names.base(input))) {
          if (!buildSystem.implicit().contains(name)) {
            release.dependency(
                input(
                    name,
                    listed,
                    derivation.get("merged").isTrue(),
                    input.get("name").text() + " in " + list));
          }
        }
      }
    }
  }

  private Dependency input(String name, Role listed, boolean merged, String evidence) {
    Optional<Dependency> known = NativeLibraries.find(name, evidence);
    boolean tool = known.filter(input -> input.role() == Role.BUILD).isPresent();
    Role role = merged && listed == Role.BUILD && !tool ? Role.LINK : listed;
    // The table knows the outputs and the -minimal variants, but also strips "lib" from any name.
    Optional<Dependency> sameName =
        known.filter(input -> input.name().equals(name) || (role == Role.BUILD && tool));
    return sameName
        .or(
            () ->
                context
                    .catalog()
                    .find(name)
                    .map(entry -> Dependency.system(entry.variable(), role, evidence)))
        .or(() -> SystemInputs.find(context.catalog(), name, evidence))
        .orElse(Dependency.system(name, role, evidence))
        .withRole(role);
  }

  /**
   * Flags that name a place in Nix's store, or that its shell would expand, mean nothing to Guix.
   */
  private static void addArguments(Release.Builder release, Data derivation, String buildSystem) {
    Data written =
        derivation.get(buildSystem.equals("gnu") ? "configureFlags" : buildSystem + "Flags");
    List<String> flags =
        written instanceof Data.Text
            ? List.of(written.text().strip().split("\\s+"))
            : written.texts();
    List<String> portable =
        flags.stream()
            .filter(
                flag ->
                    PLAIN_OPTION.matcher(flag).matches()
                        && !NAMES_NIX_STORE.matcher(flag).matches())
            .toList();
    release.listArgument("configure-flags", portable);
    if (buildSystem.equals("go") && !derivation.get("goPackagePath").text().isEmpty()) {
      release.argument("import-path", Sexp.text(derivation.get("goPackagePath").text()));
    } else if (buildSystem.equals("go") || buildSystem.equals("cargo")) {
      release.warn(
          "Nix vendors its "
              + (buildSystem.equals("go") ? "modules; the go" : "crates; the crate")
              + " importer finds them");
    }
  }
}
