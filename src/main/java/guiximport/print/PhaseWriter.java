package guiximport.print;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes phases as the clauses of {@code modify-phases}. */
public final class PhaseWriter {
  private PhaseWriter() {}

  /** The clauses for the amendments that concern phases: one for each name, below its comments. */
  public static List<Sexp> clauses(List<Amendment> amendments) {
    Map<String, Change> changes = new LinkedHashMap<>();
    Map<String, Set<String>> comments = new HashMap<>();
    for (Amendment amendment : amendments) {
      Change change = amendment.change();
      if (change instanceof Phase || change instanceof Change.DeletedPhase) {
        String name = change.subject().toLowerCase(Locale.ROOT);
        changes.merge(
            name,
            change,
            (earlier, later) ->
                earlier instanceof Phase one && later instanceof Phase other
                    ? one.and(other)
                    : later);
        comments.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(amendment.comment());
      }
    }
    // Of the phases after one anchor, the last written runs first, and the others expect the
    // project's directory.
    Optional.ofNullable(changes.remove("chdir")).ifPresent(enter -> changes.put("chdir", enter));
    List<Sexp> clauses = new ArrayList<>();
    changes.forEach(
        (name, change) -> {
          comments.getOrDefault(name, Set.of()).stream()
              .filter(text -> !text.isEmpty())
              .map(Sexp::comment)
              .forEach(clauses::add);
          clauses.add(
              change instanceof Phase phase
                  ? clause(phase)
                  : Sexp.call("delete", quoted(change.subject())));
        });
    return clauses;
  }

  /** The value of {@code #:phases}. */
  public static Sexp modified(List<Sexp> clauses) {
    return Sexp.gexp(
        Sexp.call(
            "modify-phases",
            Stream.concat(Stream.of(Sexp.symbol("%standard-phases")), clauses.stream()).toList()));
  }

  private static Sexp clause(Phase phase) {
    return switch (phase.position()) {
      case BEFORE ->
          Sexp.call("add-before", quoted(phase.anchor()), quoted(phase.name()), procedure(phase));
      case AFTER ->
          Sexp.call("add-after", quoted(phase.anchor()), quoted(phase.name()), procedure(phase));
      case INSTEAD -> Sexp.call("replace", quoted(phase.name()), procedure(phase));
    };
  }

  private static Sexp procedure(Phase phase) {
    List<Sexp> formals = new ArrayList<>(List.of(Sexp.keyword("key")));
    phase.keys().forEach(key -> formals.add(Sexp.symbol(key)));
    formals.add(Sexp.keyword("allow-other-keys"));
    boolean plain = phase.keys().isEmpty();
    return Sexp.call(
        plain ? "lambda" : "lambda*",
        Stream.concat(
                Stream.of(plain ? Sexp.symbol("_") : Sexp.list(formals)),
                phase.statements().stream())
            .toList());
  }

  private static Sexp quoted(String symbol) {
    return Sexp.quote(Sexp.symbol(symbol));
  }
}
