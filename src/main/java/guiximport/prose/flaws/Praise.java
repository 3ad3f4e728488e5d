package guiximport.prose.flaws;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;

import guiximport.prose.grammar.Articles;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;

/** Finds praise, and takes it out from before a noun, where a sentence can do without it. */
public final class Praise {
  private static final Cues SLOGANS = Cues.of("slogans.tsv");

  private static final int TAGLINE = 10;

  private Praise() {}

  public static boolean isIn(String sentence) {
    return isIn(sentence, Phrase.of(sentence));
  }

  static boolean isIn(String sentence, Phrase words) {
    return words.somewhere(i -> isAt(words, i)) || SLOGANS.areIn(sentence);
  }

  /** "A powerful and elegant parser" becomes "A parser". */
  public static String removedFrom(String sentence) {
    Phrase words = Phrase.of(sentence);
    for (int i = 0; i < words.size(); i++) {
      if (qualifiesVerb(words, i)) {
        return removedFrom(
            sentence.substring(0, words.at(i).start())
                + sentence.substring(words.at(i + 1).start()));
      }
      if (!qualifiesNoun(words, i)) {
        continue;
      }
      if (opensGroup(words, i) || words.at(i).has(Role.INTENSIFIER)) {
        String head = sentence.substring(0, tokenStart(sentence, words.at(i)));
        String tail = sentence.substring(tokenStart(sentence, words.at(after(words, i))));
        // Two adjectives need no comma before their "and".
        boolean pairLeft = words.at(i).pause() && words.at(i + 2).is("and");
        return removedFrom(
            Articles.joined(head, pairLeft ? tail.replaceFirst(", and ", " and ") : tail));
      }
      int fellow = fellowAdjective(words, i);
      if (fellow >= 0) {
        String tail = sentence.substring(words.at(i).end());
        // "A small, yet elegant, parser" has one adjective left, and so no comma.
        boolean last =
            tail.startsWith(",")
                && (words.at(i + 1).canBe(CONJUNCTION)
                    ? !words.at(fellow - 1).pause()
                    : !words.at(i + 1).canBe(ADJECTIVE, ADVERB, PARTICIPLE));
        return removedFrom(
            sentence.substring(0, words.at(fellow).end()) + (last ? tail.substring(1) : tail));
      }
    }
    return sentence;
  }

  private static boolean isAt(Phrase words, int index) {
    Word word = words.at(index);
    Word next = words.at(index + 1);
    // "Beautiful Soup" is a name.
    if (word.isCapitalized()
        && next.isCapitalized()
        && (!opensText(words, index)
            || (words.at(index + 2).isFunctionWord() && Lexicon.isCommon(next.text())))) {
      return false;
    }
    // "Dead simple" is praise and "dead code" is not.
    boolean intensifies =
        word.has(Role.INTENSIFIER)
            && !next.is("few", "little", "much")
            && (next.inLowerCase().canBe(ADJECTIVE) || isJargon(next));
    boolean outdoes =
        (word.is("better") && (index == 0 || words.at(index - 1).isArticle()))
            || ((next.is("than", "way") || words.at(index - 1).is("but"))
                && word.is("better", "easier", "faster", "simpler", "smarter"));
    // "Undo ANY mistake".
    boolean shouts =
        word.isAcronym()
            && word.is("any", "all", "every", "anything", "everything", "really", "very", "you");
    // "Makes knobs feel lighter", "turn knobs faster".
    boolean compares =
        word.is("faster", "lighter", "quicker", "smarter")
            && (word.pause() || next.equals(Word.NONE))
            && !words.at(index - 1).isArticle();
    return intensifies
        || shouts
        || compares
        || outdoes
        || isBoast(word)
        || word.has(Role.ENTHUSIASM);
  }

  /** "Works seamlessly with knobs", but not "quickly and seamlessly turns them". */
  private static boolean qualifiesVerb(Phrase words, int index) {
    return words.at(index).has(Role.MANNER)
        && words.at(index + 1).start() == words.at(index).end() + 1
        && !words.at(index + 1).canBe(WordClass.CONJUNCTION)
        && !words.at(index - 1).pause()
        && !words.at(index - 1).canBe(WordClass.CONJUNCTION, WordClass.DETERMINER, ADVERB);
  }

