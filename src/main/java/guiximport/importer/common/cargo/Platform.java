package guiximport.importer.common.cargo;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Decides whether the target of a dependency is x86_64 GNU/Linux. */
final class Platform {
  private static final Set<String> FACTS = Table.words(Platform.class, "linux-cfg.txt");

  private Platform() {}

  /** The target is "", a triple or a {@code cfg(…)} expression. One that is malformed holds. */
  static boolean isLinux(String target) {
    if (!target.startsWith("cfg(")) {
      return target.isEmpty() || target.equals("x86_64-unknown-linux-gnu");
    }
    try {
      return holds(new Cursor(target));
    } catch (SyntaxException e) {
      return true;
    }
  }

  private static boolean holds(Cursor in) {
    in.skipSpace();
    String word = in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_');
    if (word.isEmpty()) {
      throw in.expected("a condition");
    }
    in.skipSpace();
    if (in.eat("=")) {
      in.skipSpace();
      in.expect("\"");
      return FACTS.contains(word + "=" + in.takeUntil("\""));
    }
    if (!in.eat("(")) {
      return FACTS.contains(word);
    }
    List<Boolean> operands = new ArrayList<>();
    for (in.skipSpace(); !in.eat(")"); in.skipWhile(c -> c == ',' || Character.isWhitespace(c))) {
      operands.add(in.nested(() -> holds(in)));
    }
    return switch (word) {
      case "any" -> operands.contains(true);
      case "not" -> !operands.contains(true);
      default -> !operands.contains(false);
    };
  }
}
