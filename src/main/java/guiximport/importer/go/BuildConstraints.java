package guiximport.importer.go;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides whether a file is part of a default build on one of Guix's GNU/Linux systems. */
final class BuildConstraints {
  /** The tag of a release of Go, such as {@code go1.21}. */
  private static final Pattern RELEASE_TAG = Pattern.compile("go1\\.\\d+");

  private static final Map<String, List<String>> WORDS =
      Table.rows(BuildConstraints.class, "platforms.tsv").stream()
          .collect(Collectors.toMap(row -> row.cell(0), row -> row.words(1)));

  private final String architecture;

  private BuildConstraints(String architecture) {
    this.architecture = architecture;
  }

  /** The expression is that of a {@code //go:build} line, or "". One that is malformed holds. */
  static boolean allow(String path, String expression) {
    return words("wanted architectures").stream()
        .map(BuildConstraints::new)
        .anyMatch(target -> target.allowsName(path) && target.allowsExpression(expression));
  }

  /** The expression that the arguments of old {@code // +build} lines amount to. */
  static String ofOldLines(List<String> lines) {
    return lines.stream()
        .map(line -> "(" + line.strip().replaceAll("\\s+", "||").replace(",", "&&") + ")")
        .collect(joining("&&"));
  }

  private static List<String> words(String kind) {
    return requireNonNull(WORDS.get(kind));
  }

  /** Names may end in _OS, _ARCH or _OS_ARCH, before any _test. */
  private boolean allowsName(String path) {
    String stem =
        path.substring(path.lastIndexOf('/') + 1)
            .replaceFirst("\\..*", "")
            .replaceFirst("_test$", "");
    List<String> parts = List.of(stem.split("_", -1));
    int last = parts.size() - 1;
    if (last >= 1
        && (words("wanted architectures").contains(parts.get(last))
            || words("other architectures").contains(parts.get(last)))) {
      if (!parts.get(last).equals(architecture)) {
        return false;
      }
      last--;
    }
    return last < 1 || !words("other systems").contains(parts.get(last));
  }

  private boolean allowsExpression(String expression) {
    try {
      return expression.isBlank() || disjunction(new Cursor(expression));
    } catch (SyntaxException e) {
      return true;
    }
  }

  private boolean disjunction(Cursor in) {
    boolean any = false;
    do {
      boolean all = true;
      do {
        all &= in.nested(() -> operand(in));
        in.skipSpace();
      } while (in.eat("&&"));
      any |= all;
    } while (in.eat("||"));
    return any;
  }

  private boolean operand(Cursor in) {
    in.skipSpace();
    if (in.eat("!")) {
      return !in.nested(() -> operand(in));
    }
    if (in.eat("(")) {
      boolean value = disjunction(in);
      in.expect(")");
      return value;
    }
    String tag = in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
    if (tag.isEmpty()) {
      throw in.expected("a build tag");
    }
    return tag.equals(architecture)
        || words("wanted tags").contains(tag)
        || RELEASE_TAG.matcher(tag).matches();
  }
}
