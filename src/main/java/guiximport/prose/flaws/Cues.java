package guiximport.prose.flaws;

import guiximport.text.Table;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of turns of phrase: in each row their kind, and a pattern that finds them in any case.
 */
record Cues(List<Pattern> kinds) {
  static Cues of(String table) {
    return new Cues(
        Table.rows(Cues.class, table).stream()
            .map(row -> Pattern.compile(row.cell(1), Pattern.CASE_INSENSITIVE))
            .toList());
  }

  Stream<String> in(String text) {
    return kinds.stream().flatMap(kind -> kind.matcher(text).results()).map(MatchResult::group);
  }

  boolean areIn(String text) {
    return kinds.stream().anyMatch(kind -> kind.matcher(text).find());
  }
}
