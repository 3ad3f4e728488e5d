package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.CONNECTIVE;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;

/**
 * How a sentence opens with its package: "Gear is", "The gear module turns", "This library has",
 * "gear: knobs".
 *
 * @param verb the word after the subject; {@link Word#NONE} if a colon, comma or dash stands there
 * @param rest what comes after that
 * @param certain false if the subject is a name that we do not know the package by
 */
public record Lead(Word verb, String rest, boolean certain) {
  /** Empty unless the sentence's subject is the package. */
  static Optional<Lead> of(String sentence, Phrase words, Subject subject) {
    int known = Naming.subjectLength(words, subject);
    int thing = Naming.thingLength(words);
    if (thing > known) {
      return withVerb(sentence, words, thing, words.at(thing - 1).isKind());
    }
    int end = known > 0 ? known : Naming.unknownNameLength(words);
    if (end == 0 || end >= words.size()) {
      return Optional.empty();
    }
    // "Gear a parser for knobs" has lost its colon.
    boolean apposed =
        known > 0
            && !words.first().isFunctionWord()
            && !(end == 1 && words.first().isMostlyVerb())
            && words.at(end).isIndefiniteArticle()
            && NounGroup.opening(words.from(end)).head().namesSoftware();
    return words.at(end - 1).pause() || apposed
        ? afterPause(sentence, words, end, known > 0)
        : withVerb(sentence, words, end, known > 0);
  }

  public boolean hasVerb() {
    return !verb.equals(Word.NONE);
  }

  /** What is said of the package: the sentence less its subject. */
  public String predicate() {
    return hasVerb() ? verb.text() + " " + rest : rest;
  }

  private static Optional<Lead> afterPause(
      String sentence, Phrase words, int end, boolean certain) {
    Word next = words.at(end);
    int rest = sentence.lastIndexOf(' ', next.start()) + 1;
    boolean comma = sentence.substring(0, rest).stripTrailing().endsWith(",");
    // "Gear - the knob parser - for Ruby" has a pair of dashes.
    boolean paired =
        sentence.substring(0, rest).endsWith(" - ") && sentence.indexOf(" - ", rest) > 0;
    // "Gear, or `gr`, is".
    boolean alias = next.is("or", "aka", "a.k.a") && words.at(end + 1).pause();
    if (comma && alias) {
      return withVerb(sentence, words, end + 2, certain);
    }
    if (paired || (comma && !next.isArticle())) {
      return Optional.empty();
    }
    // "Gear, a port of Cog, turns knobs".
    int verb = words.until(i -> i > end && Verbs.mayResumeAt(words, i)).size();
    return comma && verb < words.size()
        ? withVerb(sentence, words, verb, certain)
        : Optional.of(new Lead(Word.NONE, sentence.substring(rest), certain));
  }

  private static Optional<Lead> withVerb(String sentence, Phrase words, int end, boolean certain) {
    boolean adverb = words.at(end).canBe(ADVERB, CONNECTIVE) && !words.at(end).canBe(VERB_S);
    Word verb = words.at(adverb ? end + 1 : end);
    // "Gear bindings for Python" has no verb.
    boolean plural =
        verb.isPluralKind()
            ? words.at(end + 1).canBe(PREPOSITION) && !words.at(end + 1).is("as")
            : verb.canBe(PLURAL)
                && !verb.has(Role.CATENATIVE)
                && words.at(end + 1).is("for", "of", "in");
    // Nor has "Serve static files", if the package is serve-static.
    boolean last = verb.canBe(PLURAL) && verb.equals(words.last());
    boolean listed = verb.canBe(PLURAL) && verb.pause();
    boolean namesake = isNamesake(words.upTo(end), words.from(end));
    boolean mayBeNoun = (plural || last || listed || namesake) && !sentence.startsWith("Package ");
    return verb.canBe(VERB_S, AUXILIARY) && !mayBeNoun
        ? Optional.of(
            new Lead(
                verb, sentence.substring(Math.min(sentence.length(), verb.end() + 1)), certain))
        : Optional.empty();
  }

  /**
   * The "Prime" of "Prime numbers and factors" only happens to be the package's name, and so does
   * the "Parse gear" of "Parse gear files from disk".
   */
  private static boolean isNamesake(Phrase name, Phrase rest) {
    boolean common =
        !name.has(word -> word.canBe(NAME) || word.isFunctionWord() || word.has(Role.SELF));
    boolean spelledOut =
        name.first().isMostlyVerb()
            || (rest.at(1).is("for", "of") && !rest.at(2).canBe(CONJUNCTION))
            || (name.size() > 1 && !name.has(word -> word.isFunctionWord() || word.has(Role.SELF)));
    boolean groupEnds =
        rest.at(1).is("in", "of", "for")
            || (rest.at(1).canBe(PARTICIPLE) && rest.at(2).canBe(PREPOSITION))
            || (rest.at(1).canBe(CONJUNCTION) && !rest.at(2).canBe(VERB_S));
    boolean paired = rest.at(1).canBe(CONJUNCTION) && !rest.at(2).canBe(VERB_S, ADVERB);
    return rest.first().canBe(PLURAL)
        && !rest.first().isMostlyVerb()
        && (((common || paired) && groupEnds)
            || (spelledOut
                && rest.at(1).canBe(PREPOSITION, WordClass.VERB_ING)
                && !rest.first().has(Role.CATENATIVE)));
  }
}
