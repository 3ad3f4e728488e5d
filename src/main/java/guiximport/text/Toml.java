package guiximport.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads TOML 1.1. Dates and times are texts. */
public final class Toml {
  private static final int MAX_VALUES = 1_500_000;
  private static final Pattern NUMBER =
      Pattern.compile(
          "[+-]?(?:inf|nan|\\d[\\d_]*(?:\\.[\\d_]+)?(?:[eE][+-]?[\\d_]+)?)|0[xob][\\p{XDigit}_]+");

  /** Such as {@code 2024-01-02T03:04:05Z} or {@code 07:32}. */
  private static final Pattern MOMENT =
      Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d)[\\d:.TtZz +-]*");

  private final Cursor in;
  private final Data.Mapping root = table();

  /** Tables that a header has opened, and tables and arrays that were written whole. */
  private final Set<Data> headed = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Data> closed = Collections.newSetFromMap(new IdentityHashMap<>());

  private int values;

  private Toml(String text) {
    this.in = new Cursor(text);
  }

  /** Values carry no positions; syntax errors do. */
  public static Data parse(String text) {
    try {
      return new Toml(Decoding.normalize(text)).document();
    } catch (SyntaxException e) {
      throw new SyntaxException(e.line(), e.column(), "invalid TOML: " + e.reason());
    }
  }

  private static Data.Mapping table() {
    return new Data.Mapping(new LinkedHashMap<>(4), 0, 0);
  }

  private Data document() {
    Data.Mapping current = root;
    for (skipLines(); !in.atEnd(); skipLines()) {
      if (in.peek() == '[') {
        current = header();
      } else {
        pair(current);
      }
      skipBlanks();
      if (!in.atEnd() && in.peek() != '\n' && in.peek() != '#') {
        throw in.expected("the end of the line");
      }
    }
    return root;
  }

  private Data.Mapping header() {
    int start = in.position();
    boolean array = in.eat("[[") || !in.eat("[");
    List<String> key = key();
    in.expect(array ? "]]" : "]");
    Map<String, Data> fields = within(root, key, start).fields();
    Data value =
        fields.computeIfAbsent(
            key.get(key.size() - 1),
            unused -> array ? new Data.Sequence(new ArrayList<>(), 0, 0) : table());
    if (array && value instanceof Data.Sequence tables && !closed.contains(value)) {
      Data.Mapping element = table();
      tables.items().add(element);
      return element;
    }
    if (!array
        && value instanceof Data.Mapping table
        && !closed.contains(value)
        && headed.add(value)) {
      return table;
    }
    throw duplicate(key, start);
  }

  private void pair(Data.Mapping table) {
    int start = in.position();
    List<String> key = key();
    in.expect("=");
    skipBlanks();
    if (within(table, key, start)
            .fields()
            .putIfAbsent(key.get(key.size() - 1), in.nested(this::value))
        != null) {
      throw duplicate(key, start);
    }
  }

  /**
   * The table that holds a dotted key's last part. An array of tables stands for its last element.
   */
  private Data.Mapping within(Data.Mapping start, List<String> key, int offset) {
    Data.Mapping table = start;
    for (String part : key.subList(0, key.size() - 1)) {
      Data value = table.fields().computeIfAbsent(part, unused -> table());
      Data inner =
          value instanceof Data.Sequence tables && !closed.contains(value)
              ? tables.items().get(tables.items().size() - 1)
              : value;
      if (!(inner instanceof Data.Mapping next) || closed.contains(inner)) {
        throw duplicate(key, offset);
      }
      table = next;
    }
    return table;
  }

  private SyntaxException duplicate(List<String> key, int offset) {
    return in.errorAt(
        offset,
        "expected a new key, found '" + String.join(".", key) + "', which has a value already");
  }

  private List<String> key() {
    List<String> parts = new ArrayList<>();
    do {
      skipBlanks();
      boolean quoted = in.peek() == '"' || in.peek() == '\'';
      String part =
          quoted
              ? string()
              : in.takeWhile(
                  c -> c == '_' || c == '-' || (c < 128 && Character.isLetterOrDigit(c)));
      if ((!quoted && part.isEmpty()) || parts.size() == Cursor.MAX_DEPTH) {
        throw in.expected("a key");
      }
      parts.add(part);
      skipBlanks();
    } while (in.eat("."));
    return parts;
  }

  private Data value() {
    if (++values > MAX_VALUES) {
      throw in.error("more than " + MAX_VALUES + " values");
    }
    if (in.peek() == '"' || in.peek() == '\'') {
      return new Data.Text(string(), 0, 0);
    }
    if (in.eat("[")) {
      List<Data> items = new ArrayList<>();
      listUntil("]", () -> items.add(in.nested(this::value)));
      return whole(new Data.Sequence(items, 0, 0));
    }
    if (in.eat("{")) {
      Data.Mapping table = table();
      listUntil("}", () -> pair(table));
      return whole(table);
    }
    int start = in.position();
    String word = in.takeWhile(c -> ",]}#\n".indexOf(c) < 0).strip();
    if (word.equals("true") || word.equals("false")) {
      return new Data.Truth(word.equals("true"), 0, 0);
    }
    if (NUMBER.matcher(word).matches()) {
      return new Data.Numeral(word.replace("_", ""), 0, 0);
    }
    if (MOMENT.matcher(word).matches()) {
      return new Data.Text(word, 0, 0);
    }
    in.moveTo(start);
    throw in.expected("a value");
  }

  private Data whole(Data value) {
    closed.add(value);
    return value;
  }

  private void listUntil(String closing, Runnable item) {
    for (skipLines(); !in.eat(closing); skipLines()) {
      item.run();
      skipLines();
      if (!in.eat(",") && !in.sees(closing)) {
        throw in.expected("a comma or '" + closing + "'");
      }
    }
  }

  private String string() {
    char quote = in.peek();
    String one = String.valueOf(quote);
    boolean multiline = in.eat(one.repeat(3)) || !in.eat(one);
    String closing = multiline ? one.repeat(3) : one;
    if (multiline) {
      in.eat("\n");
    }
    StringBuilder text = new StringBuilder();
    // Up to two quotes may stand right before the three that end a text.
    while (!(in.sees(closing) && !(multiline && in.peek(3) == quote))) {
      if (in.atEnd() || (in.peek() == '\n' && !multiline)) {
        throw in.expected("a closing " + closing);
      }
      char next = in.next();
      if (next == '\\' && quote == '"') {
        escape(text, multiline);
      } else {
        text.append(next);
      }
    }
    in.expect(closing);
    return text.toString();
  }

  private void escape(StringBuilder text, boolean multiline) {
    if (multiline && Character.isWhitespace(in.peek())) {
      in.skipSpace();
      return;
    }
    int simple = "btnfre\"\\".indexOf(in.peek());
    int digits = in.peek() == 'x' ? 2 : in.peek() == 'u' ? 4 : in.peek() == 'U' ? 8 : 0;
    if (simple < 0 && digits == 0) {
      throw in.expected("an escape such as \\n");
    }
    in.next();
    long code = simple < 0 ? 0 : "\b\t\n\f\r\033\"\\".charAt(simple);
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(in.peek())) {
        throw in.expected("a hexadecimal digit");
      }
      code = code * 16 + HexFormat.fromHexDigit(in.next());
    }
    if (code > Character.MAX_CODE_POINT) {
      throw in.error("expected a character's number, found one too large");
    }
    text.appendCodePoint((int) code);
  }

  private void skipBlanks() {
    in.skipWhile(c -> c == ' ' || c == '\t');
  }

  private void skipLines() {
    for (in.skipSpace(); in.peek() == '#'; in.skipSpace()) {
      in.skipWhile(c -> c != '\n');
    }
  }
}
