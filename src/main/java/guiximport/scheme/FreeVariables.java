package guiximport.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the names that a form takes from its module: not those that are quoted, staged for the
 * build, or bound within it.
 */
public final class FreeVariables {
  private static final Set<String> RECORDS =
      Set.of(
          "package",
          "origin",
          "git-reference",
          "hg-reference",
          "svn-reference",
          "svn-multi-reference");
  private static final Set<String> OPAQUE =
      Set.of("quote", "@", "@@", "define-module", "use-modules");
  private static final Set<String> LETS = Set.of("let", "let*", "letrec", "letrec*");

  /** A name, with the field of a package or origin that it stands in, or "". */
  public record Use(String name, Syntax node, String field) {}

  private final List<Use> uses = new ArrayList<>();

  private FreeVariables() {}

  public static List<Use> in(Syntax form) {
    FreeVariables finder = new FreeVariables();
    finder.code(form, Set.of(), "");
    return finder.uses;
  }

  private void code(Syntax node, Set<String> bound, String field) {
    String head = node.head();
    List<Syntax> items = node.children();
    if (node.value() instanceof Sexp.Symbol symbol) {
      if (!bound.contains(symbol.name())) {
        uses.add(new Use(symbol.name(), node, field));
      }
    } else if (head.equals("quasiquote") || head.equals("gexp")) {
      escapes(node, head.equals("gexp") ? "ungexp" : "unquote", bound, field);
    } else if (RECORDS.contains(head)) {
      // A field sees those before it.
      Set<String> known = new HashSet<>(bound);
      for (Syntax part : items.subList(1, items.size())) {
        part.children().stream().skip(1).forEach(value -> code(value, known, part.head()));
        known.add(part.head());
      }
    } else if (items.size() > 2
        && LETS.contains(head)
        && items.get(1).value() instanceof Sexp.Form) {
      Set<String> known = new HashSet<>(bound);
      for (Syntax binding : items.get(1).children()) {
        binding.children().stream().skip(1).forEach(value -> code(value, known, field));
        known.add(binding.head());
      }
      items.stream().skip(2).forEach(body -> code(body, known, field));
    } else if (items.size() > 2 && (head.startsWith("lambda") || head.startsWith("define"))) {
      Set<String> known = new HashSet<>(bound);
      items
          .get(1)
          .value()
          .walk(
              part -> {
                if (part instanceof Sexp.Symbol parameter) {
                  known.add(parameter.name());
                }
              });
      items.stream().skip(2).forEach(body -> code(body, known, field));
    } else if (!OPAQUE.contains(head)) {
      items.forEach(item -> code(item, bound, field));
    }
  }

  private void escapes(Syntax node, String escape, Set<String> bound, String field) {
    if (node.head().startsWith(escape)) {
      node.children().stream().skip(1).forEach(value -> code(value, bound, field));
    } else {
      node.children().forEach(item -> escapes(item, escape, bound, field));
    }
  }
}
