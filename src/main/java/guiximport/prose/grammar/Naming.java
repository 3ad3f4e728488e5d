package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** Counts the words with which a sentence names its package, if it opens with them. */
final class Naming {
  private static final int LONGEST_NAME = 4;

  private Naming() {}

  /** How many words "This brass knob library" or "This modpack" has before its verb; else 0. */
  static int thingLength(Phrase words) {
    if (!words.first().is("this")) {
      return 0;
    }
    Phrase group =
        words.until(
            i ->
                i > 0
                    && (words.at(i).isFunctionWord()
                        || words.at(i).canBe(VERB_S)
                        || words.at(i).pause()));
    Word verb = words.at(group.size());
    boolean finite = verb.has(Role.DEFINING) || (verb.canBe(VERB_S) && verb.isMostlyVerb());
    return group.size() > 1
            && group.size() <= LONGEST_NAME + 2
            && group.last().isPlainNoun()
            && !group.last().has(Role.TOPIC)
            && finite
        ? group.size()
        : 0;
  }

  /** How many words the subject has; 0 if it is not the package. */
  static int subjectLength(Phrase words, Subject subject) {
    int start = words.first().is("the", "this", "package", "project") ? 1 : 0;
    int spelt = nameBeforeCopula(words, start, subject);
    if (spelt > 0) {
      return spelt;
    }
    for (int end = Math.min(words.size(), start + LONGEST_NAME); end > start; end--) {
      if (subject.isName(words.upTo(end).from(start))) {
        return afterKind(words, end);
      }
    }
    // Go's way to open a comment, whatever the module's name.
    if (words.first().text().equals("Package")
        && !words.at(1).isFunctionWord()
        && (words.at(2).has(Role.DEFINING)
            || Verbs.isSure(words, 2)
            || (words.at(1).text().contains("/") && words.at(2).canBe(VERB_S)))) {
      return 2;
    }
    if (words.first().is("this", "the") && afterKind(words, 1) > 1) {
      return afterKind(words, 1);
    }
    if (words.first().is("this", "it")) {
      return words.at(1).isKind() ? 2 : 1;
    }
    return 0;
  }

  /**
   * A name that is made of the package's words: "The Acme Knob provider is" for acme-provider-knob,
   * or "Gear Studio is a" for gear.
   */
  private static int nameBeforeCopula(Phrase words, int start, Subject subject) {
    Phrase name = words.until(i -> i >= start && words.at(i).isFunctionWord()).from(start);
    int end = start + name.size();
    boolean spelt = name.size() > 2 && subject.isPartOfName(name);
    boolean longer =
        name.size() <= LONGEST_NAME
            && name.has(word -> subject.isName(word.text()))
            && !name.has(word -> word.pause() || !looksLikeName(word))
            && words.at(end + 1).isArticle();
    return words.at(end).is("is") && (spelt || longer) ? end : 0;
  }

  /** "Frob is a parser" is about the package, even by a name that we do not know. */
  static int unknownNameLength(Phrase words) {
    for (int end = 1; end <= LONGEST_NAME && looksLikeName(words.at(end - 1)); end++) {
      boolean copula = words.at(end).is("is");
      Phrase rest = words.from(copula ? end + 1 : end);
      Word head = NounGroup.opening(rest).head();
      boolean defined = rest.first().isArticle() && (head.isKind() || (copula && head.isAgent()));
      // "Adds Cog, a knob library, to Acme".
      boolean opensWithVerb = end > 1 && !copula && words.first().isOftenVerb();
      if (defined
          && !opensWithVerb
          && !(end == 1 && Lexicon.isProperName(words.first().text()))
          && (copula || words.at(end - 1).pause())) {
        return end;
      }
    }
    return 0;
  }

  private static boolean looksLikeName(Word word) {
    return !word.isFunctionWord() && (word.canBe(NAME) || word.isCapitalized());
  }

  /** Steps over "package" or "Python library". */
  private static int afterKind(Phrase words, int end) {
    if (words.at(end - 1).pause()) {
      return end;
    }
    Word next = words.at(end);
    boolean qualifier =
        !next.canBe(VERB_S, AUXILIARY, PREPOSITION)
            && (Lexicon.isProperName(next.text()) || words.first().is("this"));
    Word after = words.at(end + 1);
    if (qualifier && (after.has(Role.SELF) || (words.first().is("this") && after.isKind()))) {
      return end + 2;
    }
    return next.has(Role.SELF) ? end + 1 : end;
  }
}
