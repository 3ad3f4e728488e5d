package guiximport.importer.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the declarations and calls of a Go file. */
final class GoCodeReader {
  /** The calls worth keeping, such as {@code Errorf}, {@code Println} or {@code Command}. */
  private static final Pattern KEPT_CALL =
      Pattern.compile(
          ".*(?:f|ln)|(?i:.*(?:print|log|error|fatal|fail|skip|panic|debug|trace|warn|info).*)|Command(?:Context)?|Lookup\\w+|Dial\\w*|Get|Head|Post|UserHomeDir");

  /** A type that vet forbids to convert to a string, such as {@code uint16}. */
  private static final Pattern WIDE_INTEGER =
      Pattern.compile("u?int(?:16|64)?|int8|uint32|uintptr");

  /** A number that has the type int, such as {@code 42}. */
  private static final Pattern INTEGER = Pattern.compile("\\d+|0x\\p{XDigit}+");

  private final GoTokens tokens;
  private final Set<String> packages;
  private final Set<String> handles = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> members = new HashSet<>();
  private final Set<String> interfaces = new HashSet<>();
  private final Set<String> constants = new HashSet<>();
  private final Set<String> pathElements = new HashSet<>();
  private final List<GoCode.Routine> routines = new ArrayList<>();

  private GoCodeReader(GoTokens tokens, Set<String> packages) {
    this.tokens = tokens;
    this.packages = packages;
  }

  static GoCode read(String text, List<String> imports) {
    return new GoCodeReader(
            new GoTokens(text),
            imports.stream().map(ModulePaths::baseName).collect(Collectors.toSet()))
        .code();
  }

  private GoCode code() {
    for (int at = 0; at < tokens.size(); at++) {
      noteAnywhere(at);
    }
    for (int start = 0; start < tokens.size(); ) {
      int end = tokens.find(";", start, tokens.size());
      declaration(start, end);
      start = end + 1;
    }
    return new GoCode(
        Set.copyOf(names),
        Set.copyOf(members),
        Set.copyOf(interfaces),
        Set.copyOf(constants),
        List.copyOf(routines),
        tokens.embeds(),
        Set.copyOf(pathElements));
  }

  private void noteAnywhere(int at) {
    String text = tokens.get(at).text();
    if (tokens.get(at).kind() == GoTokens.Kind.STRING) {
      Stream.of(text.split("/")).filter(Examples::isDirectoryName).forEach(pathElements::add);
    } else if (text.equals("const")) {
      constants.addAll(declared(at));
    } else if (tokens.sees(at + 1, "*", "testing", ".")
        || tokens.sees(at + 1, "testing", ".", "TB")) {
      handles.add(text);
    } else if (tokens.isWord(at)
        && tokens.sees(at + 1, "interface", "{")
        && !tokens.sees(at + 3, "}")) {
      interfaces.add(text);
    } else if (packages.contains(text) && tokens.sees(at + 1, ".")) {
      names.add(tokens.get(at + 2).text());
    }
  }

  /** The names after {@code const}, {@code var} or {@code type}. */
  private List<String> declared(int keyword) {
    List<Integer> starts =
        tokens.sees(keyword + 1, "(")
            ? tokens.items(keyword + 1, ";").stream().map(GoTokens.Span::start).toList()
            : List.of(keyword + 1);
    List<String> found = new ArrayList<>();
    for (int start : starts) {
      for (int at = start;
          tokens.isWord(at)
              && (at == start || tokens.sees(at - 1, ","))
              && !tokens.sees(at, "const");
          at += 2) {
        found.add(tokens.get(at).text());
      }
    }
    return found;
  }

  private void declaration(int start, int end) {
    if (tokens.sees(start, "func")) {
      function(start, end);
    } else if (tokens.sees(start, "type")) {
      names.addAll(declared(start));
      IntStream.range(start + 2, end)
          .filter(tokens::isWord)
          .forEach(at -> members.add(tokens.get(at).text()));
    } else if (tokens.sees(start, "var") || tokens.sees(start, "const")) {
      names.addAll(declared(start));
      List<GoCode.Call> calls = calls(start, end);
      if (!calls.isEmpty()) {
        routines.add(
            new GoCode.Routine("", false, tokens.get(start).line(), 0, false, false, "", calls, 0));
      }
    }
  }

