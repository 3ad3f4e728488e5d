package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.VERB_ING;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides on the capital of a text's first word, as the text opens a sentence or goes into one. */
record FirstWord(Body body, Subject subject) {
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’+#]|\\.\\w|[-/]\\p{Lu}\\b)");

  /** What cannot start a text, such as a dash or a backquote that opens no code. */
  private static final Pattern LEADING_LITTER =
      Pattern.compile(
          "^(?:(?!\\*\\w++(?!.*\\*))[^\\p{L}\\p{N}`\"({@.]|`(?!\\s*+[^`\\s][^`]*+`))++");

  private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Ll}++(?:[-/'][\\p{L}\\d/'-]*+)?");
  private static final Pattern END_OF_WORD = Pattern.compile("[,:;]? |[.,]$|\\((?=\\w++ )");

  /**
   * For a text that goes into the middle of a sentence. The first word of a longer name, such as
   * "Google Cloud", stays.
   */
  String lowered(String text) {
    Matcher first = FIRST_WORD.matcher(text);
    return first.lookingAt()
            && (Lexicon.isCommon(first.group())
                || Lexicon.isDerived(first.group().toLowerCase(Locale.ROOT))
                || (Lexicon.isMadeOfCommon(first.group()) && body.hasInLowerCase(first.group())))
            && !opensWithName(text)
            && (Lexicon.isCommon(first.group()) || !subject.isNamedAfter(Phrase.of(text).first()))
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** Whether nothing shows if the first word would keep its capital within a sentence. */
  boolean isInDoubt(String text) {
    Phrase words = Phrase.of(text);
    Word first = words.first();
    Word next = words.at(1);
    // "Barebone" and "Codegen" are no names, though the lexicon lacks them.
    if (first.isCapitalized()
        && first.isUnknown()
        && first.text().length() > 1
        && lowered(text).equals(text)) {
      return !Lexicon.isOnlyName(first.text())
          && !body.hasCapitalized(first.text())
          && !subject.parts().contains(first.lower());
    }
    if (!first.isCapitalized() || first.isFunctionWord() || opensWithName(text)) {
      return false;
    }
    // "Zero Friction tool".
    boolean beforeCapital = !first.pause() && first.canBeNoun() && next.isCommonCapital();
    boolean unwitnessed = mayBeName(first, next) && !body.hasInLowerCase(first.text());
    return Lexicon.isCommon(first.text())
        && (beforeCapital
            || unwitnessed
            || (subject.isNamedAfter(first) && first.canBeNoun())
            || isMaker(first, next));
  }

  /** The "Ivory" of "Ivory compiler passes", for the package ivory-passes. */
  private boolean isMaker(Word first, Word next) {
    return subject.families().contains(first.lower())
        && first.canBeNoun()
        && !first.isAnyKind()
        && !first.canBe(VERB_ING)
        && next.isAnyKind();
  }

  /** "Oracle" may. "File" is too common to, except before "plugin" or the like. */
  private boolean mayBeName(Word word, Word next) {
    boolean rare = !Usage.of(word.stem()).isFamiliar();
    boolean noun =
        word.isPlainNoun() || (next.isHosted() && subject.parts().contains(word.lower()));
    return noun
        && !word.isAnyKind()
        && !word.canBe(VERB_ING)
        && !word.lower().endsWith("tion")
        && (rare || next.isHosted());
  }

  private boolean opensWithName(String text) {
    Phrase words = Phrase.of(text);
    Word first = words.first();
    Word next = words.at(1);
    if (first.isFunctionWord() || first.pause()) {
      return false;
    }
    boolean beforeName =
        next.isCapitalized()
            && (((first.isPlainNoun() || !first.canBePresentVerb())
                    && Lexicon.isCommon(next.text()))
                || (first.isPlainNoun() && body.hasCapitalized(first.text())));
    String[] parts = first.text().split("[-/]");
    boolean compoundName =
        parts.length > 1
            && Phrase.of(parts[1]).first().isCapitalized()
            && (Lexicon.isCommon(parts[1]) || !Phrase.of(parts[0]).first().canBe(ADJECTIVE));
    return beforeName
        || compoundName
        || (first.isPlainNoun()
            && (body.isName(first.text()) || new Body(text).hasCapitalized(first.text())));
  }

  /** Starts a text as the linter wants. A name or identifier is marked as code, not respelt. */
  static String capitalized(String text, Predicate<String> isName) {
    String rest = LEADING_LITTER.matcher(text).replaceFirst("");
    if (rest.isEmpty()
        || Character.getType(rest.charAt(0)) == Character.UPPERCASE_LETTER
        || "`\"(0123456789".indexOf(rest.charAt(0)) >= 0) {
      return rest;
    }
    String word = END_OF_WORD.split(rest, 2)[0];
    if (PLAIN_WORD.matcher(word).matches()
        && !isName.test(word)
        && Character.isUpperCase(Character.toUpperCase(word.charAt(0)))) {
      return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }
    return "`" + word.replace("`", "") + "`" + rest.substring(word.length());
  }
}
