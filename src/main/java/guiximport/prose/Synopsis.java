package guiximport.prose;

import guiximport.prose.Cuts.Cut;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a synopsis of a sentence: what the package is or does, without its name, an article or a
 * final period, in 79 characters.
 *
 * @param doubt why it should be rewritten
 */
record Synopsis(String text, Optional<Doubt> doubt) {
  private static final int LIMIT = 79;
  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  /** What cannot do without its article. */
  private static final Pattern QUANTITY =
      Pattern.compile("^[Aa] (?:few|(?:couple|number|lot) of) ");

  private static final Pattern ACRONYM = Pattern.compile("[A-Z][A-Z\\d]+\\b");

  static Synopsis of(Sentence sentence, String packageName) {
    String gist = bare(Gist.of(sentence));
    boolean isGist = Gist.isOne(sentence, Phrase.of(withNameAsCode(gist, packageName)));
    // Without its subject, "Gear has been around" is no English.
    boolean needsSubject =
        sentence.hasPackageAsSubject() && !isGist && Gist.isPredicate(Phrase.of(gist));
    String said = needsSubject ? bare(sentence.text()) : gist;
    Cut cut = shortened(said).orElseGet(() -> new Cut(upToNoun(said), false));
    String text = Sentences.unpunctuated(Texinfo.of(withNameAsCode(cut.head(), packageName)));
    if (text.length() > LIMIT || text.isEmpty()) {
      return new Synopsis("", Optional.of(Doubt.NO_SENTENCE));
    }
    return new Synopsis(text, isGist ? doubtAbout(cut) : Optional.of(Doubt.NO_SENTENCE));
  }

  private static String bare(String text) {
    return withoutArticles(Sentences.unpunctuated(Praise.removedFrom(text)));
  }

  private static Optional<Doubt> doubtAbout(Cut cut) {
    if (!cut.sure()) {
      return Optional.of(Doubt.CUT_SHORT);
    }
    return Topic.isNamedIn(Phrase.of(cut.head()))
        ? Flaws.in(cut.head())
        : Optional.of(Doubt.NO_TOPIC);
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
    String text = FirstWord.capitalized(phrase, word -> false);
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
    return Texinfo.of(FirstWord.capitalized(text, word -> false)).length() <= LIMIT;
  }

  /** What has no joint leaves its longest start that ends with a noun, if it has one. */
  private static String upToNoun(String text) {
    Phrase words = Phrase.of(text);
    Word noun = NounGroup.opening(words).head();
    String group = text.substring(0, noun.end());
    boolean stands = Shape.of(words) == Shape.NOUN_PHRASE && !noun.isMostlyVerb();
    String longest = stands && fits(group) && Sentences.isClosed(group) ? group : "";
    for (int i = 0; i < words.size() && words.at(i).end() <= LIMIT; i++) {
      Word next = words.at(i + 1);
      String start = text.substring(0, words.at(i).end());
      boolean endsGroup =
          (next.canBe(WordClass.PREPOSITION, WordClass.SUBORDINATOR) && !next.is("of"))
              || (next.canBe(WordClass.PARTICIPLE)
                  && words.at(i + 2).canBe(WordClass.PREPOSITION, WordClass.ADVERB))
              || (next.canBe(WordClass.CONJUNCTION) && Verbs.isSure(words, i + 2));
      longest =
          endsGroup && Ending.allowsCut(start, words.upTo(i + 1), words.from(i + 1)) && fits(start)
              ? start
              : longest;
    }
    return longest;
  }
}
