package guiximport.prose.casing;

import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Word;
import java.util.Locale;

/** Tells whether a word would keep its capital within a sentence. */
public record Names(Body body, Subject subject) {
  enum Verdict {
    COMMON,
    /** A common word that may be a name here. */
    UNSURE,
    /** Likelier a name than not, as a word is that we do not know. */
    UNKNOWN,
    NAME
  }

  /** Upstream's own text has the last word, and the {@link Habit} of other texts the first. */
  Verdict of(String word) {
    Word common = Word.of(word.toLowerCase(Locale.ROOT));
    if (Lexicon.isProperName(word) || (word.length() == 1 && !common.isArticle())) {
      return Verdict.NAME;
    }
    if (common.isFunctionWord() || (common.isAnyKind() && Habit.of(word) != Habit.NAME)) {
      return Verdict.COMMON;
    }
    if (body.showsName(word)) {
      return Verdict.NAME;
    }
    // That "acme-knobs" has "acme" in lower case shows nothing, since packages are spelt so.
    boolean namesake = subject.isNamedAfter(word);
    boolean witnessed = !namesake && body.hasInLowerCase(word);
    boolean english = Lexicon.isCommon(word);
    return switch (Habit.of(word)) {
      case COMMON -> Verdict.COMMON;
      case EITHER ->
          witnessed && english ? Verdict.COMMON : english ? Verdict.UNSURE : Verdict.UNKNOWN;
      case NAME -> witnessed && english ? Verdict.UNSURE : Verdict.NAME;
      case RARE -> ofRare(word, namesake, witnessed);
    };
  }

  private Verdict ofRare(String word, boolean namesake, boolean witnessed) {
    if (Lexicon.isCommon(word)) {
      return namesake ? Verdict.UNSURE : Verdict.COMMON;
    }
    if (namesake || Lexicon.isOnlyName(word) || body.hasCapitalized(word)) {
      return Verdict.NAME;
    }
    return witnessed || Lexicon.isDerived(word) ? Verdict.COMMON : Verdict.UNKNOWN;
  }

  /** Whether a word has a capital that it could do without. */
  boolean isNeedless(Word word) {
    return word.hasOneCapital() && of(word.text()) == Verdict.COMMON;
  }

  /** "Robot Framework", "JSON Patch", but not a topic such as "Question Answering". */
  static boolean arePair(Word first, Word second) {
    return first.isCapitalized()
        && second.isCapitalized()
        && !first.pause()
        && !(Habit.of(first.text()) == Habit.COMMON && second.lower().endsWith("ing"))
        && Habit.of(first.text() + " " + second.text()) == Habit.NAME;
  }

  /** A sentence is no witness to itself. */
  Names besides(String sentence) {
    return new Names(body.without(sentence), subject);
  }
}
