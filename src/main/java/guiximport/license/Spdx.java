package guiximport.license;

import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** An SPDX licence expression. Exceptions only grant more, so they are dropped. */
public sealed interface Spdx {
  /** A rider that only permits more, such as {@code Classpath-exception-2.0}. */
  Pattern EXTRA_PERMISSION = Pattern.compile("(?i).*(exception|linking|-note|-exc).*");

  /** An identifier, with its {@code +} if it has one. */
  record Id(String name) implements Spdx {}

  record All(List<Spdx> parts) implements Spdx {}

  record Any(List<Spdx> parts) implements Spdx {}

  /** Operators may be in any case, and Cargo's old {@code /} means OR. */
  static Spdx parse(String text) {
    Cursor in = new Cursor(text);
    Spdx expression = any(in);
    if (!in.atEnd()) {
      throw in.expected("AND, OR or the end of the licence expression");
    }
    return expression;
  }

  private static Spdx any(Cursor in) {
    List<Spdx> parts = new ArrayList<>();
    do {
      parts.add(all(in));
    } while (operator(in, "OR") || in.eat("/"));
    return parts.size() == 1 ? parts.get(0) : new Any(parts);
  }

  private static Spdx all(Cursor in) {
    List<Spdx> parts = new ArrayList<>();
    do {
      parts.add(term(in));
    } while (operator(in, "AND"));
    return parts.size() == 1 ? parts.get(0) : new All(parts);
  }

  private static Spdx term(Cursor in) {
    in.skipSpace();
    if (in.eat("(")) {
      Spdx inner = in.nested(() -> any(in));
      in.expect(")");
      return inner;
    }
    Spdx id = new Id(identifier(in));
    if (!operator(in, "WITH")) {
      return id;
    }
    // Riders such as the Commons Clause are written as exceptions, but take freedom away.
    String rider = identifier(in);
    return EXTRA_PERMISSION.matcher(rider).matches() ? id : new All(List.of(id, new Id(rider)));
  }

  private static String identifier(Cursor in) {
    in.skipSpace();
    String word = word(in);
    if (word.isEmpty()) {
      throw in.expected("a licence identifier");
    }
    return word;
  }

  private static boolean operator(Cursor in, String name) {
    in.skipSpace();
    int start = in.position();
    boolean found = word(in).equalsIgnoreCase(name);
    if (!found) {
      in.moveTo(start);
    }
    return found;
  }

  private static String word(Cursor in) {
    return in.takeWhile(c -> Character.isLetterOrDigit(c) || "-.+:_".indexOf(c) >= 0);
  }
}
