package guiximport.importer.gnu;

import guiximport.text.Cursor;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a configure.ac asks for, without expanding or running anything. */
final class ConfigureScript {
  /** Such as {@code AC_MSG_ERROR}. */
  private static final Pattern MACRO_NAME = Pattern.compile("[A-Z\\d]+_[A-Z\\d_]+");

  /** A comment of the shell, or M4's {@code dnl}. */
  private static final Pattern COMMENT = Pattern.compile("(?m)(^[ \\t]*#|\\bdnl\\b).*");

  private static final Map<String, String> MACROS =
      Table.pairs(ConfigureScript.class, "macros.tsv");
  private static final Map<String, String> PROGRAMS =
      Table.pairs(ConfigureScript.class, "programs.tsv");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.+-]*");

  /**
   * A library, a pkg-config module or a program.
   *
   * @param plain whether it is asked for whatever happens, rather than used if it is there
   */
  record Check(String name, String macro, boolean plain) {}

  private ConfigureScript() {}

  static List<Check> checks(String text) {
    List<Check> checks = new ArrayList<>();
    scan(COMMENT.matcher(text).replaceAll(""), 0, checks);
    return checks;
  }

  private static void scan(String text, int nesting, List<Check> checks) {
    Cursor in = new Cursor(text);
    int branches = 0;
    boolean atCommand = true;
    while (!in.atEnd()) {
      String word = in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_');
      if (word.isEmpty()) {
        char c = in.next();
        atCommand = "\n;)".indexOf(c) >= 0 || (atCommand && Character.isWhitespace(c));
        continue;
      }
      if (atCommand) {
        branches =
            Math.max(
                0, branches + (word.matches("if|case") ? 1 : word.matches("fi|esac") ? -1 : 0));
      }
      atCommand = word.matches("then|else|do");
      List<String> arguments = in.eat("(") ? arguments(in) : List.of();
      call(word, arguments, nesting == 0 && branches == 0, checks);
      if (nesting < 8) {
        arguments.forEach(argument -> scan(argument, nesting + 1, checks));
      }
    }
  }

  /** Splits at the commas outside brackets and parentheses, as M4 does, up to the closing one. */
  private static List<String> arguments(Cursor in) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    int quotes = 0;
    for (int parentheses = 1; parentheses > 0 && !in.atEnd(); ) {
      char c = in.next();
      quotes = Math.max(0, quotes + (c == '[' ? 1 : c == ']' ? -1 : 0));
      parentheses += quotes > 0 ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (parentheses == 0 || (c == ',' && quotes == 0 && parentheses == 1)) {
        String written = argument.toString().strip();
        arguments.add(
            written.startsWith("[") && written.endsWith("]")
                ? written.substring(1, written.length() - 1).strip()
                : written);
        argument.setLength(0);
      } else {
        argument.append(c);
      }
    }
    return arguments;
  }

  private static void call(
      String macro, List<String> arguments, boolean always, List<Check> checks) {
    IntFunction<String> argument = index -> index < arguments.size() ? arguments.get(index) : "";
    // Even an optional module is looked for with pkg-config, and is silently missed without it.
    names(MACROS.getOrDefault(macro, ""))
        .forEach(name -> checks.add(new Check(name, macro, always || name.equals("pkg-config"))));
    String ifAbsent = argument.apply(3);
    boolean fatal = ifAbsent.contains("AC_MSG_ERROR") || ifAbsent.contains("AC_MSG_FAILURE");
    switch (macro) {
      case "PKG_CHECK_MODULES" ->
          names(argument.apply(1))
              .forEach(
                  name ->
                      checks.add(new Check(name, macro, always && (fatal || ifAbsent.isEmpty()))));
      case "AC_CHECK_LIB" ->
          names(argument.apply(0))
              .forEach(name -> checks.add(new Check(name, macro, always && fatal)));
      case "AC_SEARCH_LIBS" ->
          names(argument.apply(1))
              .limit(1)
              .forEach(name -> checks.add(new Check(name, macro, always && fatal)));
      case "AC_CHECK_PROG",
          "AC_CHECK_PROGS",
          "AC_PATH_PROG",
          "AC_PATH_PROGS",
          "AC_PATH_TOOL",
          "AM_MISSING_PROG" ->
          names(argument.apply(1))
              .filter(PROGRAMS::containsKey)
              .forEach(
                  name -> checks.add(new Check(PROGRAMS.getOrDefault(name, name), macro, always)));
      default -> {}
    }
  }

  /** The literal names in a list, less comparisons, versions and variables. */
  private static Stream<String> names(String list) {
    return list.isEmpty()
        ? Stream.of()
        : Stream.of(list.split("[\\s,\\[\\]\"\\\\]+"))
            .filter(word -> NAME.matcher(word).matches() && !MACRO_NAME.matcher(word).matches());
  }
}
