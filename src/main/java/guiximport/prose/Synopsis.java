package guiximport.prose;

import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.SUBORDINATOR;

import guiximport.prose.casing.FirstWord;
import guiximport.prose.cutting.Abridgement;
import guiximport.prose.cutting.Cuts;
import guiximport.prose.cutting.Cuts.Cut;
import guiximport.prose.cutting.Ending;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.flaws.Praise;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Shape;
import guiximport.prose.grammar.Subject;
import guiximport.prose.grammar.Verbs;
import guiximport.prose.judging.Loss;
import guiximport.prose.judging.Signs;
import guiximport.prose.judging.Wording;
import guiximport.prose.markup.Texinfo;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a synopsis of a sentence: what the package is or does, without its name, an article or a
 * final period, in 79 characters.
 *
 * @param doubt why it should be rewritten, whatever the judge may say
 * @param signs of its wording, and of what was dropped
 * @param shortened whether it lost its end
 */
record Synopsis(String text, Optional<Doubt> doubt, Signs signs, boolean shortened) {
  private static final int LIMIT = 79;
  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  /** What cannot do without its article. */
  private static final Pattern QUANTITY =
      Pattern.compile("^[Aa] (?:few|(?:couple|number|lot) of) ");

  private static final Pattern ACRONYM = Pattern.compile("[A-Z][A-Z\\d]+\\b");

  static Synopsis of(Sentence sentence, String packageName, Subject subject) {
    String gist = bare(Gist.of(sentence));
    boolean isGist = Gist.isOne(sentence, Phrase.of(withNameAsCode(gist, packageName)));
    // Without its subject, "Gear has been around" is no English.
    boolean needsSubject =
        sentence.hasPackageAsSubject() && !isGist && Gist.isPredicate(Phrase.of(gist));
    String said = needsSubject ? bare(sentence.text()) : gist;
    Cut cut = shortened(said).orElseGet(() -> new Cut(upToNoun(said), false));
    String text = Sentences.unpunctuated(Texinfo.of(withNameAsCode(cut.head(), packageName)));
    Sentence left = subject.read(FirstWord.capitalized(cut.head(), word -> false));
    Loss loss = Loss.of(Phrase.of(said), left.words());
    boolean fits = !text.isEmpty() && text.length() <= LIMIT;
    return new Synopsis(
        fits ? text : "",
        fits && isGist ? doubtAbout(cut, loss) : Optional.of(Doubt.NO_SENTENCE),
        new Wording(subject).signsOf(left).and(loss.signs(cut.sure(), subject)),
        loss.isAny());
  }

  private static Optional<Doubt> doubtAbout(Cut cut, Loss loss) {
    return !cut.sure() && loss.mayPartList() ? Optional.of(Doubt.CUT_SHORT) : Flaws.in(cut.head());
  }

  Synopsis with(Signs more) {
    return new Synopsis(text, doubt, signs.and(more), shortened);
  }

  private static String bare(String text) {
    return withoutArticles(Sentences.unpunctuated(Praise.removedFrom(text)));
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
    Phrase opening = NounGroup.opening(words).words();
    Word noun = opening.last();
    String group = text.substring(0, noun.end());
    boolean stands =
        Shape.of(words) == Shape.NOUN_PHRASE
            && !noun.isMostlyVerb()
            && (noun.isAnyKind() || !(noun.canBe(WordClass.ADJECTIVE) || opening.has(Word::pause)));
    String longest = stands && fits(group) && Sentences.isClosed(group) ? group : "";
    for (int i = 0; i < words.size() && words.at(i).end() <= LIMIT; i++) {
      String start = text.substring(0, words.at(i).end());
      if (endsGroup(words, i)
          && Ending.allowsCut(start, words.upTo(i + 1), words.from(i + 1))
          && fits(start)) {
        longest = start;
      }
    }
    return longest;
  }

  private static boolean endsGroup(Phrase words, int index) {
    Word next = words.at(index + 1);
    boolean beforeModifier =
        (next.canBe(PREPOSITION, SUBORDINATOR) && !next.is("of"))
            || (next.canBe(PARTICIPLE) && words.at(index + 2).canBe(PREPOSITION, ADVERB));
    return !words.at(index).isMostlyVerb()
        && (beforeModifier || (next.canBe(CONJUNCTION) && Verbs.isSure(words, index + 2)));
  }
}