  private static boolean qualifiesNoun(Phrase words, int index) {
    if (!isAt(words, index)) {
      return false;
    }
    Phrase rest = words.from(after(words, index));
    NounGroup group = NounGroup.opening(rest);
    Word noun = group.head();
    // "Neat looking knobs" and "super powered parser" have it in a compound.
    if (!words.at(index).pause()
        && !words.at(index).isPlainAdverb()
        && Lexicon.hasRole(words.at(index + 1).lower(), Role.COMPOUNDING)) {
      return false;
    }
    // "Handy tools when knobs stick" needs its adjective.
    boolean beforeNoun =
        noun.canBeNoun() && !rest.first().isFunctionWord() && !group.next().is("when", "if");
    // "Not very fast" needs its adverb, and "with blazing performance" its adjective.
    boolean intensifier =
        words.at(index).has(Role.INTENSIFIER)
            && !words.at(index - 1).is("not")
            && (isJargon(rest.first()) || !rest.first().inLowerCase().isPlainNoun());
    // "The mighty Cog" would keep its article.
    boolean beforeName = words.at(index - 1).is("the") && noun.canBe(NAME) && !noun.isAnyKind();
    // "With an elegant syntax" and "in a neat manner" would say nothing.
    boolean onlyQuality =
        words.at(index - 1).isArticle()
            && !noun.namesAnySoftware()
            && (group.words().size() == 1
                || (words.at(index - 2).canBe(WordClass.PREPOSITION, WordClass.CONJUNCTION)
                    && !group.words().has(word -> word.canBe(ADJECTIVE, NAME))));
    return intensifier || (isBoast(words.at(index)) && beforeNoun && !beforeName && !onlyQuality);
  }

  /** "Performant", which the lexicon lacks. */
  private static boolean isJargon(Word word) {
    return word.isUnknown() && Habit.of(word.text()) == Habit.COMMON;
  }

  /** "Elegant", and "ultra-light" too. */
  private static boolean isBoast(Word word) {
    String[] parts = word.lower().split("-");
    return word.has(Role.BOAST)
        || (parts.length == 2
            && Lexicon.hasRole(parts[0], Role.INTENSIFIER)
            && Lexicon.classesOf(parts[1]).contains(ADJECTIVE));
  }

  private static int after(Phrase words, int index) {
    return words.at(index + 1).is("and", "yet", "but") ? index + 2 : index + 1;
  }

  /** The first word, or the first after "Gear:". */
  private static boolean opensText(Phrase words, int index) {
    return index == 0 || words.at(index - 1).mark() == Mark.BREAK;
  }

  private static boolean opensGroup(Phrase words, int index) {
    Word before = words.at(index - 1);
    // In a few words, such as "Make beautiful knobs", it may be the point.
    boolean object =
        words.size() > TAGLINE
            && !before.pause()
            && !words.at(index).isCapitalized()
            && before.isOftenVerb()
            && !before.is("make", "making")
            && words.at(index - 2).is("for", "of", "to", "you", "easily");
    return opensText(words, index)
        || before.isArticle()
        || before.is("provides", "offers")
        || object;
  }

  /** Where "small" stands in "a small and elegant parser"; else -1. */
  private static int fellowAdjective(Phrase words, int index) {
    Word before = words.at(index - 1);
    int fellow = before.pause() ? index - 1 : before.is("and", "yet", "but") ? index - 2 : -1;
    boolean inGroup =
        words.first().canBe(ADJECTIVE) || words.upTo(index).has(Word::isIndefiniteArticle);
    return index > 1 && inGroup && words.at(fellow).canBe(ADJECTIVE) ? fellow : -1;
  }

  private static int tokenStart(String sentence, Word word) {
    return sentence.lastIndexOf(' ', word.start()) + 1;
  }
}
