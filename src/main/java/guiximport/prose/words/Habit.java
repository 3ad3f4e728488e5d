package guiximport.prose.words;

import guiximport.text.Lazy;
import java.util.Locale;

/**
 * How texts about software write a word within a sentence. A dictionary cannot tell that "React" is
 * a name there, or that "codegen" is none.
 */
public enum Habit {
  /** Nearly always in lower case. */
  COMMON,
  /** "Express", "Gateway". */
  EITHER,
  /** With a capital, about as often as not or more. */
  NAME,
  /** Too seldom met to tell. */
  RARE;

  private static final Lazy<SortedLines> TABLE =
      new Lazy<>(() -> SortedLines.of("guiximport/prose/words/habits.tsv"));

  /** Takes a word, or two with a space between them, in any case. */
  public static Habit of(String words) {
    return TABLE.get().after(words.toLowerCase(Locale.ROOT) + "\t").stream()
        .findFirst()
        .map(Habit::valueOf)
        .orElse(RARE);
  }
}
