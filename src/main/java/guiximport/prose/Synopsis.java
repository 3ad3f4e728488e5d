package guiximport.prose;

import guiximport.prose.Cuts.Cut;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a synopsis of a sentence: what the package is or does, without its name, an article or a
 * final period, in 79 characters.
 *
 * @param doubt why it should be rewritten, or ""
 */
record Synopsis(String text, String doubt) {
  private static final int LIMIT = 79;
  private static final String NO_SENTENCE = "upstream has no sentence that makes a synopsis";
  private static final String NO_TOPIC = "upstream's summary does not say what the package is for";
  private static final String CUT_SHORT =
      "upstream's summary is too long, and its point may be cut off";
  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  /** What cannot do without its article. */
  private static final Pattern QUANTITY =
      Pattern.compile("^[Aa] (?:few|(?:couple|number|lot) of) ");

  private static final Pattern ACRONYM = Pattern.compile("[A-Z][A-Z\\d]+\\b");

  static Synopsis of(Sentence sentence, String packageName) {
    String gist = Sentences.unpunctuated(Praise.removedFrom(Gist.of(sentence)));
    String bare = withoutArticles(gist);
    Cut cut = shortened(bare).orElseGet(() -> new Cut(opening(bare), false));
    String plain = cut.head();
    String text = Sentences.unpunctuated(Texinfo.of(withNameAsCode(plain, packageName)));
    if (text.length() > LIMIT || text.isEmpty()) {
      return new Synopsis("", NO_SENTENCE);
    }
    if (!Gist.isOne(sentence, Phrase.of(withNameAsCode(bare, packageName)))) {
      return new Synopsis(text, NO_SENTENCE);
    }
    if (cut.sure() && !Topic.isNamedIn(Phrase.of(plain))) {
      return new Synopsis(text, NO_TOPIC);
    }
    return new Synopsis(text, cut.sure() ? Flaw.in(plain).map(Flaw::doubt).orElse("") : CUT_SHORT);
  }

  /** Says the same in fewer words, and only then less. Empty if there is no joint to cut at. */
  private static Optional<Cut> shortened(String gist) {
    String abridged = Abridgement.of(gist, Synopsis::fits);
    if (fits(abridged)) {
      return Optional.of(new Cut(abridged, true));
    }
    Optional<Cut> cut = Cuts.best(abridged, Synopsis::fits);
    return cut.filter(Cut::sure)
        .or(
            () ->
                Gist.ofClause(abridged).map(Synopsis::withoutArticles).flatMap(Synopsis::shortened))
        .or(() -> cut);
  }

  private static String withoutArticles(String text) {
    return LEADING_ARTICLES.matcher(QUANTITY.matcher(text).replaceFirst("some ")).replaceFirst("");
  }

  /** The linter takes the package's name as a first word only if it is code. */
  private static String withNameAsCode(String phrase, String packageName) {
    String text = Casing.capitalized(phrase, word -> false);
    String first = text.substring(0, Math.max(0, text.indexOf(' ')));
    if (first.equalsIgnoreCase("a") || first.equalsIgnoreCase("an")) {
      return withNameAsCode(text.substring(first.length()).stripLeading(), packageName);
    }
    return first.equalsIgnoreCase(packageName) && !ACRONYM.matcher(first).lookingAt()
        ? "`"
            + (phrase.startsWith(first) ? first : packageName)
            + "`"
            + text.substring(first.length())
        : text;
  }

  private static boolean fits(String text) {
    return Texinfo.of(Casing.capitalized(text, word -> false)).length() <= LIMIT;
  }

  /** What has no joint leaves its first noun, or is seen to break off. */
  private static String opening(String text) {
    Phrase words = Phrase.of(text);
    Word noun = NounGroup.opening(words).head();
    String start = text.substring(0, noun.end());
    if (Shape.of(words) == Shape.NOUN_PHRASE
        && !noun.isMostlyVerb()
        && fits(start)
        && Sentences.isClosed(start)) {
      return start;
    }
    return words.words().stream()
        .filter(word -> word.end() < LIMIT && !word.isFunctionWord())
        .map(word -> text.substring(0, word.end()) + "…")
        .filter(head -> fits(head) && Sentences.isClosed(head))
        .reduce("", (shorter, longer) -> longer);
  }
}
