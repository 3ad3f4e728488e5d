package guiximport.importer.hexpm;

import guiximport.text.Cursor;
import guiximport.text.Data;
import guiximport.text.Decoding;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a file of Erlang terms, such as rebar.config. Tuples and lists are sequences, a map is a
 * sequence of pairs, and atoms, numbers, strings and binaries are texts.
 */
final class ErlangTerms {
  /** One byte of a binary, such as {@code 195}. */
  private static final Pattern BYTE = Pattern.compile("\\d{1,3}");

  private final Cursor cursor;

  private ErlangTerms(String text) {
    this.cursor = new Cursor(text);
  }

  /** The sequence of the file's terms. */
  static Data parse(String text) {
    ErlangTerms reader = new ErlangTerms(text);
    List<Data> terms = new ArrayList<>();
    for (reader.skipBlanks(); !reader.cursor.atEnd(); reader.skipBlanks()) {
      terms.add(reader.term());
      reader.cursor.expect(".");
    }
    return sequence(terms);
  }

  /** The value of the pair {@code {key, Value}} in a list, and so on down a path of keys. */
  static Data value(Data list, String... path) {
    Data value = list;
    for (String key : path) {
      value =
          value.items().stream()
              .map(Data::items)
              .filter(pair -> pair.size() == 2 && pair.get(0).text().equals(key))
              .map(pair -> pair.get(1))
              .findFirst()
              .orElse(Data.absent());
    }
    return value;
  }

  private Data term() {
    skipBlanks();
    Data term = cursor.nested(this::bareTerm);
    skipBlanks();
    return term;
  }

  private Data bareTerm() {
    if (cursor.eat("{")) {
      return sequence(items("}", this::term));
    }
    if (cursor.eat("[")) {
      return sequence(items("]", this::term));
    }
    if (cursor.eat("#{")) {
      return sequence(items("}", this::association));
    }
    return new Data.Text(cursor.eat("<<") ? binary() : scalar(), 0, 0);
  }

  private <T> List<T> items(String closing, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    skipBlanks();
    if (!cursor.eat(closing)) {
      do {
        items.add(item.get());
      } while (cursor.eat(",") || cursor.eat("|"));
      cursor.expect(closing);
    }
    return items;
  }

  private Data association() {
    Data key = term();
    cursor.expect("=>");
    return sequence(List.of(key, term()));
  }

  /** Text outside Latin-1 is printed either with {@code /utf8} or as a row of bytes. */
  private String binary() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    items(">>", this::segment).forEach(bytes::writeBytes);
    return Decoding.lenient(bytes.toByteArray());
  }

  private byte[] segment() {
    skipBlanks();
    boolean quoted = cursor.sees("\"");
    String text = scalar();
    boolean unicode = cursor.eat("/utf8");
    skipBlanks();
    if (!quoted && BYTE.matcher(text).matches()) {
      return new byte[] {(byte) Integer.parseInt(text)};
    }
    return text.getBytes(
        unicode || text.chars().anyMatch(c -> c > 0xff)
            ? StandardCharsets.UTF_8
            : StandardCharsets.ISO_8859_1);
  }

  private String scalar() {
    if (cursor.sees("'")) {
      return quoted('\'');
    }
    if (cursor.sees("\"")) {
      StringBuilder adjacent = new StringBuilder();
      for (; cursor.sees("\""); skipBlanks()) {
        adjacent.append(quoted('"'));
      }
      return adjacent.toString();
    }
    int start = cursor.position();
    if (cursor.eat("$")) {
      cursor.eat("\\");
      character("a character");
    }
    while (Character.isLetterOrDigit(cursor.peek())
        || "_@#+-".indexOf(cursor.peek()) >= 0
        || (cursor.peek() == '.' && Character.isLetterOrDigit(cursor.peek(1)))) {
      cursor.next();
    }
    if (cursor.position() == start) {
      throw cursor.expected("a term");
    }
    return cursor.since(start);
  }

  private String quoted(char quote) {
    StringBuilder text = new StringBuilder();
    cursor.next();
    for (char c = character("a closing quote"); c != quote; c = character("a closing quote")) {
      text.append(c == '\\' ? unescaped(character("an escape")) : c);
    }
    return text.toString();
  }

  private static char unescaped(char letter) {
    return switch (letter) {
      case 'n' -> '\n';
      case 'r', 's', 't' -> ' ';
      default -> letter;
    };
  }

  private char character(String expected) {
    if (cursor.atEnd()) {
      throw cursor.expected(expected);
    }
    return cursor.next();
  }

  private void skipBlanks() {
    for (cursor.skipSpace(); cursor.sees("%"); cursor.skipSpace()) {
      cursor.skipWhile(c -> c != '\n');
    }
  }

  private static Data sequence(List<Data> items) {
    return new Data.Sequence(items, 0, 0);
  }
}
