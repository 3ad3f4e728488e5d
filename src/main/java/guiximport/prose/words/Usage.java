package guiximport.prose.words;

import static guiximport.prose.words.WordClass.VERB;

import guiximport.text.Lazy;

/** How often a word was met in WordNet's tagged texts: in all, and as a verb. */
public record Usage(int all, int asVerb) {
  /**
   * Lines such as {@code read%2:31:00:: 1 115}, in order: a word, its class, and last its count.
   */
  private static final String COUNTS = "net/sf/extjwnl/data/wordnet/wn31/cntlist.rev";

  private static final char VERB = '2';
  private static final int FEWEST_USES = 3;
  private static final double MOST = 0.78;
  private static final Lazy<SortedLines> LINES = new Lazy<>(() -> SortedLines.of(COUNTS));

  /**
   * Looks a word up.
   *
   * @param stem a word in lower case, without its inflection
   */
  public static Usage of(String stem) {
    int all = 0;
    int asVerb = 0;
    for (String sense : LINES.get().after(stem + "%")) {
      int count = Integer.parseInt(sense.substring(sense.lastIndexOf(' ') + 1));
      all += count;
      asVerb += sense.charAt(0) == VERB ? count : 0;
    }
    return new Usage(all, asVerb);
  }

  public boolean isFamiliar() {
    return all >= FEWEST_USES;
  }

  /** "Find", which can be a noun too. */
  public boolean isMostlyVerb() {
    return isFamiliar() && asVerb >= MOST * all;
  }

  /** "Low" and "tool", which can be verbs too. */
  boolean isSeldomVerb() {
    return isFamiliar() && all - asVerb >= MOST * all;
  }
}
