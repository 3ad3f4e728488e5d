package guiximport.prose.flaws;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.CONNECTIVE;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.grammar.Articles;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the sentences that do not belong in a description, by the kinds in {@code asides.tsv}. */
public final class Asides {
  private static final Cues KINDS = Cues.of("asides.tsv");

  /** A sentence that is there for the address at its end, such as "Home: https://example.org". */
  private static final Pattern FOR_ITS_ADDRESS =
      Pattern.compile("(?:^|[:-] |\\b(?:at|here|on|see|from|in) )<?https?://\\S*+$");

  /** A summary that is about the project's state, and not its subject. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)^\\W*(?:deprecated|unmaintained|obsolete)(?:\\W{2}| in favou?r)|(?-i:DEPRECATED)|\\bno longer\\b|\\binstead\\W*$");

  private static final Pattern PARENTHESIS = Pattern.compile(" \\(([^()`]++)\\)");

  private static final Pattern POSTSCRIPT = Pattern.compile("(?<=\\w)(?: [-–—]++|;) (.*)");
  private static final Pattern LEAST =
      Pattern.compile("\\b(?:or|and) (?:higher|later|newer|above|up)\\b|\\brequire|>=|\\d\\+");

  /** "Two main features". */
  private static final int LONGEST_COUNTED = 3;

  private Asides() {}

  /**
   * A sentence less what it says in parentheses of its history or of versions: "(forked from Cog)",
   * "(3.x and 2.x)".
   */
  public static String withoutRemarks(String sentence) {
    return PARENTHESIS
        .matcher(sentence)
        .results()
        .filter(remark -> isRemark(remark.group(1)))
        .findFirst()
        .map(remark -> withoutRemarks(without(sentence, remark)))
        .orElse(sentence);
  }

  /** "Knob queue - extracted from Acme" is whole without its history. */
  static String withoutPostscript(String sentence) {
    Matcher dash = POSTSCRIPT.matcher(sentence);
    return dash.find()
            && Phrase.of(dash.group(1)).first().canBe(PARTICIPLE)
            && KINDS.areIn(dash.group(1))
        ? sentence.substring(0, dash.start()) + "."
        : sentence;
  }

  private static String without(String sentence, MatchResult remark) {
    String head = sentence.substring(0, remark.start());
    String tail = sentence.substring(remark.end());
    return tail.startsWith(" ") ? Articles.joined(head + " ", tail.substring(1)) : head + tail;
  }

  private static boolean isRemark(String text) {
    return Phrase.of(text).has(word -> word.has(Role.BACKGROUND) || word.is("here", "below"))
        || (Versions.areIn(text)
            && (text.contains(".x")
                || LEAST.matcher(text).find()
                || Phrase.of(text).first().canBe(PARTICIPLE)));
  }

  /**
   * The kinds of aside that a sentence seems to be. What the summary speaks of too, as one of
   * licences does of copyright, is the package's subject and no aside.
   */
  public static List<String> kindsOf(Sentence sentence, String summary) {
    String topic = NOTICE.matcher(summary).find() ? "" : summary.toLowerCase(Locale.ROOT);
    return KINDS
        .kindsIn(sentence.text(), cue -> !topic.contains(cue.toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** Whether a sentence is a motto in quotes, a question, or only there for its address. */
  public static boolean statesNothing(Sentence sentence) {
    String text = sentence.text();
    return (text.startsWith("\"") && text.indexOf('"', 1) >= text.length() - 2)
        || text.endsWith("?")
        || (text.contains("://") && FOR_ITS_ADDRESS.matcher(text).find());
  }

  public static boolean isAside(Sentence sentence, String summary) {
    return statesNothing(sentence) || !kindsOf(sentence, summary).isEmpty();
  }

  /** Whether a sentence leads to a list or an example, which we do not have. */
  public static boolean isUnfinished(Sentence sentence) {
    String text = sentence.text();
    return sentence.words().isEmpty()
        || text.endsWith(":")
        || text.endsWith(",")
        || !Sentences.isClosed(text)
        || breaksOff(sentence)
        || announcesList(sentence.words());
  }

  /** Whether a sentence ends in a word that calls for more. */
  public static boolean breaksOff(Sentence sentence) {
    Word last = sentence.words().last();
    return sentence.text().endsWith(".")
        ? last.has(Role.POINTING)
        : last.isFunctionWord()
            || last.has(Role.DEFINING)
            || (last.has(Role.AFTERTHOUGHT) && last.canBe(VERB_ING))
            || last.is("doing", "being", "having")
            || (last.isPluralKind() && sentence.words().beforeLast().is("the"))
            || last.equals(sentence.verb())
            || sentence.words().beforeLast().is("that", "which");
  }

  /** "Gear provides two tools", and not which. */
  private static boolean announcesList(Phrase words) {
    Phrase counted = words.fromFirst(word -> word.has(Role.COUNT));
    Word verb = words.at(words.size() - counted.size() - 1);
    return (verb.has(Role.DEFINING) || verb.is("has", "of"))
        && counted.size() <= LONGEST_COUNTED
        && counted.last().canBe(PLURAL);
  }

  /** Whether a sentence leans on the one before it: "However, ...", "These are ...". */
  public static boolean leansBack(Sentence sentence) {
    Phrase words = sentence.words();
    return words.first().canBe(CONNECTIVE, CONJUNCTION)
        || words.first().has(Role.BACK_REFERENCE)
        || sentence.text().startsWith("In other words")
        || words.upTo(4).has(word -> word.has(Role.ADDITION))
        || pointsBack(sentence);
  }

  /** Whether a sentence points to something that it has not named itself. */
  public static boolean pointsBack(Sentence sentence) {
    Phrase words = sentence.words();
    IntPredicate named = i -> words.upTo(i).has(word -> word.stem().equals(words.at(i + 1).stem()));
    return words.somewhere(
        i ->
            i > 0
                && ((isPointer(words.at(i), words.at(i + 1)) && !named.test(i))
                    || isLooseIt(words, i)
                    || isLooseDeed(words, i)));
  }

  /**
   * "An adapter to make it work" has nothing for "it" to stand for; "make it easy" needs nothing.
   */
  private static boolean isLooseIt(Phrase words, int index) {
    Phrase before = words.upTo(index - 1);
    return words.at(index).is("it")
        && before.last().is("to")
        && !words.at(index + 1).canBe(ADJECTIVE, ADVERB)
        && !before.has(word -> word.canBeNoun() && !word.isFunctionWord() && !word.isKind());
  }

  /** "An attempt to do so", "lets you do just that". */
  private static boolean isLooseDeed(Phrase words, int index) {
    Phrase object = words.from(words.at(index + 1).is("just", "exactly") ? index + 2 : index + 1);
    return words.at(index).is("do", "does", "doing")
        && object.first().is("so", "that", "this", "it")
        && !object.at(1).canBeNoun();
  }

  /** "This problem", "these types", or a bare "this": "extends this, and", "makes this work". */
  private static boolean isPointer(Word word, Word next) {
    if (word.is("these", "those", "such")) {
      return word.pause()
          || (!next.canBe(SUBORDINATOR, PREPOSITION, PARTICIPLE) && !next.is("as", "a"));
    }
    boolean bare = word.pause() || !(next.canBeNoun() || next.canBe(ADJECTIVE, AUXILIARY, VERB_S));
    return (word.is("this", "that") && next.has(Role.TOPIC)) || (word.is("this") && bare);
  }
}