  private void function(int start, int end) {
    boolean method = tokens.sees(start + 1, "(");
    int nameAt = method ? tokens.after(start + 1) : start + 1;
    String name = tokens.get(nameAt).text();
    (method ? members : names).add(name);
    int list = tokens.find("(", nameAt + 1, end);
    List<GoTokens.Span> parameters = tokens.items(list, ",");
    int last = parameters.isEmpty() ? list : parameters.get(parameters.size() - 1).start();
    boolean variadic =
        tokens.sees(last + 1, "...", "any") || tokens.sees(last + 1, "...", "interface");
    routines.add(
        new GoCode.Routine(
            name,
            method,
            tokens.get(start).line(),
            parameters.size(),
            !tokens.sees(tokens.after(list), "{"),
            parameters.size() == 1 && tokens.sees(last + 1, "*", "testing", "."),
            variadic ? tokens.get(last).text() : "",
            calls(list, end),
            integerToString(list, end)));
  }

  private int integerToString(int start, int end) {
    Set<String> integers = new HashSet<>();
    for (int at = start; at < end; at++) {
      String text = tokens.get(at).text();
      if (tokens.sees(at, "string", "(")
          && tokens.sees(at + 3, ")")
          && (isInteger(at + 2)
              || (tokens.isWord(at + 2) && integers.contains(tokens.get(at + 2).text())))) {
        return tokens.get(at).line();
      }
      if (tokens.isWord(at) && tokens.sees(at + 1, ":=")) {
        integers.remove(text);
        if (!tokens.sees(at - 1, ",") && isInteger(at + 2) && tokens.sees(at + 3, ";")) {
          integers.add(text);
        }
      } else if (tokens.isWord(at)
          && tokens.isWord(at + 1)
          && WIDE_INTEGER.matcher(tokens.get(at + 1).text()).matches()) {
        integers.add(text);
      }
    }
    return 0;
  }

  private boolean isInteger(int at) {
    return tokens.get(at).kind() == GoTokens.Kind.NUMBER
        && INTEGER.matcher(tokens.get(at).text()).matches();
  }

  private List<GoCode.Call> calls(int start, int end) {
    List<GoCode.Call> calls = new ArrayList<>();
    Map<String, String> types = new HashMap<>();
    for (int at = start; at < end; at++) {
      if (tokens.isWord(at) && tokens.isWord(at + 1)) {
        types.put(tokens.get(at).text(), tokens.get(at + 1).text());
      }
      if (tokens.isWord(at)
          && tokens.sees(at + 1, "(")
          && !tokens.sees(at, "if")
          && KEPT_CALL.matcher(tokens.get(at).text()).matches()) {
        int close = tokens.after(at + 1) - 1;
        int dots = tokens.sees(close - 1, ",") ? close - 2 : close - 1;
        calls.add(
            new GoCode.Call(
                qualifier(at),
                types.getOrDefault(qualifier(at), ""),
                tokens.get(at).text(),
                tokens.get(at).line(),
                tokens.items(at + 1, ",").stream().map(this::argument).toList(),
                !tokens.sees(dots, "...")
                    ? ""
                    : tokens.isWord(dots - 1) ? tokens.get(dots - 1).text() : "?"));
      }
    }
    return List.copyOf(calls);
  }

  private String qualifier(int name) {
    if (!tokens.sees(name - 1, ".")) {
      return "";
    }
    String word = tokens.get(name - 2).text();
    return !tokens.isWord(name - 2) || tokens.sees(name - 3, ".")
        ? "?"
        : handles.contains(word) ? "testing" : word;
  }

  private GoCode.Argument argument(GoTokens.Span span) {
    StringBuilder value = new StringBuilder();
    List<String> used = new ArrayList<>();
    boolean literal = true;
    for (int at = span.start(); at < span.end(); at++) {
      GoTokens.Token token = tokens.get(at);
      if (token.kind() == GoTokens.Kind.STRING) {
        value.append(token.text());
      } else if (tokens.after(at) > at + 1) {
        return new GoCode.Computed();
      } else if (!tokens.sees(at, "+")) {
        literal = false;
        // What another package exports may well be a constant.
        if (tokens.isWord(at)
            && !tokens.sees(at - 1, ".")
            && !(packages.contains(token.text()) && tokens.sees(at + 1, "."))) {
          used.add(token.text());
        }
      }
    }
    return literal ? new GoCode.Literal(value.toString()) : new GoCode.Named(List.copyOf(used));
  }
}
