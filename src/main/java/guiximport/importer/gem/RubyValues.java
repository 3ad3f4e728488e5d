package guiximport.importer.gem;

import static java.util.stream.Collectors.joining;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates the Ruby expressions that are plain data: strings, lists of them, and names bound to
 * those. Each value is a list of strings. Anything else is unknown.
 */
final class RubyValues {
  /** A read of a file, such as {@code File.read(File.expand_path("../VERSION", __FILE__))}. */
  private static final Pattern FILE_READ =
      Pattern.compile(
          "(?:File|IO)\\.read\\([^\"'\\n]{0,80}+[\"'](?:#\\{__dir__}/)?([\\w./-]{1,200}+)[\"'][^)\\n]{0,80}+\\)++");

  /** The start of a here document, such as {@code <<~TEXT.strip}. */
  private static final Pattern HEREDOC = Pattern.compile("<<[-~]?[\"']?(\\w++)[^\\n]*+\\n");

  /** A call that leaves the value as we want it, such as {@code .freeze}. */
  private static final Pattern IDLE_CALL =
      Pattern.compile("\\.(?:freeze|dup|strip|chomp|to_s|compact)\\b");

  /** What may follow a whole value, such as a comma or a trailing {@code if}. */
  private static final Pattern END =
      Pattern.compile("[ \\t]*+(?:[\\n,;#)\\]}]|$|(?:if|unless|do)\\b)");

  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";
  private static final int MOST_LOOKUPS = 100;
  private static final int LONGEST = 20_000;

  private final List<String> sources;
  private final Function<String, Optional<String>> files;
  private int lookups;

  /**
   * Names are looked for in the sources, in order. {@code files} gives the text of a file that is
   * read.
   */
  RubyValues(List<String> sources, Function<String, Optional<String>> files) {
    this.sources = sources;
    this.files = files;
  }

  /**
   * The values of the expressions from an offset on, as far as commas join them and they are known.
   */
  Values at(String text, int offset) {
    lookups = 0;
    Reader reader = new Reader(text, offset);
    List<String> strings = new ArrayList<>();
    do {
      Optional<List<String>> value = reader.whole();
      if (value.isEmpty()) {
        return new Values(strings, false);
      }
      strings.addAll(value.get());
    } while (reader.eatComma());
    return new Values(strings, true);
  }

  record Values(List<String> strings, boolean complete) {}

  private Optional<List<String>> named(String name) {
    Pattern binding =
        Pattern.compile("(?m)^[ \\t]*+" + Pattern.quote(name) + "[ \\t]*+=[ \\t]*+(?![=~])");
    for (String source : ++lookups > MOST_LOOKUPS ? List.<String>of() : sources) {
      Matcher found = binding.matcher(source);
      if (found.find()) {
        int start = found.end();
        return found.find() ? Optional.empty() : new Reader(source, start).whole();
      }
    }
    return Optional.empty();
  }

  private final class Reader {
    private final String text;
    private final Cursor in;

    Reader(String text, int offset) {
      this.text = text;
      this.in = new Cursor(text);
      in.moveTo(offset);
    }

    Optional<List<String>> whole() {
      try {
        return sum().filter(value -> ahead(END).lookingAt());
      } catch (SyntaxException unfinished) {
        return Optional.empty();
      }
    }

    boolean eatComma() {
      skipSpaces();
      return in.eat(",");
    }

    /** Strings are joined by {@code +}, and by a backslash at the end of a line. */
    private Optional<List<String>> sum() {
      Optional<List<String>> value = term();
      for (skipSpaces();
          value.filter(one -> one.size() == 1).isPresent() && (in.eat("+") || in.eat("\\\n"));
          skipSpaces()) {
        String left = value.get().get(0);
        value =
            term()
                .filter(right -> right.size() == 1 && left.length() < LONGEST)
                .map(right -> List.of(left + right.get(0)));
      }
      return value;
    }

