package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a build what its container lacks, whatever the build system. */
record EnvironmentMends(Patient patient) {
  Mend home(Diagnosis diagnosis) {
    // R's maintainers set it once for installation and tests alike.
    boolean testsOnly = patient.isChecking() && !patient.uses("r");
    return Mend.of(
        diagnosis,
        "set HOME",
        patient.whoNeeds() + "a home directory.",
        testsOnly ? Amendment.setHomeForTests("") : Amendment.setHome(""));
  }

  Optional<Mend> certificates(Diagnosis diagnosis) {
    return input(diagnosis, "nss-certs-for-test", "certificates");
  }

  Optional<Mend> locale(Diagnosis diagnosis) {
    return input(diagnosis, "glibc-utf8-locales", "locales other than C.UTF-8");
  }

  Optional<Mend> timeZones(Diagnosis diagnosis) {
    if (diagnosis.ecosystem().equals("pypi")) {
      return input(diagnosis, "python-tzdata", "time zones");
    }
    Phase phase =
        (Phase)
            patient
                .phase(
                    "set-TZDIR",
                    code(
                        "(setenv \"TZDIR\" (search-input-directory (or native-inputs inputs) \"share/zoneinfo\"))"))
                .change();
    return Optional.of(
        with(
            diagnosis,
            "set TZDIR",
            "time zones",
            Amendment.of(phase.taking("inputs", "native-inputs"), ""),
            "tzdata-for-tests"));
  }

  Mend display(Diagnosis diagnosis) {
    return with(
        diagnosis,
        "started Xvfb",
        "a display",
        patient.phase(
            "start-xorg-server",
            code("(system \"Xvfb :1 &\")"),
            Amendment.setenv("DISPLAY", Sexp.text(":1"))),
        "xorg-server-for-tests");
  }

  Mend gitCheckout(Diagnosis diagnosis) {
    String directory = patient.uses("go") ? "src/" + patient.textArgument("import-path") : ".";
    return with(
        diagnosis,
        "made the source a Git repository",
        "a Git repository",
        patient.phase(
            "init-git-repository",
            git("init", "--quiet", directory),
            git("-C", directory, "add", ".")),
        "git-minimal");
  }

  Mend gitIdentity(Diagnosis diagnosis) {
    Sexp[] settings =
        Stream.of("AUTHOR", "COMMITTER")
            .flatMap(
                who ->
                    Stream.of(
                        Amendment.setenv("GIT_" + who + "_NAME", Sexp.text("Guix")),
                        Amendment.setenv("GIT_" + who + "_EMAIL", Sexp.text("guix@localhost"))))
            .toArray(Sexp[]::new);
    return Mend.of(
        diagnosis,
        "gave Git an author",
        patient.whoNeeds() + "an author for their commits.",
        patient.phase("set-git-identity", settings));
  }

  /** Guix's compiler is not called {@code cc}. */
  List<Mend> compiler(Diagnosis diagnosis) {
    Sexp compiler = code("#$(cc-for-target)");
    String reason = "There is no cc.";
    Mend variable =
        Mend.of(
            diagnosis, "set CC", reason, patient.phase("set-CC", Amendment.setenv("CC", compiler)));
    return !patient.uses("gnu")
        ? List.of(variable)
        : List.of(
            Mend.of(
                diagnosis,
                "added CC to #:make-flags",
                reason,
                Amendment.of(
                    new Change.Items(
                        "make-flags",
                        List.of(Sexp.call("string-append", Sexp.text("CC="), compiler))),
                    "")),
            variable);
  }

  Mend strictCompiler(Diagnosis diagnosis) {
    String flag = "-Wno-error=" + diagnosis.name();
    return Mend.of(
        diagnosis,
        "added " + flag + " to CFLAGS",
        "Guix's GCC is stricter than upstream's.",
        Amendment.of(
            Phase.after(
                "unpack",
                "relax-gcc-strictness",
                Amendment.setenv(
                    "CFLAGS",
                    Sexp.call(
                        "string-append",
                        code("(or (getenv \"CFLAGS\") \"-g -O2\")"),
                        Sexp.text(" " + flag)))),
            ""));
  }

  Mend runpath(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "added the output's lib to RUNPATH",
        "Its programs must find its own libraries.",
        Amendment.of(
            Phase.after(
                "unpack",
                "set-LDFLAGS",
                code("(setenv \"LDFLAGS\" (string-append \"-Wl,-rpath=\" #$output \"/lib\"))")),
            ""));
  }

  private Optional<Mend> input(Diagnosis diagnosis, String variable, String what) {
    return new InputMends(patient)
        .input(
            diagnosis,
            Dependency.system(variable, Role.BUILD, ""),
            patient.whoNeeds() + what + ".");
  }

  private Mend with(
      Diagnosis diagnosis, String change, String what, Amendment phase, String variable) {
    return Mend.of(
        diagnosis,
        change,
        patient.whoNeeds() + what + ".",
        Stream.concat(
                Stream.of(phase),
                new InputMends(patient)
                    .lacking(List.of(Dependency.system(variable, Role.BUILD, ""))).stream())
            .toArray(Amendment[]::new));
  }

  private static Sexp git(String... arguments) {
    return Sexp.call(
        "invoke", Stream.concat(Stream.of("git"), Stream.of(arguments)).map(Sexp::text).toList());
  }

  private static Sexp code(String text) {
    return SexpReader.readOne(text);
  }
}
