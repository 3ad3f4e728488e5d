package guiximport.prose.words;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.COUNT_NOUN;
import static guiximport.prose.words.WordClass.MASS_NOUN;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * A word of a sentence, and where it stands in it.
 *
 * @param text as it is written, less the punctuation around it
 * @param mark what follows it
 */
public record Word(
    String text, String lower, int start, int end, Mark mark, Set<WordClass> classes) {
  /** What lies beyond either end of a phrase. It is of no class. */
  public static final Word NONE = new Word("", "", 0, 0, Mark.NONE, Set.of());

  public static Word of(String text, int start, Mark mark, boolean opensSentence) {
    String lower = text.toLowerCase(Locale.ROOT);
    boolean common =
        text.equals(lower) || text.equals("I") || (opensSentence && owesCapitalToItsPlace(text));
    return new Word(text, lower, start, start + text.length(), mark, classify(lower, common));
  }

  /** A word on its own. */
  public static Word of(String text) {
    return of(text, 0, Mark.NONE, false);
  }

  private static boolean owesCapitalToItsPlace(String text) {
    String rest = text.substring(1);
    return rest.equals(rest.toLowerCase(Locale.ROOT)) && !Lexicon.isProperName(text);
  }

  private static Set<WordClass> classify(String lower, boolean common) {
    Set<WordClass> known = common ? Lexicon.classesOf(lower) : Set.of();
    if (!known.isEmpty()) {
      return known;
    }
    if (!common && Lexicon.isKind(lower)) {
      return EnumSet.of(COUNT_NOUN, NAME);
    }
    String lastPart = lastPart(lower);
    return lastPart.length() + 1 < lower.length() && !lower.startsWith("`")
        ? ofCompound(lastPart)
        : ofUnknown(lower);
  }

  /** "Memoize" and "reproject" are verbs, and "Spotify" is not. */
  private static Set<WordClass> ofUnknown(String lower) {
    boolean again =
        lower.startsWith("re")
            && lower.length() > 6
            && Lexicon.classesOf(lower.substring(2)).contains(VERB);
    return lower.endsWith("ize") || lower.endsWith("ify") || again
        ? EnumSet.of(NAME, VERB)
        : EnumSet.of(NAME);
  }

  /** A compound is what its last part is, and can always stand before a noun. */
  private static Set<WordClass> ofCompound(String lastPart) {
    Set<WordClass> classes = EnumSet.of(ADJECTIVE);
    classes.addAll(Lexicon.classesOf(lastPart));
    classes.removeAll(WordClass.CLOSED);
    if (classes.size() == 1) {
      classes.add(NAME);
    }
    return classes;
  }

  private static String lastPart(String compound) {
    return compound.substring(Math.max(compound.lastIndexOf('-'), compound.lastIndexOf('/')) + 1);
  }

  Word followedBy(Mark next) {
    return new Word(text, lower, start, end, next, classes);
  }

  public boolean pause() {
    return mark != Mark.NONE;
  }

  public boolean is(String... spellings) {
    return Arrays.asList(spellings).contains(lower);
  }

  /** Whatever the capitals, and whether or not as code. */
  public boolean isSpeltLike(Word other) {
    return lower.replace("`", "").equals(other.lower.replace("`", ""));
  }

  public boolean canBe(WordClass... wanted) {
    for (WordClass kind : wanted) {
      if (classes.contains(kind)) {
        return true;
      }
    }
    return false;
  }

  public boolean has(Role role) {
    return Lexicon.hasRole(lower, role);
  }

  public boolean canBeNoun() {
    return canBe(COUNT_NOUN, MASS_NOUN, PLURAL, NAME);
  }

  /** A noun that cannot be an adjective, and so may be the last of its group. */
  public boolean isPlainNoun() {
    return canBeNoun() && !canBe(ADJECTIVE);
  }

  /** "Quickly", which can be nothing else. */
  public boolean isPlainAdverb() {
    return canBe(ADVERB) && lower.endsWith("ly") && !canBe(ADJECTIVE) && !canBeNoun();
  }

  public boolean isPlainVerb() {
    return canBePresentVerb() && !canBeNoun() && !canBe(ADJECTIVE, PARTICIPLE);
  }

  /** "Generate", and "find" too, but not "test". */
  public boolean isMostlyVerb() {
    return isPlainVerb() || (canBePresentVerb() && Usage.of(stem()).isMostlyVerb());
  }

  /** "Test" and "testing", but not "low" or "tool". */
  public boolean isOftenVerb() {
    return canBe(VERB, VERB_S, VERB_ING) && !Usage.of(stem()).isSeldomVerb();
  }

  public boolean canBePresentVerb() {
    return canBe(VERB, VERB_S);
  }

  /** A word that the lexicon lacks, and that nothing in its spelling shows to be a name. */
  public boolean isUnknown() {
    return canBe(NAME)
        && text.endsWith(lower.substring(1))
        && !Lexicon.isProperName(text)
        && lower.chars().allMatch(Character::isLetter);
  }

  /** Whether it says something of a topic. No word of "simple Python command line tool" does. */
  public boolean tells() {
    return (canBeNoun() || canBe(VERB, VERB_S, VERB_ING))
        && (!canBe(ADJECTIVE) || canBe(VERB_ING))
        && !has(Role.RUNTIME)
        && !Lexicon.hasRole(stem(), Role.GENERIC);
  }

  public boolean isFunctionWord() {
    return !Collections.disjoint(classes, WordClass.CLOSED);
  }

  public boolean isIndefiniteArticle() {
    return is("a", "an");
  }

  public boolean isArticle() {
    return is("a", "an", "the");
  }

  public boolean isPossessive() {
    return text.endsWith("'s");
  }

  public boolean isSuperlative() {
    return is("most") || (canBe(ADJECTIVE) && lower.endsWith("est") && !stem().equals(lower));
  }

  public boolean isCapitalized() {
    return !text.isEmpty() && Character.isUpperCase(text.charAt(0));
  }

  /** "Server" and "Python", but neither "HTTP" nor "GitHub". */
  public boolean hasOneCapital() {
    return isCapitalized() && text.endsWith(lower.substring(1));
  }

  /** "Server", but neither "server" nor "Python". */
  public boolean isCommonCapital() {
    return isCapitalized() && Lexicon.isCommon(text);
  }

  public boolean isAcronym() {
    return text.length() > 1 && isCapitalized() && text.equals(text.toUpperCase(Locale.ROOT));
  }

  /** What it could be if it were no name. */
  public Word inLowerCase() {
    return of(lower, start, mark, false);
  }

  /** Whether it is often named after what it belongs to: "Horizon plugin". */
  public boolean isHosted() {
    return Lexicon.hasRole(stem(), Role.HOSTED);
  }

  /** Whether it names a kind of software, such as "library". */
  public boolean isKind() {
    return Lexicon.isKind(lastPart(lower)) || Lexicon.isKind(lower);
  }

  /** A kind, or a noun for what does something, such as "sorter". Either takes an article. */
  public boolean namesSoftware() {
    return isKind() || isAgent();
  }

  /** The same, or a kind in the plural. */
  public boolean namesAnySoftware() {
    return isAnyKind() || isAgent();
  }

  public boolean isAgent() {
    return (lower.endsWith("er") || lower.endsWith("or"))
        && canBe(COUNT_NOUN)
        && !canBe(MASS_NOUN, ADJECTIVE);
  }

  /** Whether it is of the nouns that need nothing after them. */
  public boolean endsGroup() {
    return namesSoftware() || canBe(NAME, PLURAL);
  }

  public boolean isPluralKind() {
    return canBe(PLURAL) && Lexicon.isKind(stem());
  }

  public boolean isAnyKind() {
    return isKind() || isPluralKind();
  }

  public String stem() {
    return Lexicon.stemOf(lower);
  }
}
