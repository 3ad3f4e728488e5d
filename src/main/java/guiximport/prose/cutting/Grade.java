package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;

import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** What a cut leaves, from the best to the worst. */
public enum Grade {
  /** It says what the package is. */
  SURE,
  /** It names a topic, but may lack the point. */
  WHOLE,
  /** It ends in a noun that was about to be explained. */
  PARTIAL,
  /** "Simple library". */
  EMPTY;

  /** How many telling words it takes to name a topic. */
  private static final int TOPIC = 2;

  static Grade of(Phrase kept, Phrase dropped, Joint joint) {
    if (!kept.has(Word::tells)) {
      return Grade.EMPTY;
    }
    if (endsUnspecified(kept)) {
      return Grade.PARTIAL;
    }
    return keepsThePoint(kept, dropped, joint) && !isOutweighed(kept, dropped)
        ? Grade.SURE
        : Grade.WHOLE;
  }

  /** "Threaded manager | that runs and streams external processes". */
  private static boolean isOutweighed(Phrase kept, Phrase dropped) {
    int telling = kept.count(word -> word.tells() && !word.isKind());
    return kept.last().mark() != Mark.BREAK
        && !dropped.first().has(Role.AFTERTHOUGHT)
        && telling <= TOPIC
        && dropped.count(Word::tells) > telling + TOPIC;
  }

  /** A verb may need any modifier after it, as "part knobs" does "from dials". */
  private static boolean keepsThePoint(Phrase kept, Phrase dropped, Joint joint) {
    int telling = kept.count(Word::tells);
    boolean hasVerb = holdsVerb(kept);
    boolean ample = telling >= 2 * TOPIC;
    Word next = dropped.first();
    return switch (joint) {
      case AFTERTHOUGHT -> true;
      case CLAUSE -> !endsDefinite(kept) && (hasVerb ? ample : telling >= TOPIC);
      case MODIFIER ->
          !next.is("into", "to")
              && !(next.is("for") && hasVerb && endsIndefinite(kept))
              && (hasVerb ? ample && !next.is("as", "from") : next.is("with") || telling >= TOPIC);
      case COMPLEMENT -> ample && next.is("for", "with", "without") && !endsIndefinite(kept);
      case LIST, NONE -> false;
    };
  }

  /** "Some of the brass knobs | that stick" needs the clause to say which. */
  private static boolean endsDefinite(Phrase kept) {
    Phrase group = lastGroup(kept);
    return group.first().is("the") && !group.has(word -> word.canBe(NAME));
  }

  /** "Find a starting point | for knobs". */
  private static boolean endsIndefinite(Phrase kept) {
    return lastGroup(kept).first().isIndefiniteArticle() && !kept.last().isKind();
  }

  /** The words from the last function word on. */
  private static Phrase lastGroup(Phrase words) {
    int start = words.size() - 1;
    while (start > 0 && !words.at(start).isFunctionWord()) {
      start--;
    }
    return words.from(start);
  }

  private static boolean holdsVerb(Phrase words) {
    Shape shape = Shape.of(words);
    boolean opensWithVerb =
        shape == Shape.UNSURE ? words.first().isOftenVerb() : shape != Shape.NOUN_PHRASE;
    return opensWithVerb || words.somewhere(i -> mayOpenVerbPhrase(words.at(i - 1), words.at(i)));
  }

  /** "That", "to turn", "for turning", "tool turning". */
  private static boolean mayOpenVerbPhrase(Word before, Word word) {
    return word.canBe(SUBORDINATOR)
        || (before.canBe(CONJUNCTION) && word.is("all", "any", "each", "it"))
        || (before.is("to") && word.canBe(VERB, ADVERB) && !word.canBe(NAME))
        || (word.canBe(VERB_ING) && (before.canBe(PREPOSITION) || before.isAnyKind()));
  }

  /** "In a form | that knobs read" names nothing. */
  private static boolean endsUnspecified(Phrase kept) {
    Word last = kept.last();
    return (!last.pause() || (last.mark() == Mark.BREAK && kept.beforeLast().is("the")))
        && kept.beforeLast().isArticle()
        && !last.canBe(NAME)
        && (kept.beforeLast().is("the") || !last.endsGroup());
  }
}
