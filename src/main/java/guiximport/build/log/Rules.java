package guiximport.build.log;

import static java.util.Objects.requireNonNullElse;

import guiximport.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of patterns, each with a clue: text that every line it matches contains. One pass over a
 * line finds the clues, so that a pattern runs on few of a log's millions of lines.
 *
 * @param <K> what a rule's first column names
 */
final class Rules<K> {
  private static final int SLOTS = 1 << 14;
  private static final int KEY_LENGTH = 3;

  /** A pattern with {@code \n} in it sees two lines, of which the first has the clue. */
  record Rule<K>(K kind, String scope, String clue, Pattern pattern, boolean twoLines) {}

  record Hit<K>(Rule<K> rule, Matcher match) {
    /** A named group's text, or "" if the pattern has no such group or it took no part. */
    String group(String name) {
      return rule.pattern().pattern().contains("(?<" + name + ">")
          ? requireNonNullElse(match.group(name), "")
          : "";
    }
  }

  private final List<List<Rule<K>>> byClueStart =
      new ArrayList<>(Collections.nCopies(SLOTS, List.of()));
  private final boolean[] taken = new boolean[SLOTS];

  Rules(String table, Function<String, K> kinds) {
    for (Table.Row row : Table.rows(Rules.class, table)) {
      Rule<K> rule =
          new Rule<>(
              kinds.apply(row.cell(0)),
              row.cell(1).equals("-") ? "" : row.cell(1),
              row.cell(2),
              Pattern.compile(row.cell(3)),
              row.cell(3).contains("\\n"));
      int slot = rule.clue().chars().limit(KEY_LENGTH).reduce(0, Rules::rolled);
      byClueStart.set(
          slot, Stream.concat(byClueStart.get(slot).stream(), Stream.of(rule)).toList());
      taken[slot] = true;
    }
  }

  /** The rules whose clue a line contains. */
  List<Rule<K>> suspects(String line) {
    List<Rule<K>> found = List.of();
    int slot = 0;
    for (int i = 0; i < line.length(); i++) {
      slot = rolled(slot, line.charAt(i));
      if (taken[slot]) {
        for (Rule<K> rule : byClueStart.get(slot)) {
          if (line.startsWith(rule.clue(), i + 1 - KEY_LENGTH) && !found.contains(rule)) {
            found = found.isEmpty() ? new ArrayList<>() : found;
            found.add(rule);
          }
        }
      }
    }
    return found;
  }

  static <K> Optional<Hit<K>> test(Rule<K> rule, String text) {
    Matcher match = rule.pattern().matcher(text);
    return match.find() ? Optional.of(new Hit<>(rule, match)) : Optional.empty();
  }

  /** A hash of the last three characters: the shift pushes earlier ones out. */
  private static int rolled(int hash, int next) {
    return ((hash << 5) ^ next) & (SLOTS - 1);
  }
}
