package guiximport.importer.go;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tokens of a Go file, less its comments, with the semicolons that the grammar implies. */
final class GoTokens {
  enum Kind {
    WORD,
    STRING,
    NUMBER,
    CHARACTER,
    MARK
  }

  /** The text of a string is its value. */
  record Token(Kind kind, String text, int line) {}

  private static final Token NOTHING = new Token(Kind.MARK, "", 0);
  private static final String EMBED = "go:embed ";

  private final List<Token> tokens = new ArrayList<>();
  private final Map<Integer, Integer> closers = new HashMap<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<String> embeds = new ArrayList<>();
  private int line = 1;

  /** Reads as much as is well formed. */
  GoTokens(String text) {
    Cursor in = new Cursor(text);
    try {
      while (!in.atEnd()) {
        int start = in.position();
        step(in);
        for (int at = start; at < in.position(); at++) {
          line += text.charAt(at) == '\n' ? 1 : 0;
        }
      }
    } catch (SyntaxException e) {
      // A template, or a file that was cut short: what came before still counts.
    }
  }

  int size() {
    return tokens.size();
  }

  /** Beyond either end there are empty marks. */
  Token get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
  }

  /** Whether these words and marks start at the index. */
  boolean sees(int index, String... texts) {
    for (int ahead = 0; ahead < texts.length; ahead++) {
      Token token = get(index + ahead);
      if (token.kind() == Kind.STRING || !token.text().equals(texts[ahead])) {
        return false;
      }
    }
    return true;
  }

  boolean isWord(int index) {
    return get(index).kind() == Kind.WORD;
  }

  /** The index of the next token, or of the one after the bracket that closes this one. */
  int after(int index) {
    return closers.getOrDefault(index, index) + 1;
  }

  /** The first index from {@code from} that has the mark outside brackets; else {@code end}. */
  int find(String mark, int from, int end) {
    int at = from;
    while (at < end && !sees(at, mark)) {
      at = after(at);
    }
    return Math.min(at, end);
  }

  /** A run of tokens, whose end is not part of it. */
  record Span(int start, int end) {}

  /** The items between a bracket and its partner, which the separator divides. */
  List<Span> items(int bracket, String separator) {
    List<Span> items = new ArrayList<>();
    int end = after(bracket) - 1;
    for (int start = bracket + 1; start < end; ) {
      int stop = find(separator, start, end);
      items.add(new Span(start, stop));
      start = stop + 1;
    }
    return items;
  }

  /** The patterns of the {@code //go:embed} lines. */
  List<String> embeds() {
    return embeds;
  }

  private void step(Cursor in) {
    if (in.eat("\n")) {
      endLine();
    } else if (Character.isWhitespace(in.peek())) {
      in.next();
    } else if (in.eat("//")) {
      comment(in.takeWhile(c -> c != '\n'));
    } else if (in.eat("/*")) {
      in.takeUntil("*/");
    } else if (GoStrings.startsAt(in)) {
      add(Kind.STRING, GoStrings.read(in));
    } else if (in.eat("'")) {
      in.eat("\\");
      in.next();
      add(Kind.CHARACTER, "'" + in.takeUntil("'"));
    } else if (Character.isDigit(in.peek())) {
      add(Kind.NUMBER, in.takeWhile(c -> isWordPart(c) || c == '.'));
    } else if (isWordPart(in.peek())) {
      add(Kind.WORD, in.takeWhile(GoTokens::isWordPart));
    } else {
      mark(in.eat("...") ? "..." : in.eat(":=") ? ":=" : String.valueOf(in.next()));
    }
  }

  private static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private void comment(String text) {
    if (text.startsWith(EMBED)) {
      Cursor in = new Cursor(text.substring(EMBED.length()));
      for (in.skipSpace(); !in.atEnd(); in.skipSpace()) {
        embeds.add(
            GoStrings.startsAt(in)
                ? GoStrings.read(in)
                : in.takeWhile(c -> !Character.isWhitespace(c)));
      }
    }
  }

  private void endLine() {
    Token last = get(tokens.size() - 1);
    if (last.kind() != Kind.MARK || isCloser(last.text())) {
      add(Kind.MARK, ";");
    }
  }

  private void mark(String text) {
    if ("([{".contains(text)) {
      open.push(tokens.size());
    } else if (isCloser(text) && !open.isEmpty()) {
      closers.put(open.pop(), tokens.size());
    }
    add(Kind.MARK, text);
  }

  private static boolean isCloser(String mark) {
    return mark.length() == 1 && ")]}".contains(mark);
  }

  private void add(Kind kind, String text) {
    tokens.add(new Token(kind, text, line));
  }
}
