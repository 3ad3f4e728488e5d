package guiximport.scheme;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The forms that Guix lays out in their own way. A context lists enclosing heads, innermost first.
 */
final class Layout {
  private static final Set<String> KEEP_NONE =
      Set.of("package", "origin", "begin", "cond", "match-lambda");
  private static final Set<String> KEEP_ONE =
      Set.of(
          "define",
          "define-public",
          "define-module",
          "define-cargo-inputs",
          "let",
          "let*",
          "lambda",
          "lambda*",
          "when",
          "unless",
          "match",
          "modify-phases",
          "modify-inputs",
          "substitute*",
          "emacs-substitute-variables",
          "with-directory-excursion",
          "package/inherit");

  private Layout() {}

  /** How many arguments a special form keeps on its first line. */
  static OptionalInt keptArguments(String head, List<String> context) {
    if (within(context, "modify-phases")
        && (head.equals("add-after") || head.equals("add-before"))) {
      return OptionalInt.of(2);
    }
    if (KEEP_ONE.contains(head) || (head.equals("replace") && within(context, "modify-phases"))) {
      return OptionalInt.of(1);
    }
    return KEEP_NONE.contains(head) ? OptionalInt.of(0) : OptionalInt.empty();
  }

  static boolean breaksAfterHead(String head, List<String> context) {
    return switch (head) {
      case "source", "arguments", "search-paths", "native-search-paths" ->
          within(context, "package");
      case "list" -> within(context, "arguments");
      case "git-reference", "svn-reference", "svn-multi-reference", "hg-reference" ->
          within(context, "uri", "origin");
      case "elm-package-origin" -> true;
      case "snippet" -> within(context, "origin");
      case "sha256" -> within(context, "origin", "source", "package");
      default -> false;
    };
  }

  static boolean isProse(String text, List<String> context) {
    return within(context, "synopsis")
        || within(context, "description")
        || (text.length() > 40 && text.contains("\n"));
  }

  static boolean within(List<String> context, String... heads) {
    return context.size() >= heads.length
        && context.subList(0, heads.length).equals(List.of(heads));
  }
}
