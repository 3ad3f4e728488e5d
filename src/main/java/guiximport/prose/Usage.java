package guiximport.prose;

import static guiximport.prose.WordClass.VERB;

import guiximport.text.Lazy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** How often a word was met in WordNet's tagged texts: in all, and as a verb. */
record Usage(int all, int asVerb) {
  /**
   * Lines such as {@code read%2:31:00:: 1 115}, in order: a word, its class, and last its count.
   */
  private static final String COUNTS = "net/sf/extjwnl/data/wordnet/wn31/cntlist.rev";

  private static final char VERB = '2';
  private static final int FEWEST_USES = 3;
  private static final double MOST = 0.78;
  private static final Lazy<String> LINES = new Lazy<>(Usage::load);

  /**
   * @param stem a word in lower case, without its inflection
   */
  static Usage of(String stem) {
    String lines = LINES.get();
    String key = stem + "%";
    int all = 0;
    int asVerb = 0;
    for (int at = firstFrom(lines, key);
        lines.startsWith(key, at);
        at = lines.indexOf('\n', at) + 1) {
      int end = lines.indexOf('\n', at);
      int count = Integer.parseInt(lines.substring(lines.lastIndexOf(' ', end) + 1, end));
      all += count;
      asVerb += lines.charAt(at + key.length()) == VERB ? count : 0;
    }
    return new Usage(all, asVerb);
  }

  boolean isFamiliar() {
    return all >= FEWEST_USES;
  }

  /** "Find", which can be a noun too. */
  boolean isMostlyVerb() {
    return isFamiliar() && asVerb >= MOST * all;
  }

  /** "Low" and "tool", which can be verbs too. */
  boolean isSeldomVerb() {
    return isFamiliar() && all - asVerb >= MOST * all;
  }

  /**
   * Where the first line starts that does not sort before a key. Parsing them all would slow the
   * start.
   */
  private static int firstFrom(String lines, String key) {
    int low = 0;
    int high = lines.length();
    while (low < high) {
      int start = lines.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      int end = lines.indexOf('\n', start) + 1;
      if (lines.substring(start, end).compareTo(key) < 0) {
        low = end;
      } else {
        high = start;
      }
    }
    return low;
  }

  private static String load() {
    try (InputStream counts = Usage.class.getModule().getResourceAsStream(COUNTS)) {
      return new String(counts.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
