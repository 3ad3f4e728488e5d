package guiximport.importer.pypi;

import guiximport.importer.pypi.Value.Entries;
import guiximport.importer.pypi.Value.Items;
import guiximport.importer.pypi.Value.Text;
import guiximport.importer.pypi.Value.Truth;
import guiximport.importer.pypi.Value.Unknown;
import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out one Python expression from its literals. What it cannot follow is unknown. */
final class Expression {
  /** The start of a string, such as {@code r"} or {@code f'''}. */
  private static final Pattern OPENING = Pattern.compile("(?i)([rbuf]{0,2})(\"\"\"|'''|\"|')");

  /** The start of a keyword argument, such as {@code name=}. */
  private static final Pattern KEYWORD = Pattern.compile("(\\w++) ?=(?!=)");

  /** A field of an f-string, such as <code>{NAME}</code>. */
  private static final Pattern FIELD = Pattern.compile("\\{([^{}]*+)}");

  /** A slice from the start, such as {@code :2]}. */
  private static final Pattern HEAD_SLICE = Pattern.compile("0?:(\\d)]");

  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("==", "!=", "<=", ">=", "<", ">", "in ", "not in "),
          List.of("+", "|"),
          List.of("%"));

  private final String code;
  private final Cursor in;
  private final Function<String, Value> names;
  private final BiConsumer<String, Entries> calls;

  private Expression(
      String code, Function<String, Value> names, BiConsumer<String, Entries> calls) {
    this.code = code;
    this.in = new Cursor(code);
    this.names = names;
    this.calls = calls;
  }

  /** {@code calls} is told of each function that is called, with its keyword arguments. */
  static Value evaluate(
      String code, Function<String, Value> names, BiConsumer<String, Entries> calls) {
    Expression parser = new Expression(code, names, calls);
    try {
      Value first = parser.item(",");
      return parser.eat(",") ? Value.items(Stream.of(first, parser.sequence(""))) : first;
    } catch (SyntaxException e) {
      return Value.unknown(code, Stream.of());
    }
  }

  /** An expression up to a closing bracket or one of {@code ends}, whatever it is made of. */
  private Value item(String ends) {
    in.skipSpace();
    int start = in.position();
    Value value = in.nested(this::conditional);
    List<Value> parts = new ArrayList<>(List.of(value));
    in.skipSpace();
    int understood = in.position();
    while (!in.atEnd() && (")]}" + ends).indexOf(in.peek()) < 0) {
      int before = in.position();
      parts.add(in.nested(this::postfix));
      in.moveTo(Math.max(in.position(), before + 1));
      in.skipSpace();
    }
    return in.position() == understood ? value : unknown(start, parts);
  }

  private Value conditional() {
    int start = in.position();
    Value value = logical("or");
    if (!eatWord("if")) {
      return value;
    }
    Value condition = logical("or");
    Value otherwise =
        eatWord("else") ? in.nested(this::conditional) : unknown(start, List.of(value));
    return condition
        .truth()
        .map(holds -> holds ? value : otherwise)
        .orElse(unknown(start, List.of(value, otherwise)));
  }

  private Value logical(String word) {
    int start = in.position();
    boolean any = word.equals("or");
    Value left = any ? logical("and") : negation();
    while (eatWord(word)) {
      Value right = any ? logical("and") : negation();
      if (left.truth().isPresent()) {
        left = left.truth().get() == any ? left : right;
      } else {
        left = right.equals(new Truth(any)) ? right : unknown(start, List.of(left, right));
      }
    }
    return left;
  }

  private Value negation() {
    int start = in.position();
    return eatWord("not")
        ? in.nested(this::negation)
            .truth()
            .<Value>map(holds -> new Truth(!holds))
            .orElseGet(() -> unknown(start, List.of()))
        : binary(0);
  }

  private Value binary(int level) {
    if (level == OPERATORS.size()) {
      return postfix();
    }
    int start = in.position();
    Value left = binary(level + 1);
    while (true) {
      Optional<String> operator = OPERATORS.get(level).stream().filter(this::eat).findFirst();
      if (operator.isEmpty()) {
        return left;
      }
      Value right = binary(level + 1);
      left =
          Operations.binary(left, operator.get(), right)
              .orElse(unknown(start, List.of(left, right)));
    }
  }

  private Value postfix() {
    in.skipSpace();
    int start = in.position();
    Value value = atom();
    Value owner = value;
    String name = in.position() - start > 80 ? "" : in.since(start).strip();
    for (boolean plain = true; ; plain = false) {
      if (eat(".")) {
        owner = value;
        name = word();
        value = Operations.member(owner, name).orElse(unknown(start, List.of(owner)));
      } else if (eat("[")) {
        value = subscript(start, value);
      } else if (eat("(")) {
        value = call(start, plain ? null : owner, name, value);
      } else {
        return value;
      }
    }
  }

  private Value subscript(int start, Value owner) {
    Matcher slice = ahead(HEAD_SLICE);
    if (owner instanceof Items list && slice.lookingAt()) {
      in.moveTo(slice.end());
      return Value.items(list.items().stream().limit(Integer.parseInt(slice.group(1))));
    }
    Value key = item("");
    in.expect("]");
    return (key instanceof Text text
            ? Operations.member(owner, text.text())
            : Optional.<Value>empty())
        .orElse(unknown(start, List.of(owner, key)));
  }

  /** A function whose result is known stands for that result. */
  private Value call(int start, @Nullable Value owner, String name, Value callee) {
    List<Value> arguments = new ArrayList<>();
    Map<String, Value> keywords = new LinkedHashMap<>();
    while (!eat(")")) {
      Matcher keyword = ahead(KEYWORD);
      if (keyword.lookingAt()) {
        in.moveTo(keyword.end());
        keywords.put(keyword.group(1), item(","));
      } else if (eat("**")) {
        spread(item(","), keywords);
      } else {
        eat("*");
        arguments.add(item(","));
      }
      separator(")");
    }
    calls.accept(name, new Entries(keywords));
    Optional<Value> result =
        owner == null
            ? Operations.function(name, arguments, new Entries(keywords))
            : Operations.method(owner, name, arguments);
    List<Value> parts = new ArrayList<>(arguments);
    parts.addAll(keywords.values());
    parts.add(callee);
    return result.orElse(callee.isKnown() ? callee : unknown(start, parts));
  }

  private Value atom() {
    int start = in.position();
    if (ahead(OPENING).lookingAt()) {
      return strings();
    }
    if (eat("[")) {
      return sequence("]");
    }
    if (eat("{")) {
      return braces();
    }
    if (eat("(")) {
      if (eat(")")) {
        return new Items(List.of());
      }
      Value first = item(",");
      separator(")");
      return code.charAt(in.position() - 1) != ',' && eat(")")
          ? first
          : Value.items(Stream.of(first, sequence(")")));
    }
    if (Character.isDigit(in.peek())) {
      return new Text(in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '.'));
    }
    String name = word();
    return switch (name) {
      case "" -> unknown(start, List.of());
      case "True", "False", "None" -> new Truth(name.equals("True"));
      default -> names.apply(name);
    };
  }

  private Value sequence(String closing) {
    List<Value> items = new ArrayList<>();
    while (closing.isEmpty() ? !in.atEnd() : !eat(closing)) {
      eat("*");
      items.add(item(","));
      separator(closing.isEmpty() ? "," : closing);
    }
    return Value.items(items.stream());
  }

  private Value braces() {
    Map<String, Value> entries = new LinkedHashMap<>();
    while (!eat("}")) {
      if (eat("**")) {
        spread(item(","), entries);
      } else {
        Value key = item(":,");
        if (!eat(":")) {
          separator("}");
          return Value.items(Stream.of(key, sequence("}")));
        }
        Value value = item(",");
        entries.put(
            key instanceof Text text ? text.text() : Entries.REST,
            key instanceof Text ? value : key);
      }
      separator("}");
    }
    return new Entries(entries);
  }

  private static void spread(Value value, Map<String, Value> into) {
    into.putAll(value instanceof Entries table ? table.entries() : Map.of(Entries.REST, value));
  }

  /** Strings that follow each other are one. */
  private Value strings() {
    int start = in.position();
    StringBuilder text = new StringBuilder();
    boolean known = true;
    for (Matcher opening = ahead(OPENING); opening.lookingAt(); opening = ahead(OPENING)) {
      in.moveTo(opening.end());
      String body = body(opening.group(2));
      if (opening.group(1).toLowerCase(Locale.ROOT).contains("f")) {
        body = FIELD.matcher(body).replaceAll(field -> Matcher.quoteReplacement(filled(field)));
        known &= !FIELD.matcher(body).find();
      }
      text.append(body);
    }
    return known ? Value.text(text.toString()) : unknown(start, List.of());
  }

  private String filled(MatchResult field) {
    return evaluate(field.group(1), names, calls) instanceof Text text && text.text().length() < 200
        ? text.text()
        : field.group();
  }

  private String body(String quote) {
    StringBuilder body = new StringBuilder();
    while (!in.eat(quote)) {
      char next = in.next();
      if (next != '\\') {
        body.append(next);
      } else if (!in.eat("\n")) {
        body.append(in.eat("n") ? '\n' : in.next());
      }
    }
    return body.toString();
  }

  private void separator(String closing) {
    if (!eat(",") && !in.sees(closing) && !(in.atEnd() && closing.equals(","))) {
      throw in.expected("'" + closing + "'");
    }
  }

  private Unknown unknown(int start, List<Value> parts) {
    return Value.unknown(
        code.substring(start, Math.min(in.position(), start + 100)).strip(),
        parts.stream().flatMap(Value::strings));
  }

  private Matcher ahead(Pattern pattern) {
    in.skipSpace();
    return pattern.matcher(code).region(in.position(), code.length());
  }

  private String word() {
    in.skipSpace();
    return in.takeWhile(Expression::isWordPart);
  }

  private boolean eat(String token) {
    in.skipSpace();
    return in.eat(token);
  }

  private boolean eatWord(String word) {
    in.skipSpace();
    return !isWordPart(in.peek(word.length())) && in.eat(word);
  }

  private static boolean isWordPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
