package guiximport.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Prints expressions as {@code guix style} would. All quoting and indentation happens here. */
public final class Printer {
  /** What would end a comment, or drive a terminal. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private static final int WIDTH = 78;
  private static final int LONG_LIST = 5;

  private final StringBuilder out = new StringBuilder();
  private int column;
  private boolean inComment;

  private Printer(int column) {
    this.column = column;
  }

  public static String print(Sexp expression) {
    return print(expression, 0, List.of());
  }

  /** Prints an expression that starts at a column, within forms named innermost first. */
  public static String print(Sexp expression, int column, List<String> context) {
    Printer printer = new Printer(column);
    printer.expression(expression, context);
    return printer.out.toString();
  }

  private void expression(Sexp value, List<String> context) {
    Optional<Shorthand> shorthand = Shorthand.of(value);
    if (shorthand.isPresent()) {
      write(shorthand.get().prefix);
      expression(value.items().get(1), context);
    } else if (value instanceof Sexp.Form form) {
      form(form, context);
    } else if (value instanceof Sexp.Vector) {
      write("#");
      form(new Sexp.Form(value.items(), null), context);
    } else if (value instanceof Sexp.Comment comment) {
      comment(comment);
    } else {
      write(atom(value, context));
    }
  }

  private void form(Sexp.Form form, List<String> outer) {
    int open = column;
    int indent = open + 1;
    write("(");
    if (!form.items().isEmpty()) {
      String head = form.head();
      List<String> context = new ArrayList<>(outer.subList(0, Math.min(2, outer.size())));
      context.add(0, head);
      Sexp first = form.items().get(0);
      expression(first, outer);
      List<Sexp> arguments = form.rest();
      OptionalInt kept = Layout.keptArguments(head, outer);
      if (kept.isPresent()) {
        indent = open + 2;
        int count = Math.min(kept.getAsInt(), arguments.size());
        for (Sexp argument : arguments.subList(0, count)) {
          item(argument, false, column + 1, context);
        }
        items(arguments.subList(count, arguments.size()), true, false, indent, context);
      } else {
        boolean broken =
            Layout.breaksAfterHead(head, outer)
                || (first instanceof Sexp.Form && Shorthand.of(first).isEmpty());
        if (!broken && !head.isEmpty() && !overflows(arguments, context)) {
          indent = column + 1;
        }
        items(arguments, broken, isLong(arguments), indent, context);
      }
      if (form.tail() != null) {
        item(new Sexp.Literal("."), false, indent, context);
        item(form.tail(), false, indent, context);
      }
    }
    if (inComment) {
      newline(indent);
    }
    write(")");
  }

  private static boolean isLong(List<Sexp> arguments) {
    return arguments.stream().filter(item -> !(item instanceof Sexp.Comment)).count() > LONG_LIST;
  }

  private boolean overflows(List<Sexp> arguments, List<String> context) {
    for (Sexp argument : arguments) {
      if ((argument instanceof Sexp.Text || argument instanceof Sexp.Symbol)
          && column + 1 + width(atom(argument, context)) >= WIDTH) {
        return true;
      }
    }
    return false;
  }

  private void items(
      List<Sexp> items, boolean breakFirst, boolean onePerLine, int indent, List<String> context) {
    Sexp previous = null;
    for (Sexp item : items) {
      boolean startsLine;
      if (previous == null) {
        startsLine = breakFirst;
      } else if (previous instanceof Sexp.Keyword && !(item instanceof Sexp.Keyword)) {
        startsLine = item.head().equals("gexp") && Layout.within(context, "list", "arguments");
      } else {
        startsLine = onePerLine || item instanceof Sexp.Form || item instanceof Sexp.Keyword;
      }
      if (item instanceof Sexp.Comment comment) {
        startsLine = !comment.margin() && (previous != null || breakFirst || column >= indent);
      }
      item(item, startsLine, indent, context);
      previous = item;
    }
  }

  private void item(Sexp item, boolean startsLine, int indent, List<String> context) {
    if (startsLine || inComment || !fits(item, context)) {
      newline(indent);
    } else {
      write(" ");
    }
    expression(item, context);
  }

  private boolean fits(Sexp item, List<String> context) {
    if (item instanceof Sexp.Comment) {
      return true;
    }
    if (item instanceof Sexp.Form || item instanceof Sexp.Vector) {
      return column + 1 < WIDTH;
    }
    return column + 1 + width(atom(item, context)) <= WIDTH;
  }

  /** Fills a comment, so that no character of its text can end it or reach a terminal. */
  private void comment(Sexp.Comment comment) {
    int indent = column;
    write(comment.margin() ? ";" : ";;");
    boolean first = true;
    for (String word : UNPRINTABLE.matcher(comment.text()).replaceAll(" ").strip().split(" ")) {
      if (!first && !comment.margin() && !word.isEmpty() && column + 1 + width(word) > WIDTH) {
        newline(indent);
        write(";;");
      }
      write(first && comment.margin() ? word : " " + word);
      first = false;
    }
    inComment = true;
  }

  private static String atom(Sexp atom, List<String> context) {
    if (atom instanceof Sexp.Text text) {
      return Atoms.writeString(text.value(), Layout.isProse(text.value(), context));
    }
    if (atom instanceof Sexp.Symbol symbol) {
      return Atoms.writeSymbol(symbol.name());
    }
    if (atom instanceof Sexp.Keyword keyword) {
      return "#:" + Atoms.writeSymbol(keyword.name());
    }
    return ((Sexp.Literal) atom).spelling();
  }

  private static int width(String text) {
    int widest = 0;
    for (String line : text.split("\n", -1)) {
      widest = Math.max(widest, line.codePointCount(0, line.length()));
    }
    return widest;
  }

  private void newline(int indent) {
    while (inComment && out.charAt(out.length() - 1) == ' ') {
      out.setLength(out.length() - 1);
    }
    out.append('\n').append(" ".repeat(indent));
    column = indent;
    inComment = false;
  }

  private void write(String text) {
    out.append(text);
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart > 0 ? 0 : column) + text.codePointCount(lineStart, text.length());
  }
}
