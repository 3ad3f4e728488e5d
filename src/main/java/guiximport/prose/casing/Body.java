package guiximport.prose.casing;

import guiximport.prose.grammar.Sentences;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Upstream's running text, as a witness to which words are names. */
public record Body(String text) {
  private static final Pattern LONGER_NAME =
      Pattern.compile("\\b(?!The |An? |This )\\p{Lu}[\\w-]*+(?: \\p{Lu}[\\w-]*+)++");

  /** A sentence is no witness to itself. */
  Body without(String sentence) {
    return new Body(text.replace(Sentences.unpunctuated(sentence), ""));
  }

  /** Whether a word has its capital in the middle of a sentence. */
  boolean hasCapitalized(String word) {
    return text.contains(word)
        && Pattern.compile("(?<![.!?:])[ '(/-]" + Pattern.quote(word) + "\\b").matcher(text).find();
  }

  boolean hasInLowerCase(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return text.contains(lower)
        && Pattern.compile(
                "(?<![^\\s(])"
                    + Pattern.quote(lower)
                    + "s?(?![^\\s,.;)-]|-(?:mode|el|js|rs|py)\\b)")
            .matcher(text)
            .find();
  }

  /** Whether a word has its capital in the middle of a sentence, and the words beside it none. */
  private boolean standsOut(String word) {
    return text.contains(word)
        && Pattern.compile("\\b\\p{Ll}[\\w,]*+ ['(]?" + Pattern.quote(word) + "\\b(?! \\p{Lu})")
            .matcher(text)
            .find();
  }

  /** Whether a word has a capital where nothing else calls for one, and never lacks it. */
  boolean showsName(String word) {
    Habit habit = Habit.of(word);
    boolean familiar = habit == Habit.COMMON || (habit == Habit.RARE && Lexicon.isCommon(word));
    return text.contains(word + " is a")
        || ((familiar ? standsOut(word) : hasCapitalized(word)) && !hasInLowerCase(word));
  }

  /** "Server" is in "Language Server Protocol", if the body has just those words with capitals. */
  boolean isInLongerName(String title, MatchResult word) {
    return LONGER_NAME
        .matcher(text)
        .results()
        .map(
            name ->
                name.group().endsWith("s")
                    ? name.group().substring(0, name.group().length() - 1)
                    : name.group())
        .anyMatch(
            name -> {
              int start = title.lastIndexOf(name, word.start());
              return start >= 0 && word.start() < start + name.length() && !hasInLowerCase(name);
            });
  }
}
