package guiximport.importer.opam;

import static java.util.stream.Collectors.joining;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.Runtimes;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Sexp;
import guiximport.source.SourceProject;
import guiximport.text.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Imports OCaml packages from opam repositories. */
final class OpamImporter implements Importer {
  /** A version that is no release, such as {@code 1.0~beta1}. */
  private static final Pattern PRERELEASE = Pattern.compile(".*dev|.*~.*");

  /** A module of Guix for this ecosystem, such as {@code gnu packages ocaml}. */
  private static final Pattern OCAML_MODULE = Pattern.compile(".* (ocaml|coq)");

  /** A name that says its language already, such as {@code dune-site}. */
  private static final Pattern UNPREFIXED = Pattern.compile("ocaml.*|(coq|rocq|dune)(-.*)?");

  /** The {@code lwt.} of {@code lwt.5.9.0}. */
  private static final Pattern NAME_BEFORE_DOT = Pattern.compile("^([\\w+-]+)\\.");

  private static final String USUAL_OCAML = "4.14.1";
  private static final String USUAL_DUNE = "3.19.1";

  private final Context context;
  private final List<Repository> repositories;
  private final Lazy<Inputs> inputs;
  private final OwnSources sources;

  OpamImporter(Context context) {
    this.context = context;
    this.sources = new OwnSources(context, this::name);
    this.repositories =
        Stream.concat(context.flags().values(Opam.REPOSITORY).stream(), Stream.of("opam"))
            .distinct()
            .map(written -> Repository.of(written, context))
            .toList();
    this.inputs =
        new Lazy<>(
            () ->
                new Inputs(
                    context.catalog(),
                    Runtimes.version(context.catalog(), "ocaml", USUAL_OCAML),
                    Runtimes.version(context.catalog(), "dune", USUAL_DUNE),
                    this::name,
                    this::versions));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    // No name has a dot, and opam itself writes NAME.VERSION.
    return Importer.required(operands).stream()
        .map(
            operand -> {
              Query query = Query.parse(operand, context, name -> name.endsWith(".opam"));
              return query.project() != null
                  ? query
                  : Query.parse(NAME_BEFORE_DOT.matcher(operand).replaceFirst("$1@"));
            })
        .toList();
  }

  @Override
  public PackageName name(String upstream) {
    String plain = PackageName.hyphenated(upstream);
    boolean unprefixed =
        UNPREFIXED.matcher(plain).matches()
            || (context.catalog().find("ocaml-" + plain).isEmpty()
                && context
                    .catalog()
                    .find(plain)
                    .filter(entry -> OCAML_MODULE.matcher(entry.module()).matches())
                    .isPresent());
    return new PackageName(
        PackageName.identity("opam", upstream),
        plain.equals("ocamlfind") ? "ocaml-findlib" : unprefixed ? plain : "ocaml-" + plain,
        List.of("ocaml-" + plain));
  }