    private Optional<List<String>> term() {
      skipBlanks();
      Optional<List<String>> value = in.nested(this::atom);
      while (value.isPresent() && in.sees(".")) {
        if (in.eat(".join(\".\")") || in.eat(".join('.')")) {
          value = value.map(parts -> List.of(String.join(".", parts)));
        } else if (eat(IDLE_CALL).isEmpty()) {
          return Optional.empty();
        }
      }
      return value.filter(
          parts -> parts.stream().mapToInt(part -> part.length() + 1).sum() < LONGEST);
    }

    private Optional<List<String>> atom() {
      if (in.sees("\"") || in.sees("'")) {
        return quoted(in.sees("\""));
      }
      if (in.eat("%")) {
        String kind = in.takeWhile(Character::isLetter);
        return quoted(kind.isEmpty() || kind.equals("Q") || kind.equals("W"))
            .filter(value -> kind.matches("[qQwW]?"))
            .map(
                value ->
                    kind.equalsIgnoreCase("w")
                        ? List.of(value.get(0).strip().split("\\s+"))
                        : value);
      }
      if (in.eat("[")) {
        return items("]");
      }
      if (in.eat("Gem::Requirement.new(") || in.eat("Gem::Version.new(")) {
        return items(")");
      }
      Optional<String> terminator = eat(HEREDOC).map(start -> start.group(1));
      if (terminator.isPresent()) {
        String body =
            text.substring(in.position())
                .lines()
                .takeWhile(line -> !line.strip().equals(terminator.get()))
                .collect(joining("\n"));
        in.moveTo(text.length());
        return body.contains("#{")
            ? Optional.empty()
            : Optional.of(List.of(body.stripIndent().strip()));
      }
      Optional<MatchResult> read = eat(FILE_READ);
      if (read.isPresent()) {
        // Such a path may start from the gemspec itself rather than its directory.
        String path = read.get().group(1);
        return files
            .apply(
                read.get().group().contains("__FILE__") ? path.replaceFirst("^\\.\\./", "") : path)
            .map(content -> List.of(content.strip()));
      }
      String word = in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == ':');
      return word.equals("nil")
          ? Optional.of(List.of())
          : word.matches("\\d+")
              ? Optional.of(List.of(word))
              : word.isEmpty()
                  ? Optional.empty()
                  : named(word.substring(word.lastIndexOf(':') + 1));
    }

    private Optional<List<String>> items(String closing) {
      List<String> items = new ArrayList<>();
      for (skipBlanks(); !in.eat(closing); skipBlanks()) {
        Optional<List<String>> item = sum();
        if (item.isEmpty()) {
          return item;
        }
        items.addAll(item.get());
        in.eat(",");
      }
      return Optional.of(items);
    }

    private Optional<List<String>> quoted(boolean interpolates) {
      if (in.atEnd()) {
        return Optional.empty();
      }
      char open = in.next();
      char close = OPENING.indexOf(open) < 0 ? open : CLOSING.charAt(OPENING.indexOf(open));
      StringBuilder value = new StringBuilder();
      for (int depth = 0; !in.atEnd() && value.length() < LONGEST; ) {
        if (interpolates && in.eat("#{")) {
          Optional<List<String>> part = sum();
          if (part.isEmpty() || !in.eat("}")) {
            break;
          }
          part.get().forEach(value::append);
          continue;
        }
        char next = in.next();
        if (next == close && depth == 0) {
          return Optional.of(List.of(value.toString()));
        }
        depth += next == close ? -1 : next == open ? 1 : 0;
        value.append(next != '\\' || in.atEnd() ? next : in.eat("n") ? '\n' : in.next());
      }
      return Optional.empty();
    }

    private Matcher ahead(Pattern pattern) {
      return pattern.matcher(text).region(in.position(), text.length());
    }

    private Optional<MatchResult> eat(Pattern pattern) {
      Matcher match = ahead(pattern);
      if (!match.lookingAt()) {
        return Optional.empty();
      }
      in.moveTo(match.end());
      return Optional.of(match);
    }

    private void skipSpaces() {
      in.skipWhile(c -> c == ' ' || c == '\t');
    }

    private void skipBlanks() {
      for (in.skipSpace(); in.sees("#"); in.skipSpace()) {
        in.skipWhile(c -> c != '\n');
      }
    }
  }
}
