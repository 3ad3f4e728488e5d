package guiximport.prose.casing;

import static guiximport.prose.words.WordClass.AUXILIARY;

import guiximport.prose.casing.Names.Verdict;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.text.Lazy;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Text That May Be in Title Case, with a verdict on each capital after the first. */
public final class Title {
  private static final Pattern CAPITALIZED =
      Pattern.compile(
          "`[^`]*+`|(?<=[ (/-])\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’`+#]|\\.\\w|-\\p{Lu}{2}|(?<=\\p{Lu})/)");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");
  private static final Pattern CITED = Pattern.compile("\"[^\"]++\"");

  /** Each word of a title is looked for in the body, so the work grows fast with its length. */
  private static final int LONGEST = 240;

  private record Capital(String word, int start, Verdict verdict) {}

  private final String text;
  private final Phrase words;
  private final Names names;

  /** Costly, and not needed of most texts, which plainly are no titles. */
  private final Lazy<List<Capital>> capitals = new Lazy<>(this::judgeCapitals);

  /** Whether upstream's rules call for title case, and for quotes around a name. */
  private final boolean prescribed;

  static Title of(String text, Names names) {
    return new Title(text, names, false);
  }

  public static Title prescribed(String text, Names names) {
    return new Title(text, names, true);
  }

  private Title(String text, Names names, boolean prescribed) {
    this.prescribed = prescribed;
    this.text = text;
    this.words = Phrase.of(text);
    this.names = names.besides(text);
  }

  private List<Capital> judgeCapitals() {
    return CAPITALIZED
        .matcher(text.length() > LONGEST ? "" : text)
        .results()
        .filter(word -> !word.group().startsWith("`"))
        .map(word -> new Capital(word.group(), word.start(), verdictOn(word)))
        .toList();
  }

  /** Whether every word of substance has a capital, and some of them need none. */
  boolean isOne() {
    boolean someInLowerCase =
        words.from(1).has(word -> !word.isFunctionWord() && isPlainLowerCase(word));
    return !someInLowerCase
        && !words.has(word -> word.canBe(AUXILIARY))
        && !names.subject().isName(words)
        && has(Verdict.COMMON);
  }

  private static boolean isPlainLowerCase(Word word) {
    return word.text().equals(word.lower()) && Lexicon.isCommon(word.text());
  }

  /**
   * Half a title in lower case is worse than none. Beside what we only take for a name, just a kind
   * of software may lose its capital: "Acme Vault client".
   */
  boolean isUndecided() {
    return has(Verdict.UNSURE)
        || (has(Verdict.UNKNOWN)
            && capitals.get().stream()
                .filter(capital -> capital.verdict() == Verdict.COMMON)
                .map(capital -> Word.of(capital.word()).inLowerCase())
                .anyMatch(word -> word.tells() && !word.isAnyKind()));
  }

  private boolean has(Verdict verdict) {
    return capitals.get().stream().anyMatch(capital -> capital.verdict() == verdict);
  }

  /** With a capital only for names, and without the quotes that marked some of them. */
  public String undone() {
    StringBuilder plain = new StringBuilder(text);
    for (Capital capital : capitals.get()) {
      if (capital.verdict() == Verdict.COMMON || capital.verdict() == Verdict.UNSURE) {
        plain.setCharAt(capital.start(), Character.toLowerCase(text.charAt(capital.start())));
      }
    }
    return QUOTED.matcher(plain).replaceAll("$1");
  }

  private Verdict verdictOn(MatchResult word) {
    int index = words.until(i -> words.at(i).end() > word.start()).size();
    boolean whole = words.at(index).text().equals(word.group());
    if (isSetOff(word) || (whole && !prescribed && isInKnownName(index))) {
      return Verdict.NAME;
    }
    Verdict alone = names.of(word.group());
    // The body may have the word with its capital only in another title.
    if (!prescribed && alone == Verdict.NAME && Habit.of(word.group()) == Habit.COMMON) {
      return Verdict.UNKNOWN;
    }
    if (prescribed
        || alone == Verdict.NAME
        || alone == Verdict.UNKNOWN
        || !Run.canHold(words.at(index))) {
      return alone;
    }
    Run run = Run.around(words, index, names);
    if (run.hasInName(words.at(index))) {
      return Verdict.UNKNOWN;
    }
    return whole && run.mayBeName() && !words.at(index).inLowerCase().isAnyKind()
        ? Verdict.UNSURE
        : alone;
  }

  /** Quotes, an acronym or the body may show where a name starts and ends. */
  private boolean isSetOff(MatchResult word) {
    return covers(QUOTED, word)
        || covers(CITED, word)
        || names.body().isInLongerName(text, word)
        || Acronyms.covers(text, word.start())
        || Acronyms.spellsOut(text, word.start(), names.subject().parts());
  }

  private boolean covers(Pattern quotes, MatchResult word) {
    return quotes
        .matcher(text)
        .results()
        .anyMatch(quote -> quote.start() < word.start() && word.end() < quote.end());
  }

  private boolean isInKnownName(int index) {
    return Names.arePair(words.at(index - 1), words.at(index))
        || Names.arePair(words.at(index), words.at(index + 1));
  }
}
