package guiximport.prose;

import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.CONNECTIVE;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.cutting.Ending;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Shape;
import guiximport.prose.grammar.Statement;
import guiximport.prose.grammar.Verbs;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a sentence says of the package, as a noun phrase or a command. */
final class Gist {
  /** What only leads up to the verb that matters: "allows you to", "aims to". */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "(?i)^(?:(?:allows?|lets?|enables?|helps?) (?:you|users|one|developers) (?:to )?|(?:makes it \\w+|can be used|is (?:used|designed|meant|intended)|aims|exists|tries|attempts|helps|allows|seeks|strives) to |aims at (?=being)|is to |(?:can|will) (?!be ))(?=\\w)");

  private static final int LONGEST_LABEL = 6;

  private Gist() {}

  static String of(Sentence sentence) {
    if (sentence.text().endsWith("?")) {
      return sentence.text();
    }
    return withoutSecondStatement(
        ofPredicate(
            sentence.lead().map(Lead::predicate).orElse(sentence.text()),
            sentence.hasPackageAsSubject()));
  }

  private static String ofPredicate(String said, boolean opensWithVerb) {
    String text = withoutPreamble(said);
    Phrase words = Phrase.of(text);
    boolean hasVerb = opensWithVerb || Frame.of(words) == Frame.ACTION;
    boolean emptyVerb =
        words.first().has(Role.DEFINING) || words.first().is("be", "being", "provide");
    if (emptyVerb
        && (hasVerb || !text.equals(said) || words.at(1).isIndefiniteArticle())
        && standsWithoutVerb(words)) {
      return text.substring(words.first().end(), endOfObject(text, words)).strip();
    }
    if (hasVerb
        && words.first().is("implements")
        && words.at(1).is("the")
        && !Verbs.hasFurther(words, 1)) {
      return "implementation of " + text.substring(words.at(1).start());
    }
    return hasVerb ? imperative(text, words) : text;
  }

  /** In "is a parser and prints a tree", the second verb goes with the first. */
  private static int endOfObject(String text, Phrase words) {
    Phrase main = words.until(i -> words.at(i).canBe(SUBORDINATOR));
    int end = main.until(i -> main.at(i).canBe(CONJUNCTION) && opensClause(main, i + 1)).size();
    return end < main.size() ? words.at(end).start() : text.length();
  }

  private static boolean opensClause(Phrase words, int index) {
    return Verbs.isSure(words, index)
        || words.at(index).has(Role.DEFINING)
        || ((words.at(index - 2).pause() || words.at(index).canBe(PRONOUN))
            && Statement.isSure(words.from(index)));
  }

  /** "Go library that turns knobs" and "tools to turn knobs" can do with "turn knobs". */
  static Optional<String> ofClause(String gist) {
    Phrase words = Phrase.of(gist);
    NounGroup group = NounGroup.opening(words);
    Phrase after = words.from(group.words().size());
    Phrase clause = after.first().is("for") && after.at(1).canBe(NAME) ? after.from(2) : after;
    boolean relative = clause.first().is("that", "which") && clause.at(1).canBe(VERB_S);
    boolean purpose = clause.first().is("to") && Shape.of(clause.from(1)) == Shape.COMMAND;
    if (!group.head().isAnyKind() || group.words().has(Word::tells)) {
      return Optional.empty();
    }
    if (!relative && !purpose) {
      return clause.first().is("for") ? ofActivity(gist, clause.from(1)) : Optional.empty();
    }
    String said = gist.substring(clause.at(1).start());
    return Optional.of(ofPredicate(said, relative));
  }

  /** What follows a label or a motto: "Acme Works: a parser for knobs". */
  static Optional<String> afterLabel(String gist) {
    Phrase words = Phrase.of(gist);
    Phrase rest = words.from(words.until(i -> words.at(i - 1).mark() == Mark.BREAK).size());
    if (rest.size() < 2 || words.size() - rest.size() > LONGEST_LABEL) {
      return Optional.empty();
    }
    String text = gist.substring(gist.lastIndexOf(' ', rest.first().start()) + 1);
    Shape shape = Shape.of(Phrase.of(text));
    boolean stands = shape == Shape.NOUN_PHRASE || shape == Shape.COMMAND;
    return Optional.of(text).filter(unused -> stands && Sentences.isClosed(text));
  }

  /** "Turning the knobs" becomes "turn the knobs", unless another verb might have to follow. */
  private static Optional<String> ofActivity(String gist, Phrase words) {
    Word verb = words.first();
    boolean hasObject =
        !verb.pause() && (words.at(1).canBe(DETERMINER) || words.at(1).is("if", "whether"));
    boolean alone =
        !words.somewhere(i -> i > 0 && words.at(i).canBe(VERB_ING) && Verbs.isJoined(words, i));
    return verb.canBe(VERB_ING) && hasObject && alone && !verb.stem().equals(verb.lower())
        ? Optional.of(verb.stem() + gist.substring(verb.end()))
        : Optional.empty();
  }

  /** Whether what is left of a sentence says what the package is or does. */
  static boolean isOne(Sentence sentence, Phrase gist) {
    boolean quality =
        sentence.verb().is("is", "are")
            && !sentence.isDefinition()
            && !sentence.statesPurpose()
            && !sentence.namesKind();
    boolean loose =
        gist.first().canBe(AUXILIARY, CONNECTIVE, CONJUNCTION, SUBORDINATOR, PRONOUN)
            || (gist.first().canBe(PREPOSITION) && !gist.first().is("like"))
            || gist.first().is("aim", "aims")
            || (gist.first().has(Role.PURPOSE) && gist.at(1).canBe(PREPOSITION))
            || sentence.text().endsWith(" ...")
            || gist.last().is("using")
            || (gist.last().is("for", "with", "in", "to")
                && !gist.has(
                    word ->
                        word.canBe(SUBORDINATOR, PARTICIPLE)
                            || (word.is("to") && !word.equals(gist.last()))))
            || gist.has(word -> word.text().contains("://"));
    return gist.size() > 1 && !sentence.isAboutSomethingElse() && !quality && !loose;
  }

  /** "Has been around", "thought to be fast". */
  static boolean isPredicate(Phrase gist) {
    return gist.first().canBe(AUXILIARY)
        || (gist.first().canBe(PARTICIPLE) && gist.at(1).canBe(PREPOSITION));
  }

  /** "Knob parser, and it is fast" ends with the parser. */
  private static String withoutSecondStatement(String gist) {
    Phrase words = Phrase.of(gist);
    Phrase main = words.until(i -> words.at(i).canBe(SUBORDINATOR));
    int end = main.until(i -> main.at(i - 1).pause() && opensStatement(main.from(i))).size();
    String head = Sentences.unpunctuated(gist.substring(0, main.at(end).start()));
    boolean leadsUp = words.first().canBe(PREPOSITION);
    return end < main.size() && !leadsUp && Ending.isComplete(head) ? head : gist;
  }

  private static boolean opensStatement(Phrase words) {
    Phrase own = words.from(words.first().canBe(CONJUNCTION) ? 1 : 0);
    return own.first().is("it", "it's", "you", "they") && Statement.isSure(own);
  }

  private static String withoutPreamble(String said) {
    Matcher preamble = PREAMBLE.matcher(said);
    Phrase deed = Phrase.of(preamble.lookingAt() ? said.substring(preamble.end()) : "");
    boolean toYou = deed.at(1).is("you") && !deed.first().has(Role.ENABLING);
    return Verbs.isOneDeed(deed) && !toYou ? withoutPreamble(said.substring(preamble.end())) : said;
  }

  /**
   * "Implements TOML" says more than "TOML" does, but "provides a parser" no more than "a parser".
   */
  private static boolean standsWithoutVerb(Phrase words) {
    Phrase object = words.from(1);
    // "Provides a knob to any dial" needs its verb, and so does "provides users with knobs".
    NounGroup group = NounGroup.opening(object);
    Word afterObject = group.next();
    if (afterObject.is("with") && object.first().has(Role.AUDIENCE)) {
      return false;
    }
    Phrase receiver = NounGroup.opening(object.fromFirst(word -> word.is("to")).from(1)).words();
    Word given = group.head();
    boolean handedOver =
        receiver.last().has(Role.AUDIENCE)
            || (afterObject.is("to")
                && !receiver.first().canBe(WordClass.VERB, WordClass.ADVERB)
                && !given.isAnyKind()
                && !given.is("access"));
    if (words.first().is("provides", "provide", "exposes") && handedOver) {
      return false;
    }
    if (object.isEmpty() || object.first().canBe(PREPOSITION) || object.first().is("you")) {
      return false;
    }
    return !words.first().is("implements", "defines", "exports", "exposes", "includes")
        || object.first().isIndefiniteArticle()
        || (object.size() > 3
            && !words.first().is("includes")
            && !object.first().is("the")
            && Shape.of(object) == Shape.NOUN_PHRASE);
  }

  /**
   * "Parses and prints files" becomes "Parse and print files". With further verbs that might have
   * to follow, or a verb that makes no command, it stays as it is.
   */
  private static String imperative(String text, Phrase words) {
    Phrase verbs =
        words.until(i -> !(isJoinedVerb(words, i) || (i > 0 && words.at(i).canBe(CONJUNCTION))));
    if (Verbs.hasFurther(words, Math.max(1, verbs.size()))
        || words.has(word -> word.is("its", "itself", "you"))
        || Lexicon.hasRole(words.first().stem(), Role.STATIVE)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text);
    for (int i = verbs.size() - 1; i >= 0; i--) {
      plain.replace(verbs.at(i).start(), verbs.at(i).end(), verbs.at(i).stem());
    }
    return plain.toString();
  }

  private static boolean isJoinedVerb(Phrase words, int index) {
    return words.at(index).canBe(VERB_S) && (index == 0 || Verbs.isJoined(words, index));
  }
}
