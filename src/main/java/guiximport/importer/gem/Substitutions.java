package guiximport.importer.gem;

import guiximport.model.Phase;
import guiximport.scheme.Sexp;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the clauses of one {@code substitute*}. */
final class Substitutions {
  /** A character with a meaning in Guile's regular expressions, such as {@code (}. */
  private static final Pattern SPECIAL = Pattern.compile("[.*+?^$(){}|\\[\\\\]");

  private final Set<Sexp> clauses = new LinkedHashSet<>();

  void replace(String literal, String replacement) {
    clauses.add(Sexp.list(Sexp.list(Sexp.text(escaped(literal))), Sexp.text(replacement)));
  }

  /** Replaces each line that starts so, after its indentation, with its line break. */
  void replaceLine(String start, String replacement) {
    clauses.add(
        Sexp.list(Sexp.list(Sexp.text("^\\s*" + escaped(start) + ".*")), Sexp.text(replacement)));
  }

  /** A phase that makes the edits in a file, if there are any. */
  Optional<Phase> phase(String name, String file) {
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Phase.after(
                "unpack",
                name,
                Sexp.call(
                    "substitute*",
                    Stream.concat(Stream.of(Sexp.text(file)), clauses.stream()).toList())));
  }

  private static String escaped(String literal) {
    return SPECIAL.matcher(literal).replaceAll("\\\\$0");
  }
}
