package guiximport.importer.go;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A Go source file.
 *
 * @param constraint its build constraint, or ""
 * @param comment the comment that touches the package clause, without its markers
 * @param cgo the arguments of its {@code #cgo} lines
 * @param headers what the C code in its comments includes on GNU/Linux
 * @param whole whether a declaration follows the imports, which shows that none was cut off
 */
record GoFile(
    String constraint,
    String comment,
    String packageName,
    List<String> imports,
    List<String> cgo,
    List<String> headers,
    boolean whole,
    GoCode code) {
  /** A comment for tools, such as {@code go:generate stringer}. */
  private static final Pattern DIRECTIVE = Pattern.compile("[a-z0-9]+:[a-z0-9].*");

  /** Reads as much as is well formed. */
  static GoFile parse(String text) {
    return new Reader(new Cursor(text)).file(imports -> GoCodeReader.read(text, imports));
  }

  /** The same as far as the last import. */
  static GoFile parseTop(String text) {
    return new Reader(new Cursor(text)).file(imports -> GoCode.NONE);
  }

  private static final class Reader {
    private final Cursor in;
    private final List<String> imports = new ArrayList<>();
    private final List<String> cgo = new ArrayList<>();
    private final List<String> headers = new ArrayList<>();
    private final List<String> oldConstraints = new ArrayList<>();
    private final List<String> commentLines = new ArrayList<>();
    private String constraint = "";
    private String packageName = "";

    Reader(Cursor in) {
      this.in = in;
    }

    GoFile file(Function<List<String>, GoCode> code) {
      String comment = "";
      boolean whole = false;
      try {
        skipComments();
        comment = String.join("\n", commentLines);
        in.expect("package");
        packageName = word();
        String keyword = word();
        for (; keyword.equals("import"); keyword = word()) {
          declaration(List.copyOf(commentLines));
        }
        whole = !keyword.isEmpty();
      } catch (SyntaxException e) {
        // A template, or a file that was cut short: what came before still counts.
      }
      return new GoFile(
          constraint.isEmpty() ? BuildConstraints.ofOldLines(oldConstraints) : constraint,
          comment,
          packageName,
          imports,
          cgo,
          headers,
          whole,
          code.apply(imports));
    }

    private void declaration(List<String> comment) {
      skipComments();
      if (!in.eat("(")) {
        specification(comment);
        return;
      }
      for (skipComments(); !in.eat(")"); skipComments()) {
        specification(commentLines.isEmpty() ? comment : List.copyOf(commentLines));
      }
    }

    private void specification(List<String> comment) {
      if (!in.eat(".")) {
        word();
      }
      skipComments();
      String path = GoStrings.read(in);
      imports.add(path);
      if (path.equals("C")) {
        headers.addAll(Cgo.headers(comment));
      }
    }

    private String word() {
      skipComments();
      return in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_');
    }

    /** Steps to the next token, leaving the comment that touches it in {@code commentLines}. */
    private void skipComments() {
      commentLines.clear();
      while (true) {
        String gap = in.takeWhile(c -> Character.isWhitespace(c) || c == ';');
        if (gap.indexOf('\n') != gap.lastIndexOf('\n')) {
          commentLines.clear();
        }
        if (in.eat("//")) {
          lineComment(in.takeWhile(c -> c != '\n'));
        } else if (in.eat("/*")) {
          in.takeUntil("*/").lines().forEach(this::commentLine);
        } else {
          return;
        }
      }
    }

    private void lineComment(String text) {
      if (packageName.isEmpty() && text.startsWith("go:build")) {
        constraint = text.substring("go:build".length());
      } else if (packageName.isEmpty() && text.strip().startsWith("+build ")) {
        oldConstraints.add(text.strip().substring("+build ".length()));
      } else if (!DIRECTIVE.matcher(text).matches()) {
        commentLine(text.startsWith(" ") ? text.substring(1) : text);
      }
    }

    private void commentLine(String text) {
      commentLines.add(text);
      if (text.strip().startsWith("#cgo ")) {
        cgo.add(text.strip().substring("#cgo ".length()));
      }
    }
  }

  GoFile needing(List<String> otherImports, List<String> otherCgo, List<String> otherHeaders) {
    return new GoFile(
        constraint, comment, packageName, otherImports, otherCgo, otherHeaders, whole, code);
  }
}
