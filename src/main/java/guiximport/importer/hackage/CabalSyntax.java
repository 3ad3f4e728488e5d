package guiximport.importer.hackage;

import static java.util.stream.Collectors.joining;

import guiximport.text.Cursor;
import guiximport.text.Decoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the fields and sections of a Cabal file, whether laid out by indentation or with braces.
 */
final class CabalSyntax {
  private static final int MID_LINE = -1;

  private final String text;
  private final Cursor in;
  private final int[] lineStarts;

  private CabalSyntax(String text) {
    this.text = text;
    this.in = new Cursor(text);
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  static List<Stanza> parse(String text) {
    CabalSyntax syntax = new CabalSyntax(Decoding.normalize(text).replace('\u00A0', ' '));
    List<Stanza> stanzas = syntax.block(0);
    if (!syntax.in.atEnd()) {
      throw syntax.in.expected("a field or a section");
    }
    return stanzas;
  }

  private List<Stanza> block(int leastIndentation) {
    List<Stanza> stanzas = new ArrayList<>();
    for (skipBlanks(); !in.atEnd() && in.peek() != '}'; skipBlanks()) {
      int indentation = indentation();
      if (indentation != MID_LINE && indentation < leastIndentation) {
        break;
      }
      String name =
          in.takeWhile(c -> Character.isLetterOrDigit(c) || "-_.'".indexOf(c) >= 0)
              .toLowerCase(Locale.ROOT);
      if (name.isEmpty()) {
        throw in.expected("a field or a section");
      }
      skipSpaces();
      stanzas.add(
          in.eat(":") ? field(name, indentation) : in.nested(() -> section(name, indentation)));
    }
    return stanzas;
  }

  private Stanza field(String name, int indentation) {
    skipSpaces();
    int start = in.position();
    skipBlanks();
    if (in.eat("{")) {
      return located(name, in.position(), withoutComments(in.takeUntil("}")));
    }
    in.moveTo(start);
    if (indentation == MID_LINE) {
      return located(name, start, in.takeWhile(c -> "{}\n".indexOf(c) < 0));
    }
    int end;
    do {
      in.skipWhile(c -> c != '\n');
      end = in.position();
      skipBlanks();
    } while (!in.atEnd() && indentation() > indentation);
    return located(name, start, withoutComments(text.substring(start, end)));
  }

  private Stanza section(String keyword, int indentation) {
    int start = in.position();
    while (!in.atEnd() && "{}\n".indexOf(in.peek()) < 0 && !in.sees("--")) {
      in.next();
    }
    Stanza.Field header = located(keyword, start, in.since(start));
    skipBlanks();
    if (indentation != MID_LINE && in.peek() != '{') {
      return new Stanza.Section(header, block(indentation + 1));
    }
    in.expect("{");
    List<Stanza> body = block(0);
    in.expect("}");
    return new Stanza.Section(header, body);
  }

  /** A comment leaves its two hyphens, so that the value's lines keep their numbers. */
  private static String withoutComments(String value) {
    return Stream.of(value.split("\n", -1))
        .map(line -> line.stripLeading().startsWith("--") ? "--" : line)
        .collect(joining("\n"));
  }

  private Stanza.Field located(String name, int offset, String value) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Stanza.Field(name, value, line + 1, offset - lineStarts[line] + 1);
  }

  /** As for Cabal, a tab is one column wide. */
  private int indentation() {
    int start = in.position();
    while (start > 0 && isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start == 0 || text.charAt(start - 1) == '\n' ? in.position() - start : MID_LINE;
  }

  private void skipSpaces() {
    in.skipWhile(CabalSyntax::isSpace);
  }

  private void skipBlanks() {
    skipBlanks(in);
  }

  /** Steps over white space and comments. */
  static void skipBlanks(Cursor in) {
    for (in.skipSpace(); in.sees("--"); in.skipSpace()) {
      in.skipWhile(c -> c != '\n');
    }
  }

  private static boolean isSpace(int c) {
    return c != '\n' && Character.isWhitespace(c);
  }
}
