package guiximport.prose.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words in a row. A span of code is one word, and a remark in parentheses is none. */
public record Phrase(List<Word> words) {
  private static final Pattern TOKEN =
      Pattern.compile("(?<![^ ])\\([^()]*+\\)[^ ]*+|(?:`[^`]*+`|[^ ])++");

  /** The start of "(X)HTML", which is no remark. */
  private static final Pattern OPTIONAL_START = Pattern.compile("\\(\\w++\\)\\w");

  private static final String OPENERS = "\"'“‘[*_";
  private static final String CLOSERS = "\"”’]*_.!?";
  private static final String PAUSES = ",;:-–—";

  public static Phrase of(String text) {
    List<Word> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      int start = token.start();
      int end = token.end();
      Mark mark = Mark.NONE;
      while (start < end && OPENERS.indexOf(text.charAt(start)) >= 0) {
        start++;
      }
      while (end > start
          && (CLOSERS + PAUSES).indexOf(text.charAt(end - 1)) >= 0
          && !isSuspended(text, end)) {
        char last = text.charAt(--end);
        mark = last == ',' ? Mark.COMMA : PAUSES.indexOf(last) >= 0 ? Mark.BREAK : mark;
      }
      if (start < end
          && (text.charAt(start) != '(' || OPTIONAL_START.matcher(token.group()).lookingAt())) {
        words.add(Word.of(text.substring(start, end), start, mark, words.isEmpty()));
      } else if (mark != Mark.NONE && !words.isEmpty()) {
        words.add(words.remove(words.size() - 1).followedBy(mark));
      }
    }
    return new Phrase(words);
  }

  /** With the words in parentheses too. */
  public static Phrase withRemarks(String text) {
    return of(text.replace("(", "").replace(")", ""));
  }

  /** The hyphen of "knob- and dial-based" is no dash. */
  private static boolean isSuspended(String text, int end) {
    return end > 1
        && Character.isLetter(text.charAt(end - 2))
        && (text.startsWith("- and ", end - 1) || text.startsWith("- or ", end - 1));
  }

  /** {@link Word#NONE} beyond either end, so that a rule need not count. */
  public Word at(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : Word.NONE;
  }

  public Word first() {
    return at(0);
  }

  public Word last() {
    return at(size() - 1);
  }

  public Word beforeLast() {
    return at(size() - 2);
  }

  public int size() {
    return words.size();
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  public Phrase from(int index) {
    return new Phrase(words.subList(Math.min(index, size()), size()));
  }

  public Phrase upTo(int index) {
    return new Phrase(words.subList(0, Math.max(0, Math.min(index, size()))));
  }

  /** The words before the first place that passes the test. */
  public Phrase until(IntPredicate stop) {
    int end = 0;
    while (end < size() && !stop.test(end)) {
      end++;
    }
    return upTo(end);
  }

  /** The words from the first that passes the test; none if none does. */
  public Phrase fromFirst(Predicate<Word> test) {
    return from(until(index -> test.test(at(index))).size());
  }

  public boolean has(Predicate<Word> test) {
    return somewhere(index -> test.test(at(index)));
  }

  public boolean somewhere(IntPredicate test) {
    return until(test).size() < size();
  }

  public int count(Predicate<Word> test) {
    return (int) words.stream().filter(test).count();
  }
}
