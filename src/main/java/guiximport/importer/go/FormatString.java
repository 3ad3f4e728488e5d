package guiximport.importer.go;

import guiximport.text.Cursor;
import java.util.OptionalInt;

/**
 * What a format of the package fmt asks for.
 *
 * @param operands how many arguments it reads; empty if it picks them by index
 * @param verbs its verbs, in order, with "!" for one that is missing
 */
record FormatString(OptionalInt operands, String verbs) {
  private static final String KNOWN_VERBS = "%bcdeEfFgGoOpqstTUvwxX";

  static FormatString parse(String format) {
    Cursor in = new Cursor(format);
    StringBuilder verbs = new StringBuilder();
    int operands = 0;
    boolean indexed = false;
    for (in.skipWhile(c -> c != '%'); in.eat("%"); in.skipWhile(c -> c != '%')) {
      String options = in.takeWhile(c -> "+-# .*[]0123456789".indexOf(c) >= 0);
      char verb = in.atEnd() ? '!' : in.next();
      indexed |= options.contains("[");
      operands += (int) options.chars().filter(c -> c == '*').count() + (verb == '%' ? 0 : 1);
      verbs.append(verb);
    }
    return new FormatString(
        indexed ? OptionalInt.empty() : OptionalInt.of(operands), verbs.toString());
  }

  boolean hasUnknownVerb() {
    return verbs.chars().anyMatch(verb -> KNOWN_VERBS.indexOf(verb) < 0);
  }
}
