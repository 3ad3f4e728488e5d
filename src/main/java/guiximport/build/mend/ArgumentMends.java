package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.build.log.Fault;
import guiximport.catalog.Entry;
import guiximport.importer.common.cargo.LockFile;
import guiximport.model.Amendment;
import guiximport.model.CargoInputs;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.text.SyntaxException;
import guiximport.text.VersionOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a build system what it guessed wrong. */
record ArgumentMends(Patient patient) {
  /** The key in {@code (cargo-inputs 'gear)}. */
  private Optional<String> crateKey() {
    return patient
        .form()
        .body()
        .find(node -> node.head().equals("cargo-inputs") && node.children().size() > 1)
        .stream()
        .flatMap(call -> call.children().get(1).value().rest().stream())
        .map(Printer::print)
        .findFirst();
  }

  Mend vetOff(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "added -vet=off",
        "The vet checks of Guix's Go reject the code.",
        Amendment.testFlags(List.of("-vet=off"), ""));
  }

  /** Go stops at the first link of a pattern, so the mend covers the whole pattern. */
  Mend embed(Diagnosis diagnosis) {
    String glob = lastPart(diagnosis.file());
    String files =
        diagnosis.fault() == Fault.EMBED_DIRECTORY
            ? ".*"
            : glob.contains("*")
                ? PosixPattern.quote(glob).replace("\\*", ".*")
                : PosixPattern.quote(lastPart(diagnosis.name()));
    return Mend.of(
        diagnosis,
        "added " + files + " to #:embed-files",
        "An input embeds these files, which Go refuses as links.",
        Amendment.items("embed-files", List.of(files), ""));
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  Optional<Mend> skipBuild(Diagnosis diagnosis) {
    return Optional.of(
            Mend.of(
                diagnosis,
                "set #:skip-build?",
                "There is no package at the module's root.",
                Amendment.argument("skip-build?", Sexp.bool(true), "")))
        .filter(mend -> diagnosis.name().equals(patient.textArgument("import-path")));
  }

  Mend deletePhase(Diagnosis diagnosis, String phase, String reason) {
    return Mend.of(
        diagnosis,
        "deleted the " + phase + " phase",
        reason,
        Amendment.of(new Change.DeletedPhase(phase), ""));
  }

  Mend scmVersion(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "set SETUPTOOLS_SCM_PRETEND_VERSION",
        "The source has no Git history to take the version from.",
        Amendment.of(
            Phase.after(
                "unpack",
                "pretend-version",
                Amendment.setenv(
                    "SETUPTOOLS_SCM_PRETEND_VERSION", SexpReader.readOne("#$version"))),
            ""));
  }

  Mend withoutVignettes(Diagnosis diagnosis) {
    return Mend.of(
            diagnosis,
            "left the vignettes out of the check",
            "FIXME: A vignette fails to build.",
            Amendment.argument("test-types", SexpReader.readOne("'(list \"tests\")"), "")
                .forTests())
        .inDoubt();
  }

  /** Module::Install is usually bundled in inc/, which Perl no longer searches. */
  Mend searchOwnDirectory(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "put . in PERL5LIB",
        "Makefile.PL loads the modules in inc/.",
        Amendment.of(
            Phase.after(
                "unpack",
                "set-PERL5LIB",
                SexpReader.readOne(
                    "(setenv \"PERL5LIB\" (string-append (getcwd) \":\" (or (getenv \"PERL5LIB\") \"\")))")),
            ""));
  }

  Mend opensslPrefix(Diagnosis diagnosis) {
    Amendment phase =
        Amendment.of(
            Phase.before(
                "configure",
                "set-OPENSSL_PREFIX",
                SexpReader.readOne(
                    "(setenv \"OPENSSL_PREFIX\" #$(this-package-input \"openssl\"))")),
            "");
    return Mend.of(
        diagnosis,
        "set OPENSSL_PREFIX",
        "Makefile.PL looks for OpenSSL only below /usr.",
        Stream.concat(
                Stream.of(phase),
                new InputMends(patient)
                    .lacking(List.of(Dependency.system("openssl", Role.LINK, ""))).stream())
            .toArray(Amendment[]::new));
  }

  Optional<Mend> lockFile(Diagnosis diagnosis) {
    try {
      return crateKey()
          .flatMap(
              key ->
                  patient
                      .source()
                      .flatMap(tree -> tree.text("Cargo.lock"))
                      .map(LockFile::parse)
                      .filter(
                          lock ->
                              lock.packages().stream()
                                  .anyMatch(locked -> locked.name().equals(diagnosis.name())))
                      .map(
                          lock ->
                              Mend.of(
                                  diagnosis,
                                  "imported Cargo.lock again",
                                  "Its crates lacked " + diagnosis.name() + ".",
                                  new CargoInputs(key, patient.upstreams().crates(lock), false)
                                      .amendment())));
    } catch (SyntaxException | ImportException unusable) {
      return Optional.empty();
    }
  }

  Optional<Mend> newerRust(Diagnosis diagnosis) {
    return patient.upstreams().catalog().named("rust").stream()
        .filter(
            rust ->
                !diagnosis.name().isEmpty()
                    && !rust.variable().equals("rust")
                    && VersionOrder.compare(rust.version(), diagnosis.name()) >= 0)
        .min(Comparator.comparing(Entry::version, VersionOrder::compare))
        .map(
            rust ->
                Mend.of(
                    diagnosis,
                    "set #:rust to " + rust.variable(),
                    "It needs Rust " + diagnosis.name() + ".",
                    Amendment.argument("rust", Sexp.symbol(rust.variable()), "")
                        .mentioning(rust.variable())));
  }

  /** The members with a program, less samples and the workspace's own tools. */
  Optional<Mend> installPaths(Diagnosis diagnosis) {
    String main = "/src/main.rs";
    return patient
        .source()
        .map(
            tree ->
                tree
                    .matching(
                        "(?!(?:.*/)?(?:xtask|examples?|fuzz|benches|tests?|tools)/).+/src/main\\.rs")
                    .stream()
                    .map(path -> path.substring(0, path.length() - main.length()))
                    .filter(member -> tree.has(member + "/Cargo.toml"))
                    .toList())
        .filter(members -> !members.isEmpty())
        .map(
            members ->
                Mend.of(
                    diagnosis,
                    "set #:cargo-install-paths",
                    "The programs are in members of the workspace.",
                    Amendment.items("cargo-install-paths", members, "")));
  }
}
