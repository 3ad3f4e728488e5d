package guiximport.importer.opam;

import guiximport.text.Cursor;
import guiximport.text.Decoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the opam file format. */
record OpamSyntax(Cursor in) {
  /** What follows the backslash of a numeric escape, such as {@code x41}. */
  private static final Pattern NUMERIC_ESCAPE = Pattern.compile("x\\p{XDigit}{2}|\\d{3}");

  private static final List<String> COMPARISONS = List.of("!=", ">=", "<=", "=", "<", ">");
  private static final List<String> UPDATES = List.of("=+=", "+=", "=+", ":=", "=:");

  static OpamFile parse(String text) {
    Cursor in = new Cursor(Decoding.normalize(text));
    OpamFile file = new OpamSyntax(in).body();
    if (!in.atEnd()) {
      throw in.expected("a field or a section");
    }
    return file;
  }

  private OpamFile body() {
    Map<String, Value> fields = new LinkedHashMap<>();
    Map<String, OpamFile> sections = new LinkedHashMap<>();
    for (skipBlanks(); !in.atEnd() && in.peek() != '}'; skipBlanks()) {
      String name = in.takeWhile(OpamSyntax::isWordPart);
      if (name.isEmpty()) {
        throw in.expected("a field or a section");
      }
      if (eat(":")) {
        fields.put(name, value());
        continue;
      }
      String key = in.peek() == '"' ? name + " " + string() : name;
      if (!eat("{")) {
        throw in.expected("':' or '{'");
      }
      sections.put(key, in.nested(this::body));
      in.expect("}");
    }
    return new OpamFile(fields, sections);
  }

  private Value value() {
    return in.nested(() -> joined("|", () -> joined("&", this::relation)));
  }

  private Value joined(String operator, Supplier<Value> operand) {
    List<Value> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (eat(operator));
    return operands.size() == 1 ? operands.get(0) : new Value.Logic(operator.equals("&"), operands);
  }

  private Value relation() {
    if (eat("!") || eat("?")) {
      String operator = in.since(in.position() - 1);
      return in.eat("=")
          ? new Value.Prefixed(operator + "=", atom())
          : new Value.Prefixed(operator, in.nested(this::relation));
    }
    Optional<String> prefix = operator(COMPARISONS);
    if (prefix.isPresent()) {
      return new Value.Prefixed(prefix.get(), atom());
    }
    Value left = atom();
    Optional<String> infix =
        left instanceof Value.Items
            ? Optional.empty()
            : operator(UPDATES).or(() -> operator(COMPARISONS));
    Value value = infix.isPresent() ? new Value.Relation(left, infix.get(), atom()) : left;
    return eat("{") ? new Value.Optioned(value, valuesUntil("}")) : value;
  }

  private Optional<String> operator(List<String> operators) {
    skipBlanks();
    Optional<String> found = operators.stream().filter(in::sees).findFirst();
    found.ifPresent(in::expect);
    return found;
  }

  private Value atom() {
    if (eat("[")) {
      return new Value.Items(valuesUntil("]"));
    }
    if (eat("(")) {
      return new Value.Items(valuesUntil(")"));
    }
    if (in.peek() == '"') {
      return new Value.Text(string());
    }
    int start = in.position();
    // A variable may belong to packages, as in ocaml:version or lwt+async:installed.
    while (isWordPart(in.peek())
        || (in.position() > start && "+:".indexOf(in.peek()) >= 0 && isWordPart(in.peek(1)))) {
      in.next();
    }
    if (in.position() == start) {
      throw in.expected("a value");
    }
    return new Value.Word(in.since(start));
  }

  private List<Value> valuesUntil(String closing) {
    List<Value> values = new ArrayList<>();
    while (!eat(closing)) {
      if (in.atEnd()) {
        throw in.expected("'" + closing + "'");
      }
      values.add(value());
    }
    return values;
  }

  private String string() {
    int start = in.position();
    String quotes = in.sees("\"\"\"") ? "\"\"\"" : "\"";
    in.expect(quotes);
    StringBuilder text = new StringBuilder();
    while (!in.eat(quotes)) {
      if (in.atEnd()) {
        throw in.errorAt(start, "expected this string to end, found the end of the text");
      }
      char c = in.next();
      text.append(c == '\\' ? escape() : String.valueOf(c));
    }
    return text.toString();
  }

  private String escape() {
    int start = in.position();
    char c = in.next();
    if (c == '\n') {
      in.skipWhile(space -> space == ' ' || space == '\t');
      return "";
    }
    if (c == 'x' || (c >= '0' && c <= '9')) {
      in.moveTo(start + 3);
      String code = in.since(start);
      if (!NUMERIC_ESCAPE.matcher(code).matches()) {
        throw in.errorAt(
            start, "expected three decimal digits or x and two hexadecimal ones after '\\'");
      }
      return Character.toString(
          c == 'x' ? Integer.parseInt(code.substring(1), 16) : Integer.parseInt(code));
    }
    int control = "nrtb".indexOf(c);
    return String.valueOf(control < 0 ? c : "\n\r\t\b".charAt(control));
  }

  private boolean eat(String token) {
    skipBlanks();
    return in.eat(token);
  }

  private void skipBlanks() {
    for (in.skipSpace(); in.sees("#") || in.sees("(*"); in.skipSpace()) {
      if (in.sees("#")) {
        in.skipWhile(c -> c != '\n');
      } else {
        skipComment();
      }
    }
  }

  private void skipComment() {
    int start = in.position();
    int depth = 0;
    do {
      if (in.atEnd()) {
        throw in.errorAt(start, "expected this comment to end, found the end of the text");
      }
      if (in.eat("(*")) {
        depth++;
      } else if (in.eat("*)")) {
        depth--;
      } else {
        in.next();
      }
    } while (depth > 0);
  }

  private static boolean isWordPart(int c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '_');
  }
}
