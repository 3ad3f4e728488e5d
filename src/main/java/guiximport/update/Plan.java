package guiximport.update;

import guiximport.catalog.OriginForm;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.edit.Update;
import guiximport.importer.common.OriginFetcher;
import guiximport.model.Note;
import guiximport.scheme.FreeVariables;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.source.git.Checkout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the edits that move a definition's source, and what the packager must know of them. */
final class Plan {
  private static final Pattern REVISION = Pattern.compile("\\d{1,9}");

  final Subject subject;
  private final Map<Syntax, Sexp> replacements = new LinkedHashMap<>();
  private final List<Note.Warning> warnings = new ArrayList<>();
  private final String version;
  private final OriginFetcher.Fetched source;
  private String buildSystem = "";
  private String shown;

  /** For a snapshot, the version is the base that it will have. */
  Plan(Subject subject, String version, OriginFetcher.Fetched source) {
    this.subject = subject;
    this.version = version;
    this.source = source;
    this.shown = version;
    if (!version.equals(subject.version())) {
      replace(
          subject
              .form()
              .versionLiteral()
              .orElseThrow(() -> Finding.refusal("its version is not a plain string")),
          Sexp.text(version));
    }
    replace(subject.origin().hashLiteral().orElseThrow(), Sexp.text(source.hash().base32()));
  }

  /** The plan for a definition that spells its tag or commit out. */
  static Plan toRevision(Subject subject, String version, String revision, Checkout checkout) {
    OriginForm origin = subject.origin();
    Plan plan =
        new Plan(subject, version, OriginFetcher.Fetched.of(checkout, origin.isRecursive()));
    boolean byCommit =
        OriginForm.isCommit(origin.revision().orElse("")) || OriginForm.isCommit(revision);
    plan.replace(origin.commit().orElseThrow(), Sexp.text(byCommit ? checkout.commit() : revision));
    if (subject.form().isSnapshot()) {
      plan.countRevision(checkout.commit());
    }
    return plan;
  }

  /** A snapshot's revision starts again with each version, and grows within one. */
  private void countRevision(String commit) {
    PackageForm form = subject.form();
    Syntax expression = form.resolve(form.field("version").orElseThrow());
    Syntax revision =
        expression.head().equals("git-version")
            ? form.resolve(expression.children().get(2))
            : form.bindings().get("revision");
    String next = revision == null ? "" : form.evaluate(revision.value()).orElse("");
    if (revision != null
        && revision.value() instanceof Sexp.Text
        && REVISION.matcher(next).matches()) {
      next = version.equals(subject.version()) ? Integer.toString(Integer.parseInt(next) + 1) : "0";
      replace(revision, Sexp.text(next));
    } else if (version.equals(subject.version())) {
      warn("its version has no revision to count up, so Guix may not see it as newer");
    }
    shown =
        expression.head().equals("git-version")
            ? version + "-" + next + "." + commit.substring(0, 7)
            : commit.substring(0, 7);
  }

  String version() {
    return version;
  }

  OriginFetcher.Fetched source() {
    return source;
  }

  Plan replace(Syntax node, Sexp value) {
    PackageForm form = subject.form();
    if (node.start() < form.definition().start()) {
      form.bindings().entrySet().stream()
          .filter(binding -> binding.getValue().equals(node))
          .forEach(binding -> requireUnshared(binding.getKey()));
    }
    replacements.put(node, value);
    return this;
  }

  /** Another definition would change with the string, and keep its old hash. */
  private void requireUnshared(String name) {
    subject.file().forms().stream()
        .filter(other -> other.start() != subject.form().definition().start())
        .filter(other -> FreeVariables.in(other).stream().anyMatch(use -> use.name().equals(name)))
        .findFirst()
        .ifPresent(
            other -> {
              throw Finding.refusal(
                  "it shares "
                      + name
                      + " with "
                      + PackageForm.variableOf(other).orElse("other code"));
            });
  }

  void switchTo(String variable) {
    buildSystem = variable;
  }

  boolean switchesBuildSystem() {
    return !buildSystem.isEmpty();
  }

  void warn(String text) {
    warn(new Note.Warning(text, ""));
  }

  void warn(Note.Warning warning) {
    warnings.add(warning);
  }

  Update update(Update.@Nullable Inputs inputs) {
    return new Update(subject.form(), replacements, inputs, buildSystem);
  }

  Finding.Move move(Update update, List<Definition> additions, List<Failure> failures) {
    return new Finding.Move(
        shown, update, warnings.stream().distinct().toList(), additions, failures);
  }
}
