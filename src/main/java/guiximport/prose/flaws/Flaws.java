package guiximport.prose.flaws;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PREPOSITION;

import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Usage;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes out of a sentence what a reviewer would send back, and names what has to stay. */
public final class Flaws {

  /**
   * Outside code: an address that ends a sentence, a brace, or a bracket that no name or number
   * stands before.
   */
  private static final Pattern LEFTOVER =
      Pattern.compile(
          "https?://\\S+ [A-Z]|file://|<[\\w-]+ \\w|(?<![^ ])(?:#+ |_[A-Z]\\w|_[a-z/]+_|[A-Za-z.]+__?(?!\\w))|[¹²³]|]]|\\w>(?!\\S)(?<!\\w<\\w{1,20}>)|(?<![^ (])<[\\w./-]++>|\\{\\w* |(?<![^ ])\\{\\w{5,}}|\\||(?<!\\w)\\[\\w|]\\(|\\*\\*|&\\w+;|</?[a-z]+>|<[\\w.+-]++@[\\w.-]++>");

  /** Whatever is not the stuff of an English sentence, or is out of place in one. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "[^\\p{IsLatin}\\p{IsGreek}\\p{M}\\p{N} .,;:!?'\"()\\[\\]{}/+&#%*=<>@_~$^°℃×±≥≤…’‘–—-]"
              + "|(?<![^ ])([=~:])\\w\\S*\\1(?!\\w)|![^ )\"=]|~\\p{L}| -[a-z]{4}| =[^ =>]|[/*#=](?<![CF]#|\\w\\*)\\.?$");

  /** So many common words IN CAPITALS are no acronyms. */
  private static final int BANNER = 3;

  private Flaws() {}

  /** A sentence less the praise, required versions and remarks that it is whole without. */
  public static String repaired(String sentence) {
    return Asides.withoutRemarks(
        Versions.withoutLeast(Praise.removedFrom(Asides.withoutPostscript(sentence))));
  }

  public static Sentence repaired(Sentence sentence, Subject subject) {
    return subject.reread(sentence, repaired(sentence.text()));
  }

  /** What is wrong with a sentence that has been repaired. */
  public static Optional<Doubt> leftInRepaired(Sentence sentence) {
    return in(sentence.text())
        .or(
            () ->
                sentence
                    .lead()
                    .filter(lead -> !lead.hasVerb() && Praise.isIn(repaired(lead.rest())))
                    .map(lead -> Doubt.PRAISE));
  }

  public static Optional<Doubt> in(String sentence) {
    Phrase words = Phrase.of(sentence);
    if (Praise.isIn(sentence, words)) {
      return Optional.of(Doubt.PRAISE);
    }
    String prose = Sentences.withoutCode(sentence);
    if (LEFTOVER.matcher(prose).find()
        || words.has(word -> word.text().startsWith("`") && word.text().contains(". "))
        || (!prose.contains("://") && FOREIGN.matcher(prose).find())) {
      return Optional.of(Doubt.MARKUP);
    }
    if (isBanner(words)) {
      return Optional.of(Doubt.TITLE_CASE);
    }
    if (Versions.areRequiredIn(sentence)) {
      return Optional.of(Doubt.VERSION);
    }
    if (words.first().is("is", "has")
        || words.somewhere(i -> isBeforeGap(words.at(i), words.at(i + 1)))) {
      return Optional.of(Doubt.GAP);
    }
    if (words.somewhere(i -> startsAnew(sentence, words, i) || lacksSpace(words.at(i)))) {
      return Optional.of(Doubt.RUN_ON);
    }
    return words.somewhere(i -> isSpeaker(words, i)) ? Optional.of(Doubt.VOICE) : Optional.empty();
  }

  private static boolean isBanner(Phrase words) {
    return words.words().stream()
            .filter(word -> word.isAcronym() && word.text().length() > 3)
            .map(Word::stem)
            .distinct()
            .filter(stem -> Usage.of(stem).isFamiliar())
            .count()
        >= BANNER;
  }

  /** "Built on the and Cog", "a port of, with dials". */
  private static boolean isBeforeGap(Word word, Word next) {
    boolean stops = word.pause() || next.equals(Word.NONE) || next.is("for", "of", "with", "is");
    return word.canBe(DETERMINER, PREPOSITION)
        && (word.isArticle() ? stops || next.is("and") : stops && word.is("of", "by", "at", "via"));
  }

  /** "Turns knobs It also reads dials". */
  private static boolean startsAnew(String sentence, Phrase words, int index) {
    Word word = words.at(index);
    boolean adjacent =
        index > 0 && sentence.substring(words.at(index - 1).end(), word.start()).isBlank();
    boolean opener =
        word.isCapitalized()
            && !word.text().equals(word.text().toUpperCase(Locale.ROOT))
            && (word.is("the", "this", "it", "you", "if", "we")
                || (word.has(Role.AFTERTHOUGHT) && words.at(index + 1).isFunctionWord()));
    boolean article =
        word.isCapitalized() && word.isIndefiniteArticle() && words.at(index + 1).canBe(ADJECTIVE);
    boolean afterComma = words.at(index - 1).mark() == Mark.COMMA && word.is("it", "this", "you");
    return (adjacent || afterComma) && (opener || article) && !words.at(index + 1).isCapitalized();
  }

  /** "Brass knobs.Gear turns them", but not "net.Conn". */
  private static boolean lacksSpace(Word word) {
    int stop = word.text().indexOf('.');
    String before = word.text().substring(0, Math.max(0, stop));
    return before.length() > 5
        && stop + 1 < word.text().length()
        && Character.isUpperCase(word.text().charAt(stop + 1))
        && Lexicon.classesOf(before).contains(WordClass.PLURAL);
  }

  /** Not the "I" of "Can I Use", nor "US". */
  private static boolean isSpeaker(Phrase words, int index) {
    return words.at(index).has(Role.SPEAKER)
        && !words.at(index).canBe(NAME)
        && !(words.at(index).isCapitalized() && words.at(index + 1).isCapitalized());
  }
}
