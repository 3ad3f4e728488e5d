package guiximport.importer.gem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of code of a Ruby file, and when each runs. Blocks are told by their indentation. */
record RubyFile(String path, List<Line> lines) {
  /** When a line runs, from the surest to the least sure. */
  enum Runs {
    ALWAYS,
    /** Under a condition that may well hold. */
    PERHAPS,
    /** Where a missing library is rescued. */
    RESCUED,
    /** In a method, task or test. */
    LATER,
    /** Only if an environment variable asks for it, or on another Ruby. */
    NEVER;

    Runs within(Runs outer) {
      return compareTo(outer) > 0 ? this : outer;
    }

    /** Whether an error here may stop the file from loading. */
    boolean isFatal() {
      return compareTo(PERHAPS) <= 0;
    }
  }

  /**
   * @param text without its indentation
   * @param continued whether it goes on with the expression of the line before
   * @param opens whether the lines after it are indented further
   * @param namespaced whether it stands in one of Rake's namespaces
   */
  record Line(String text, Runs runs, boolean continued, boolean opens, boolean namespaced) {
    /** The path that it requires, or "". */
    String required() {
      Matcher match = REQUIRE.matcher(text);
      return match.lookingAt() ? match.group(1) : "";
    }
  }

  private record Block(int indentation, int start, Runs runs, boolean namespaced) {}

  /** A statement such as {@code require "rack/test"}. */
  private static final Pattern REQUIRE =
      Pattern.compile("require[( ] *+[\"'](\\w[\\w./-]{0,200}+)[\"']");

  /** A condition that a build does not meet, such as {@code if ENV["COVERAGE"]}. */
  private static final Pattern UNMET =
      Pattern.compile(
          "(?i)(?:^|\\s)(?:els)?if \\(?(?:ENV(?:\\[|\\.(?:key|has_key|include|fetch))(?!.{0,100}(?:!=|nil\\?|\\|\\| [^E]))|[^!]{0,80}(?:jruby|java|rbx|truffle|mswin|mingw)|RUBY_VERSION <)");

  /** A condition at the start or the end of a line, such as {@code unless defined?(Gear)}. */
  private static final Pattern CONDITION =
      Pattern.compile("(?:^|\\s)(?:if|unless)\\s|^(?:else|elsif|case|when)\\b");

  /** A block whose body runs at once, such as {@code module Gear}. */
  private static final Pattern AT_ONCE =
      Pattern.compile("(?:begin|module|class|namespace|RSpec\\.configure)\\b");

  /** The clause {@code rescue LoadError}. */
  private static final Pattern RESCUE = Pattern.compile("rescue\\b.*(?:LoadError|Exception)");

  /** The start of a here document, such as {@code <<~RUBY}. */
  private static final Pattern HEREDOC =
      Pattern.compile("<<[-~]?[\"']?([A-Z_]++)(?![.:]\\w{0,40}::)");

  static RubyFile parse(String path, String source) {
    List<String> code = code(source);
    List<Line> lines = new ArrayList<>();
    Deque<Block> blocks = new ArrayDeque<>(List.of(new Block(-1, 0, Runs.ALWAYS, false)));
    for (int i = 0; i < code.size(); i++) {
      String text = code.get(i).strip();
      int indentation = indentation(code.get(i));
      while (blocks.element().indentation() >= indentation) {
        Block closed = blocks.pop();
        if (closed.indentation() == indentation && RESCUE.matcher(text).lookingAt()) {
          lines
              .subList(closed.start(), i)
              .replaceAll(
                  line ->
                      new Line(
                          line.text(),
                          line.runs().within(Runs.RESCUED),
                          line.continued(),
                          line.opens(),
                          line.namespaced()));
        }
      }
      Block outer = blocks.element();
      Runs own =
          UNMET.matcher(text).find()
              ? Runs.NEVER
              : CONDITION.matcher(text).find() ? Runs.PERHAPS : Runs.ALWAYS;
      boolean opens = i + 1 < code.size() && indentation(code.get(i + 1)) > indentation;
      String before = i == 0 ? " " : lines.get(i - 1).text();
      boolean continued = ",([=\\".indexOf(before.charAt(before.length() - 1)) >= 0;
      lines.add(new Line(text, own.within(outer.runs()), continued, opens, outer.namespaced()));
      Runs body = own == Runs.ALWAYS && !AT_ONCE.matcher(text).lookingAt() ? Runs.LATER : own;
      blocks.push(
          new Block(
              indentation,
              i,
              body.within(outer.runs()),
              outer.namespaced() || text.startsWith("namespace")));
    }
    return new RubyFile(path, lines);
  }

  /** Whether a line that can run has the pattern. */
  boolean has(Pattern pattern) {
    return matches(pattern).findAny().isPresent();
  }

  Stream<MatchResult> matches(Pattern pattern) {
    return lines.stream()
        .filter(line -> line.runs() != Runs.NEVER)
        .flatMap(line -> pattern.matcher(line.text()).results());
  }

  /** The lines that are not blank, comments or the bodies of here documents. */
  private static List<String> code(String source) {
    List<String> code = new ArrayList<>();
    String terminator = "";
    for (String line : source.lines().takeWhile(text -> !text.equals("__END__")).toList()) {
      if (!terminator.isEmpty()) {
        terminator = line.strip().equals(terminator) ? "" : terminator;
      } else if (line.startsWith("=begin")) {
        terminator = "=end";
      } else if (!line.isBlank() && !line.strip().startsWith("#")) {
        code.add(line);
        terminator =
            HEREDOC.matcher(line).results().map(match -> match.group(1)).findFirst().orElse("");
      }
    }
    return code;
  }

  private static int indentation(String line) {
    return line.length() - line.stripLeading().length();
  }
}
