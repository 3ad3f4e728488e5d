package guiximport.prose.casing;

import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.VERB_ING;

import guiximport.prose.casing.Names.Verdict;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.stream.Stream;

/**
 * Capitalised words in a row, which may be one name: "Acme Brass Studio".
 *
 * @param before the word that they follow
 * @param alone whether the text has no other capital that only a title would have
 */
record Run(Phrase words, Word before, boolean alone, Names names) {
  static Run around(Phrase text, int index, Names names) {
    int start = index;
    while (canHold(text.at(start - 1)) && !text.at(start - 1).pause()) {
      start--;
    }
    Phrase rest = text.from(start);
    Phrase words = rest.until(i -> !canHold(rest.at(i)) || rest.at(i - 1).pause());
    boolean alone =
        !text.upTo(start).from(1).has(Word::isCommonCapital)
            && !rest.from(words.size()).has(Word::isCommonCapital);
    return new Run(words, text.at(start - 1), alone, names);
  }

  static boolean canHold(Word word) {
    return word.isCapitalized() && !word.inLowerCase().isFunctionWord();
  }

  /** "Acme Vault", "for the GNU Knob Library", but not "Acme Client" or "Python Knob Tools". */
  boolean hasInName(Word word) {
    Phrase made = words.from(words.until(this::isMaker).size());
    boolean ofMaker =
        made.somewhere(i -> i > 0 && goesOnName(made.at(i)))
            && (isObject() || made.first().isCommonCapital() || made.has(word::equals));
    // The body may show only the "Descent" of "Nearest Neighbor Descent" to be a name.
    boolean endsInName =
        words.last().isCommonCapital() && names.body().showsName(words.last().text());
    return (ofMaker || endsInName || isNameOfObject() || spellsPackage()) && !isKindAtEnd(word);
  }

  private boolean isNameOfObject() {
    boolean known =
        words.somewhere(
            i ->
                Names.arePair(words.at(i), words.at(i + 1))
                    || (i == 0
                        && words.size() > 1
                        && names.body().showsName(words.first().text())));
    return isObject()
        && (known || (words.size() > 1 ? alone && goesOnName(words.first()) : isRareNoun()));
  }

  /** "Rent Dynamics Client", in the package rentdynamics. */
  private boolean spellsPackage() {
    Phrase host = words.until(i -> words.at(i).inLowerCase().isHosted());
    return host.size() < words.size() && names.subject().isName(host);
  }

  /** The "Tint" of "Bindings for Tint" is likelier a name than a colour. */
  private boolean isRareNoun() {
    Word word = words.first().inLowerCase();
    return names.subject().isName(word.text())
        ? !word.canBe(PLURAL)
        : Habit.of(word.text()) == Habit.RARE && word.isPlainNoun() && goesOnName(words.first());
  }

  /** "For Victory", in the package victory-knobs. */
  boolean mayBeName() {
    boolean served = isObject() || words.last().isHosted();
    return served
        && words.has(
            word ->
                goesOnName(word)
                    && word.inLowerCase().isPlainNoun()
                    && (names.subject().isNamedAfter(word.text()) || (alone && isObject())));
  }

  /** The "Client Library" of "Acme Vault Client Library" says what the package is. */
  private boolean isKindAtEnd(Word word) {
    Phrase kinds = words.fromFirst(kind -> kind.inLowerCase().isHosted());
    return kinds.has(word::equals) && !kinds.has(kind -> !kind.inLowerCase().isAnyKind());
  }

  private boolean isObject() {
    Word first = words.first();
    boolean infinitive =
        before.is("to")
            && first.inLowerCase().isOftenVerb()
            && !names.subject().isNamedAfter(first.text());
    boolean deed = infinitive || first.inLowerCase().canBe(VERB_ING);
    return (before.is("the") && before.start() > 0)
        || (before.inLowerCase().canBe(PREPOSITION) && !deed);
  }

  /** A name that a product's may start with. A language or a format is one only after "the". */
  private boolean isMaker(int index) {
    Word word = words.at(index);
    if (word.isAcronym() || word.has(Role.RUNTIME)) {
      return (index == 0 && before.is("the")) || Names.arePair(word, words.at(index + 1));
    }
    if (!word.hasOneCapital()) {
      return !word.text().contains("-") && !word.text().contains("/");
    }
    // "Bayesian" and "Pythonic" only qualify.
    if (Stream.of("ian", "ean", "onic").anyMatch(word.lower()::endsWith)) {
      return false;
    }
    Verdict verdict = names.of(word.text());
    return verdict == Verdict.NAME
        || (verdict == Verdict.UNKNOWN && word.lower().chars().allMatch(Character::isLetter))
        || Names.arePair(word, words.at(index + 1));
  }

  /** A kind, a plural at the end, or what upstream has in lower case too, does not. */
  private boolean goesOnName(Word word) {
    Word common = word.inLowerCase();
    boolean general =
        common.isAnyKind() || (word.equals(words.last()) && common.canBe(PLURAL, VERB_ING));
    return word.isCommonCapital()
        && !general
        && !Names.arePair(words.at(words.until(i -> words.at(i).equals(word)).size() - 1), word)
        && ((before.is("the") && isMaker(0)) || !names.body().hasInLowerCase(common.stem()));
  }
}
