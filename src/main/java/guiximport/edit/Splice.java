package guiximport.edit;

import static java.util.stream.Collectors.joining;

import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to a text. Whatever no change covers stays as it is, character for character. */
final class Splice {
  private static final Pattern MARGIN_COMMENT = Pattern.compile("[ \\t]*;[^\\r\\n]*");

  /** The rest of a line such as {@code zlib)) ;for the tests}. */
  private static final Pattern CLOSED_THEN_COMMENT = Pattern.compile("(\\)+)([ \\t]*;[^\\r\\n]*)");

  private record Edit(int start, int end, String replacement) {}

  private final String text;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  Splice(String text) {
    this.text = text;
    int first = text.indexOf('\n');
    this.lineEnd = first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
  }

  String text() {
    return text;
  }

  /**
   * Insertions at one place keep the order in which they were made. Line ends become the file's.
   */
  void insert(int offset, String addition) {
    replace(offset, offset, addition);
  }

  void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement.replace("\n", lineEnd)));
  }

  void replace(Syntax node, String replacement) {
    replace(node.start(), node.end(), replacement);
  }

  /** Removes an item and the space before it, unless a comment ends there. */
  void remove(int from, int to) {

    int start = from;
    while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    boolean afterComment = text.substring(lineStart(start), start).contains(";");
    int lineEnd = to;
    while (text.startsWith(" ", lineEnd)) {
      lineEnd++;
    }
    boolean endsLine =
        lineEnd == text.length() || text.charAt(lineEnd) == '\n' || text.charAt(lineEnd) == '\r';
    boolean keepBreak =
        !endsLine && (afterComment || (startsLine(from) && text.charAt(lineEnd) != ')'));
    replace(keepBreak ? from : start, keepBreak ? lineEnd : to, "");
  }

  /**
   * Removes an item of a list with the comment in its margin, which would otherwise pass to a
   * neighbour.
   */
  void removeWithComment(Syntax item, Syntax list) {
    int end = afterMarginComment(item.end());
    Matcher closed = CLOSED_THEN_COMMENT.matcher(text).region(item.end(), text.length());
    if (end == item.end() && startsLine(item.start()) && closed.lookingAt()) {
      replace(closed.start(2), closed.end(), "");
    }
    int next = end;
    while (next < list.end() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    if (list.children().indexOf(item) == 1
        && !startsLine(item.start())
        && text.charAt(next) != ')') {
      // What follows takes the place of the first item, so that the list stays aligned.
      replace(item.start(), next, "");
    } else {
      remove(item.start(), end);
    }
  }

  /** Adds a field of a package after another. */
  void addField(Syntax after, Sexp field) {
    insert(
        afterMarginComment(after.end()),
        alignedWith(after.start())
            + Printer.print(field, column(after.start()), List.of("package")));
  }

  /**
   * Adds text after the last item of a list. A comment behind the closing parentheses stays with
   * that item.
   */
  void append(Syntax list, String addition) {
    int end = list.children().get(list.children().size() - 1).end();
    Matcher closed = CLOSED_THEN_COMMENT.matcher(text).region(end, text.length());
    if (closed.lookingAt() && addition.startsWith("\n")) {
      replace(end, closed.end(), closed.group(2) + addition + closed.group(1));
    } else {
      insert(afterMarginComment(end), addition);
    }
  }

  /** Adds expressions to a list, each on a line of its own below the last item that starts one. */
  void append(Syntax list, List<Sexp> items, int usualIndent) {
    int column =
        list.children().stream()
            .skip(1)
            .filter(item -> startsLine(item.start()))
            .map(item -> column(item.start()))
            .reduce((earlier, later) -> later)
            .orElse(usualIndent);
    append(
        list,
        items.stream()
            .map(
                item ->
                    "\n" + " ".repeat(column) + Printer.print(item, column, List.of(list.head())))
            .collect(joining()));
  }

  /** Puts a comment above what starts at an offset, unless the comment is empty. */
  void commentAbove(int offset, String comment) {
    if (!comment.isEmpty()) {
      insert(
          offset,
          Printer.print(Sexp.comment(comment), column(offset), List.of()) + alignedWith(offset));
    }
  }

  /** Where the comment lines that stand right above an offset start, or else the offset. */
  int aboveComments(int offset) {
    int start = offset;
    while (startsLine(start) && lineStart(start) > 1) {
      int previous = lineStart(lineStart(start) - 1);
      String line = text.substring(previous, lineStart(start));
      if (!line.stripLeading().startsWith(";") || line.indexOf(';') != column(offset)) {
        break;
      }
      start = previous + line.indexOf(';');
    }
    return start;
  }

  int lineStart(int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1) + 1, text.startsWith("\uFEFF") ? 1 : 0);
  }

  int column(int offset) {
    return offset - lineStart(offset);
  }

  String restOfLine(int offset) {
    return text.substring(offset).lines().findFirst().orElse("");
  }

  boolean startsLine(int offset) {
    return text.substring(lineStart(offset), offset).isBlank();
  }

  /** A line break, and the indentation that reaches the column of an offset. */
  String alignedWith(int offset) {
    return "\n" + " ".repeat(column(offset));
  }

  /** The end of the comment that follows an offset on its line, or else the offset. */
  int afterMarginComment(int offset) {
    Matcher comment = MARGIN_COMMENT.matcher(text).region(offset, text.length());
    return comment.lookingAt() ? comment.end() : offset;
  }

  String apply() {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Edit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
            .toList()) {
      out.append(text, from, Math.max(from, edit.start())).append(edit.replacement());
      from = Math.max(from, edit.end());
    }
    return out.append(text, from, text.length()).toString();
  }
}
