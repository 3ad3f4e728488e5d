package guiximport.prose.flaws;

import guiximport.text.Table;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of turns of phrase: in each row their kind, and a pattern that finds them in any case.
 */
record Cues(Map<String, Pattern> byKind) {

  static Cues of(String table) {
    return new Cues(
        Table.rows(Cues.class, table).stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    row -> row.cell(0),
                    row -> Pattern.compile(row.cell(1), Pattern.CASE_INSENSITIVE))));
  }

  /** The kinds of those cues in a text that pass a test. */
  Stream<String> kindsIn(String text, Predicate<String> counts) {
    return byKind.entrySet().stream()
        .filter(
            kind ->
                kind.getValue().matcher(text).results().map(MatchResult::group).anyMatch(counts))
        .map(Map.Entry::getKey)
        .sorted();
  }

  boolean areIn(String text) {
    return byKind.values().stream().anyMatch(kind -> kind.matcher(text).find());
  }
}
