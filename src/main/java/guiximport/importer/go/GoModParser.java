package guiximport.importer.go;

import guiximport.importer.common.Semver;
import guiximport.text.Cursor;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses go.mod. It never fails: what it does not understand is listed in the result. */
final class GoModParser {
  /** A path or version that needs no quotes, such as {@code example.org/a}. */
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.+/-]+");

  /** The comment of an indirect requirement, as in {@code indirect; for tests}. */
  private static final Pattern INDIRECT = Pattern.compile("indirect(;.*)?");

  /** A version of Go, such as {@code 1.21.3} or {@code 1.22rc1}. */
  private static final Pattern GO_VERSION =
      Pattern.compile("\\d{1,9}\\.\\d{1,9}(\\.\\d+)?([a-z]+\\d+)?");

  private static final String PUNCTUATION = "()[]{},";

  /** The paragraph {@code Deprecated: use v2.} of a comment. */
  private static final Pattern DEPRECATION =
      Pattern.compile("(?s)(?:^|\n\n)Deprecated: *(.*?)(?:$|\n\n)");

  /** {@code comment} is null if there is none, and {@code words} is empty if the line is broken. */
  private record Line(List<String> words, @Nullable String comment, boolean broken) {}

  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, String> godebug = new LinkedHashMap<>();
  private final List<GoMod.Require> requires = new ArrayList<>();
  private final List<GoMod.Coordinate> excludes = new ArrayList<>();
  private final List<GoMod.Replace> replaces = new ArrayList<>();
  private final List<GoMod.Retract> retracts = new ArrayList<>();
  private final List<String> tools = new ArrayList<>();
  private final List<String> ignores = new ArrayList<>();
  private final List<GoMod.Unknown> unknown = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private String block = "";
  private String blockComments = "";
  private String deprecation = "";

  private GoModParser() {}

  static GoMod parse(String text) {
    GoModParser parser = new GoModParser();
    int number = 0;
    for (String line : Decoding.normalize(text).split("\n", -1)) {
      number++;
      if (!parser.accept(split(line))) {
        parser.unknown.add(new GoMod.Unknown(number, line.strip()));
      }
    }
    return parser.result();
  }

  private GoMod result() {
    return new GoMod(
        settings.getOrDefault("module", ""),
        deprecation,
        settings.getOrDefault("go", ""),
        settings.getOrDefault("toolchain", ""),
        godebug,
        requires,
        excludes,
        replaces,
        retracts,
        tools,
        ignores,
        unknown);
  }

  private static Line split(String text) {
    Cursor in = new Cursor(text);
    List<String> words = new ArrayList<>();
    try {
      for (in.skipSpace(); !in.atEnd() && !in.sees("//"); in.skipSpace()) {
        words.add(word(in));
      }
    } catch (SyntaxException e) {
      return new Line(List.of(), null, true);
    }
    return new Line(words, in.eat("//") ? text.substring(in.position()).strip() : null, false);
  }

  private static String word(Cursor in) {
    if (GoStrings.startsAt(in)) {
      return GoStrings.read(in);
    }
    int start = in.position();
    if (PUNCTUATION.indexOf(in.next()) < 0) {
      while (!in.atEnd()
          && !in.sees("//")
          && !Character.isWhitespace(in.peek())
          && PUNCTUATION.indexOf(in.peek()) < 0) {
        in.next();
      }
    }
    return in.since(start);
  }

  private boolean accept(Line line) {
    List<String> words = line.words();
    if (line.comment() != null) {
      comments.add(line.comment());
      if (words.isEmpty()) {
        return true;
      }
    }
    String remarks = String.join("\n", comments);
    comments.clear();
    if (words.isEmpty()) {
      return !line.broken();
    }
    List<String> rest = words.subList(1, words.size());
    if (rest.equals(List.of("("))) {
      boolean afterClosedBlock = block.isEmpty();
      block = words.get(0);
      blockComments = remarks;
      return afterClosedBlock;
    }
    if (block.isEmpty()) {
      return rest.equals(List.of("(", ")")) || directive(words.get(0), rest, line, remarks);
    }
    if (words.equals(List.of(")"))) {
      block = "";
      return true;
    }
    return directive(block, words, line, remarks.isEmpty() ? blockComments : remarks);
  }

  private boolean directive(String verb, List<String> arguments, Line line, String remarks) {
    boolean single = arguments.size() == 1;
    boolean versioned = arguments.size() == 2 && isVersion(arguments.get(1));
    return switch (verb) {
      case "module" -> single && module(arguments.get(0), remarks);
      case "go" ->
          single
              && GO_VERSION.matcher(arguments.get(0)).matches()
              && settings.putIfAbsent(verb, arguments.get(0)) == null;
      case "toolchain" -> single && settings.putIfAbsent(verb, arguments.get(0)) == null;
      case "godebug" -> single && godebug(arguments.get(0));
      case "tool" -> single && tools.add(arguments.get(0));
      case "ignore" -> single && ignores.add(arguments.get(0));
      case "require" ->
          versioned
              && requires.add(
                  new GoMod.Require(
                      coordinate(arguments),
                      line.comment() != null && INDIRECT.matcher(line.comment()).matches()));
      case "exclude" -> versioned && excludes.add(coordinate(arguments));
      case "replace" -> replace(arguments);
      case "retract" -> retract(arguments, remarks);
      default -> false;
    };
  }

  private boolean module(String path, String remarks) {
    if (settings.putIfAbsent("module", path) != null) {
      return false;
    }
    Matcher notice = DEPRECATION.matcher(remarks);
    deprecation = notice.find() ? notice.group(1) : "";
    return true;
  }

  private boolean godebug(String setting) {
    int equals = setting.indexOf('=');
    if (equals > 0) {
      godebug.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return equals > 0;
  }

  private boolean replace(List<String> arguments) {
    int arrow = arguments.indexOf("=>");
    int after = arguments.size() - arrow - 1;
    return arrow >= 1
        && arrow <= 2
        && after >= 1
        && after <= 2
        && replaces.add(
            new GoMod.Replace(
                coordinate(arguments.subList(0, arrow)),
                coordinate(arguments.subList(arrow + 1, arguments.size()))));
  }

  private boolean retract(List<String> arguments, String rationale) {
    boolean interval =
        arguments.size() == 5
            && List.of(arguments.get(0), arguments.get(2), arguments.get(4))
                .equals(List.of("[", ",", "]"));
    if (!interval && arguments.size() != 1) {
      return false;
    }
    String low = arguments.get(interval ? 1 : 0);
    String high = arguments.get(interval ? 3 : 0);
    return Semver.parse(low).isPresent()
        && Semver.parse(high).isPresent()
        && retracts.add(new GoMod.Retract(low, high, rationale));
  }

  private static boolean isVersion(String word) {
    return PLAIN_WORD.matcher(word).matches();
  }

  private static GoMod.Coordinate coordinate(List<String> words) {
    return new GoMod.Coordinate(words.get(0), words.size() > 1 ? words.get(1) : "");
  }
}
