package guiximport.text;

import java.util.function.Supplier;

/** A parser's refusal, with the place where it gave up. */
public final class SyntaxException extends RuntimeException {
  private final String file;
  private final int line;
  private final int column;
  private final String reason;

  /** Lines and columns count from 1; line 0 means that the place is unknown. */
  public SyntaxException(int line, int column, String reason) {
    this("", line, column, reason);
  }

  private SyntaxException(String file, int line, int column, String reason) {
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** The error at an offset into the text being parsed. */
  public static SyntaxException at(CharSequence text, int offset, String reason) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < Math.min(offset, text.length()); i++) {
      if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return new SyntaxException(line, offset - lineStart + 1, reason);
  }

  /** Runs a parser, naming the file in any error. Parsers themselves see only text. */
  public static <T> T in(String file, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (SyntaxException e) {
      throw e.in(file);
    }
  }

  /** This error in the named file, unless it has a file already. */
  public SyntaxException in(String name) {
    return file.isEmpty() ? new SyntaxException(name, line, column, reason) : this;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  public String reason() {
    return reason;
  }

  /** {@code FILE:LINE:COLUMN}, less what is unknown. */
  public String place() {
    String position = line == 0 ? "" : line + ":" + column;
    return file.isEmpty() || position.isEmpty() ? file + position : file + ":" + position;
  }

  @Override
  public String getMessage() {
    return place().isEmpty() ? reason : place() + ": " + reason;
  }
}