  /** The versions in the first repository that has the package. */
  private List<Repository.Listed> versions(String name) {
    return repositories.stream()
        .map(repository -> repository.versions(name))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  @Override
  public Candidate find(Query query) {
    return sources
        .find(query, project -> open(project, query.name()))
        .orElseGet(() -> published(query));
  }

  @Override
  public Candidate open(SourceProject project) {
    return open(project, Projects.baseName(project));
  }

  private Candidate open(SourceProject project, String wanted) {
    OpamProject read = OpamProject.of(project, wanted);
    Release release = Projects.enter(project, read(read.listed(), read.fetched())).build();
    return Candidate.of(
        sources.apply(
            release, PinDepends.of(context, read.listed().file().get(), Optional.of(project))));
  }

  private Candidate published(Query query) {
    List<Repository.Listed> all = versions(query.name());
    if (all.isEmpty()) {
      throw new Problem.NoSuchPackage(
              query.name(), repositories.stream().map(Repository::label).collect(joining(" or ")))
          .exception();
    }
    String wanted = query.version();
    List<Repository.Listed> fitting =
        all.stream()
            .filter(
                listed ->
                    wanted == null
                        ? query.constraint().allows(listed.version())
                        : OpamVersion.inGuix(listed.version()).equals(OpamVersion.inGuix(wanted)))
            .toList();
    if (fitting.isEmpty()) {
      throw query.noSuchVersion(all.stream().map(Repository.Listed::version).toList());
    }
    Repository.Listed newest =
        fitting.stream().filter(OpamImporter::isOffered).findFirst().orElse(fitting.get(0));
    Repository.Listed chosen =
        fitting.stream()
            .filter(listed -> isOffered(listed) && inputs.get().suit(listed))
            .findFirst()
            .orElse(newest);
    if (Fetched.address(chosen.file().get()).isEmpty()) {
      throw new Problem.Refused(
              "it has no source: it stands for "
                  + (chosen.name().startsWith("conf-")
                      ? "a library or tool of the system"
                      : "other packages or a part of the compiler"),
              "")
          .exception();
    }
    return new Candidate(
        chosen.name(),
        OpamVersion.inGuix(chosen.version()),
        () ->
            sources.apply(
                (chosen.equals(newest)
                        ? read(chosen)
                        : read(chosen)
                            .warn(
                                "the newest release, "
                                    + newest.version()
                                    + ", is not for Guix's "
                                    + inputs.get().obstacle(newest)
                                    + " on GNU/Linux"))
                    .build(),
                PinDepends.of(context, chosen.file().get(), Optional.empty())));
  }

  /** Whether a release has a source, and is not one to be taken only on request. */
  private static boolean isOffered(Repository.Listed listed) {
    OpamFile file = listed.file().get();
    return !Fetched.address(file).isEmpty()
        && !file.get("flags").texts().contains("avoid-version")
        && !PRERELEASE.matcher(listed.version()).matches();
  }

  private Release.Builder read(Repository.Listed listed) {
    return read(
        listed, Fetched.of(context, listed.file().get(), OpamVersion.inGuix(listed.version())));
  }

  private Release.Builder read(Repository.Listed listed, Fetched fetched) {
    OpamFile file = listed.file().get();
    String version = OpamVersion.inGuix(listed.version());
    String guixName = name(listed.name()).guix();

    SourceTree tree = fetched.tree();
    boolean dune = inputs.get().usesDune(listed);
    Release.Builder release =
        Release.builder(
                listed.name(),
                version,
                fetched.source(),
                dune ? "dune-build-system" : "ocaml-build-system")
            .notes(fetched.notes());
    if (!guixName.replaceFirst("^ocaml-", "").equals(listed.name())) {
      release.property("upstream-name", Sexp.text(listed.name()));
    }
    addArguments(release, listed.name(), dune, tree, file);
    inputs.get().addTo(release, listed);
    List<String> patches = file.get("patches").texts();
    if (!patches.isEmpty()) {
      release
          .comment("source", "opam also applies " + String.join(", ", patches) + ".")
          .warn("opam applies patches, which are left out");
    }
    LicenseEvidence evidence =
        new LicenseEvidence()
            .statements("the license field", file.get("license").texts())
            .files(tree)
            .notices(tree, path -> path.matches(".*\\.mli?"), 20);
    return release
        .homePage(
            file.text("homepage"),
            file.text("dev-repo").replaceFirst("^git\\+", ""),
            "https://opam.ocaml.org/packages/" + Urls.segment(listed.name()) + "/")
        .texts(
            Prose.about(guixName, listed.name())
                .summary(file.text("synopsis"))
                .document(Markup.MARKDOWN, file.text("description"))
                .readme(tree)
                .texts())
        .licensing(evidence.decide());
  }

  private static void addArguments(
      Release.Builder release, String name, boolean dune, SourceTree tree, OpamFile file) {
    if (dune) {
      if (tree.matching("[^/]+\\.opam|opam/[^/]+\\.opam").size() > 1) {
        release.argument("package", Sexp.text(name));
      }
      return;
    }
    Topkg.addTo(release, tree, file);
    if (!tree.has("configure") && !tree.has("setup.ml")) {
      release.amend(
          Amendment.of(
              new Change.DeletedPhase("configure"), "there is neither configure nor setup.ml"));
    }
  }
}
