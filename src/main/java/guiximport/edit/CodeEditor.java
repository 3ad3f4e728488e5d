package guiximport.edit;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.PackageForm;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.print.ArgumentWriter;
import guiximport.print.Imports;
import guiximport.print.PhaseWriter;
import guiximport.print.SnippetWriter;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Merges phases and snippets with the code that a definition has. Each method returns false if that
 * is of a shape we cannot add to.
 */
record CodeEditor(Splice splice, PackageForm form) {
  boolean phase(Amendment amendment) {
    List<Sexp> clauses = PhaseWriter.clauses(List.of(amendment));
    Optional<Syntax> value = form.argument("phases");
    if (value.isEmpty()) {
      return new ArgumentEditor(splice, form).set("phases", PhaseWriter.modified(clauses), "");
    }
    Syntax code = unstaged(value.get());
    if (!code.head().equals("modify-phases") || !canHold(value.get(), clauses)) {
      return false;
    }
    Optional<Syntax> namesake =
        code.children().stream()
            .skip(2)
            .filter(clause -> nameOf(clause).equalsIgnoreCase(amendment.change().subject()))
            .findFirst();
    if (!(amendment.change() instanceof Phase phase)) {
      if (namesake.filter(clause -> clause.head().equals("delete")).isEmpty()) {
        appendClauses(code, clauses);
      }
      return true;
    }
    // What the packager's phases do somewhere is in time for the tests, but perhaps not for the
    // build.
    Syntax searched =
        phase.isEarliest() || phase.position() == Phase.Position.INSTEAD
            ? namesake.orElse(null)
            : code;
    List<Sexp> lacking =
        phase.statements().stream()
            .filter(statement -> searched == null || !does(searched, statement))
            .toList();
    if (namesake.isEmpty()) {
      if (!lacking.isEmpty() && !(phase.isEarliest() && isDoneAfterUnpack(code, lacking))) {
        appendClauses(code, clauses);
      }
      return true;
    }
    return merge(namesake.get(), phase, lacking, amendment);
  }

  private void appendClauses(Syntax code, List<Sexp> clauses) {
    // Of the phases after one anchor, the last written runs first, and ours expect the project's
    // directory.
    Optional<Syntax> enter =
        code.children().stream()
            .filter(
                clause ->
                    followsUnpack(clause)
                        && !clause.find(part -> part.head().equals("chdir")).isEmpty())
            .findFirst();
    if (enter.isEmpty()) {
      splice.append(code, clauses, splice.column(code.start()) + 2);
      return;
    }
    int start = splice.aboveComments(enter.get().start());
    clauses.forEach(
        clause ->
            splice.insert(
                start,
                Printer.print(clause, splice.column(start), List.of(code.head()))
                    + splice.alignedWith(start)));
  }

  private static boolean isDoneAfterUnpack(Syntax code, List<Sexp> statements) {
    return code.children().stream()
        .filter(CodeEditor::followsUnpack)
        .anyMatch(clause -> statements.stream().allMatch(statement -> does(clause, statement)));
  }

  private static boolean followsUnpack(Syntax clause) {
    return clause.head().equals("add-after")
        && clause.children().size() == 4
        && clause.children().get(1).value().equals(Sexp.quote(Sexp.symbol("unpack")));
  }

  private boolean merge(Syntax clause, Phase phase, List<Sexp> lacking, Amendment amendment) {
    Syntax procedure = clause.children().get(clause.children().size() - 1);
    if (!lacking.isEmpty()) {
      boolean fits =
          phase.position() != Phase.Position.INSTEAD
              && procedure.head().startsWith("lambda")
              && procedure.children().size() > 2
              && phase.keys().stream()
                  .allMatch(
                      key ->
                          procedure.children().get(1).value().items().contains(Sexp.symbol(key)));
      if (!fits) {
        return false;
      }
      splice.append(
          procedure,
          ArgumentWriter.commented(amendment, lacking),
          splice.column(procedure.start()) + 2);
    }
    if (phase.isEarliest() && !followsUnpack(clause) && clause.children().size() == 4) {
      // Moving a phase that does more than was asked could break it.
      if (procedure.children().size() - 2 + lacking.size() > phase.statements().size()) {
        return false;
      }
      splice.replace(
          clause.children().get(0).start(), clause.children().get(1).end(), "add-after 'unpack");
    }
    return true;
  }

  boolean snippet(Amendment amendment, Change.Snippet snippet) {
    Syntax origin = form.origin().orElse(null);
    if (origin == null) {
      return false;
    }
    List<Sexp> fields = SnippetWriter.fields(List.of(amendment));
    Optional<Syntax> value = origin.fieldValue("snippet");
    Optional<Syntax> modules = origin.fieldValue("modules").map(CodeEditor::unstaged);
    List<Sexp> added = new ArrayList<>();
    if (value.isEmpty()) {
      added.add(fields.get(1));
    } else {
      Syntax code = unstaged(value.get());
      List<Sexp> lacking =
          snippet.statements().stream().filter(statement -> !does(code, statement)).toList();
      if (lacking.isEmpty()) {
        return true;
      }
      if (code.equals(value.get()) || !canHold(value.get(), lacking)) {
        return false;
      }
      List<Sexp> more = ArgumentWriter.commented(amendment, lacking);
      int column = splice.column(code.start());
      if (code.head().equals("begin")) {
        splice.append(code, more, column + 2);
      } else {
        String indent = "\n" + " ".repeat(column + 2);
        splice.insert(code.start(), "(begin" + indent);
        splice.insert(
            code.end(),
            more.stream()
                    .map(statement -> indent + Printer.print(statement, column + 2, List.of()))
                    .collect(joining())
                + ")");
      }
    }
    if (modules.isEmpty()) {
      added.add(0, fields.get(0));
    } else {
      SnippetWriter.modules(snippet).stream()
          .filter(module -> !modules.get().value().items().contains(module))
          .forEach(module -> splice.insert(modules.get().end() - 1, " " + Imports.oneLine(module)));
    }
    if (!added.isEmpty()) {
      splice.append(origin, added, splice.column(origin.start()) + 2);
    }
    return true;
  }

  /** The code within a G-expression or a quotation. */
  static Syntax unstaged(Syntax value) {
    return Set.of("gexp", "quote", "quasiquote", "unquote").contains(value.head())
            && value.children().size() == 2
        ? unstaged(value.children().get(1))
        : value;
  }

  static boolean canHold(Syntax value, List<Sexp> code) {
    return code.stream().noneMatch(ArgumentEditor::reachesOutside)
        || !value.find(part -> part.head().equals("gexp")).isEmpty();
  }

  /**
   * Whether some code has the statement. A variable counts as set whatever value the packager gave
   * it.
   */
  private static boolean does(Syntax code, Sexp statement) {
    return !code.find(
            part ->
                part.value().equals(statement)
                    || (statement.head().equals("setenv")
                        && part.head().equals("setenv")
                        && part.value().rest().indexOf(statement.rest().get(0)) == 0))
        .isEmpty();
  }

  private static String nameOf(Syntax clause) {
    List<Sexp> arguments = clause.value().rest();
    int place = clause.head().startsWith("add-") ? 1 : 0;
    return arguments.size() > place && arguments.get(place).head().equals("quote")
        ? Printer.print(arguments.get(place).rest().get(0))
        : "";
  }
}
