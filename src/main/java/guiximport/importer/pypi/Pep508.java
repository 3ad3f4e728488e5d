package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.text.Cursor;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses requirements and environment markers. */
final class Pep508 {
  /** The name and marker of a requirement whose version is malformed, such as {@code cog>=1.x}. */
  private static final Pattern LOOSE =
      Pattern.compile(
          "\\s*([A-Za-z0-9][\\w.-]*+(?:\\s*\\[[^\\]]*])?)\\s*+(?:[(<>=!~][^;]*)?(;.*)?");

  private final Cursor in;
  private final boolean inLock;

  private Pep508(String text, boolean inLock) {
    this.inLock = inLock;
    this.in = new Cursor(text);
  }

  static Requirement parse(String text) {
    return new Pep508(text, false).requirement();
  }

  static Marker parseMarker(String text) {
    Pep508 parser = new Pep508(text, false);
    return parser.finish(parser.any());
  }

  /** A marker of a lock file, which may be absent, and may ask for extras and groups. */
  static Marker parseMarker(Data field) {
    Pep508 parser = new Pep508(field.text(), true);
    try {
      return field.text().isBlank() ? Marker.always() : parser.finish(parser.any());
    } catch (SyntaxException e) {
      throw field.error("in the marker \"" + field.text() + "\", " + e.reason());
    }
  }

  /**
   * For upstream's lists: an old-style specifier is dropped, and what is no requirement skipped.
   */
  static List<Requirement> parseAll(Collection<String> lines) {
    List<Requirement> requirements = new ArrayList<>();
    for (String line : lines) {
      Matcher loose = LOOSE.matcher(line);
      attempt(line)
          .or(
              () ->
                  loose.matches()
                      ? attempt(loose.group(1) + requireNonNullElse(loose.group(2), ""))
                          .or(() -> attempt(loose.group(1)))
                      : Optional.empty())
          .ifPresent(requirements::add);
    }
    return requirements;
  }

  static Optional<Requirement> attempt(String line) {
    try {
      return Optional.of(parse(line));
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  private Requirement requirement() {
    String name = identifier("a project's name");
    List<String> extras = in.eat("[") ? extras() : List.of();
    in.skipSpace();
    String url = "";
    List<Specifier> specifiers = List.of();
    if (in.eat("@")) {
      in.skipSpace();
      url = in.takeWhile(c -> !Character.isWhitespace(c));
      if (url.isEmpty()) {
        throw in.expected("a URL after @");
      }
      // Back ends let the marker's semicolon follow without a space.
      if (url.endsWith(";") && !in.atEnd()) {
        url = url.substring(0, url.length() - 1);
        in.moveTo(in.position() - 1);
      }
    } else {
      boolean parenthesised = in.eat("(");
      specifiers = Specifier.parseAll(in);
      if (parenthesised) {
        in.expect(")");
      }
    }
    in.skipSpace();
    return finish(
        new Requirement(name, extras, specifiers, url, in.eat(";") ? any() : Marker.always()));
  }

  private <T> T finish(T value) {
    in.skipSpace();
    if (!in.atEnd()) {
      throw in.expected("the end of the requirement");
    }
    return value;
  }

  private List<String> extras() {
    List<String> extras = new ArrayList<>();
    in.skipSpace();
    if (in.eat("]")) {
      return extras;
    }
    do {
      extras.add(identifier("an extra's name"));
    } while (in.eat(","));
    in.expect("]");
    return extras;
  }

  private String identifier(String what) {
    in.skipSpace();
    if (!isAlphanumeric(in.peek())) {
      throw in.expected(what);
    }
    String name = in.takeWhile(c -> isAlphanumeric(c) || c == '-' || c == '_' || c == '.');
    if (!isAlphanumeric(name.charAt(name.length() - 1))) {
      throw in.expected("a letter or digit to end " + what);
    }
    in.skipSpace();
    return name;
  }

  private static boolean isAlphanumeric(int c) {
    return c < 128 && Character.isLetterOrDigit(c);
  }

  private Marker any() {
    List<Marker> parts = new ArrayList<>();
    do {
      parts.add(all());
    } while (keyword("or"));
    return parts.size() == 1 ? parts.get(0) : new Marker.Any(parts);
  }

  private Marker all() {
    List<Marker> parts = new ArrayList<>();
    do {
      parts.add(term());
    } while (keyword("and"));
    return parts.size() == 1 ? parts.get(0) : new Marker.All(parts);
  }

  private Marker term() {
    in.skipSpace();
    if (in.eat("(")) {
      Marker inner = in.nested(this::any);
      in.expect(")");
      return inner;
    }
    Marker.Operand left = operand();
    String operator =
        keyword("in")
            ? "in"
            : keyword("not") ? (keyword("in") ? "not in" : "") : Specifier.operator(in).orElse("");
    if (operator.isEmpty()) {
      throw in.expected("a comparison, 'in' or 'not in'");
    }
    return new Marker.Comparison(left, operator, operand());
  }

  private Marker.Operand operand() {
    in.skipSpace();
    if (in.peek() == '"' || in.peek() == '\'') {
      return new Marker.Operand(false, in.takeUntil(String.valueOf(in.next())));
    }
    int start = in.position();
    // PEP 345 spelt these with dots.
    String name = in.takeWhile(c -> isAlphanumeric(c) || c == '_' || c == '.').replace('.', '_');
    String variable = name.equals("python_implementation") ? "platform_" + name : name;
    Marker.Operand operand = new Marker.Operand(true, variable);
    if (!operand.isExtra()
        && !(inLock && operand.isSet())
        && Python.DEFAULT.value(variable).isEmpty()) {
      throw name.isEmpty()
          ? in.expected("a marker variable or a string")
          : in.errorAt(
              start, "expected a marker variable or a string, found '" + in.since(start) + "'");
    }
    return operand;
  }

  private boolean keyword(String word) {
    in.skipSpace();
    return in.sees(word)
        && !isAlphanumeric(in.peek(word.length()))
        && in.peek(word.length()) != '_'
        && in.eat(word);
  }
}
