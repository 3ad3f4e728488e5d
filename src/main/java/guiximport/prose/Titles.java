package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.COUNT_NOUN;
import static guiximport.prose.WordClass.MASS_NOUN;
import static guiximport.prose.WordClass.VERB_ING;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises A Text In Title Case, and takes the capitals off its common words. */
record Titles(Body body, Subject subject) {
  private static final Pattern CAPITALIZED =
      Pattern.compile(
          "`[^`]*+`|(?<=[ (/-])\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’`+#]|\\.\\w|-\\p{Lu}{2})");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");

  private static final Pattern CITED = Pattern.compile("\"[^\"]++\"");

  /** Each word of a title is looked for in the body, so the work grows fast with its length. */
  private static final int LONGEST = 240;

  /**
   * Whether Every Word Has a Capital. Those that stand together after a function word may be one
   * name, as in "Client for Acme Studio", unless the body has one of them in lower case.
   */
  boolean isOne(String text) {
    if (text.length() > LONGEST) {
      return false;
    }
    Phrase words = Phrase.of(text);
    List<Word> common =
        words.from(1).words().stream()
            .filter(word -> !word.isFunctionWord() && Lexicon.isCommon(word.text()))
            .toList();
    // One capital does not make a title of "Support Pyre in flycheck".
    boolean mixed =
        common.size() == 1
            && words
                .from(1)
                .has(
                    word -> !word.isFunctionWord() && Character.isLowerCase(word.text().charAt(0)));
    if (mixed
        || words.has(word -> word.canBe(AUXILIARY))
        || !common.stream().allMatch(Word::isCapitalized)) {
      return false;
    }
    List<Word> joints = words.from(1).words().stream().filter(Word::isFunctionWord).toList();
    boolean tooSpreadForName = common.size() > 1 && !standTogetherAfter(joints, common);
    return tooSpreadForName
        || common.stream()
            .anyMatch(word -> body.hasInLowerCase(word.text()) && !subject.isNamedAfter(word));
  }

  private static boolean standTogetherAfter(List<Word> joints, List<Word> words) {
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).start();
    return joints.stream().anyMatch(joint -> joint.start() < start)
        && joints.stream().noneMatch(joint -> joint.start() > start && joint.start() < end);
  }

  /**
   * Undoes the capitals of a title. A word keeps its own if it is quoted, or always has one in the
   * body.
   */
  String undone(String title) {
    if (title.length() > LONGEST) {
      return title;
    }
    String quoted =
        Stream.of(QUOTED, CITED)
            .flatMap(quotes -> quotes.matcher(title).results())
            .map(MatchResult::group)
            .collect(joining(" "));
    Body rest = body.without(title);
    String lowered =
        CAPITALIZED
            .matcher(title)
            .replaceAll(
                match -> {
                  String word = match.group();
                  boolean keeps =
                      quoted.contains(word)
                          || isRareObject(title, match)
                          || rest.isName(word)
                          || rest.isInLongerName(title, match)
                          || Acronyms.covers(title, match.start())
                          || Acronyms.spellsOut(title, match.start(), subject.parts());
                  return Matcher.quoteReplacement(keeps ? word : word.toLowerCase(Locale.ROOT));
                });
    return QUOTED.matcher(lowered).replaceAll("$1");
  }

  /**
   * Whether a word may be part of a name, and nothing shows that it is or is not. Half a title in
   * lower case is worse than none.
   */
  boolean hasUndecided(String title) {
    Phrase words = Phrase.of(title);
    Body rest = body.without(title);
    if (words.somewhere(i -> i > 0 && isUndecided(words, i, rest))) {
      return true;
    }
    Phrase plain = Phrase.of(undone(title));
    return plain.somewhere(i -> i > 0 && isLoneCapital(plain, i));
  }

  /** The "Descent" of "Nearest neighbor Descent". */
  private static boolean isLoneCapital(Phrase words, int index) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    boolean inGroup =
        !(before.isFunctionWord() || before.isCapitalized() || before.pause())
            || (word.inLowerCase().canBe(ADJECTIVE) && !next.isCapitalized() && next.canBeNoun());
    return word.isCommonCapital() && inGroup && (!next.isCapitalized() || next.isAcronym());
  }

  /** The "Cloud" of "Google Cloud Client", and the "Discord" of "for the Discord API". */
  private boolean isUndecided(Phrase words, int index, Body rest) {
    Word word = words.at(index);
    Word common = word.inLowerCase();
    if (!word.isCommonCapital()
        || common.isAnyKind()
        || common.isFunctionWord()
        || rest.isName(word.text())) {
      return false;
    }
    boolean host =
        words.at(index + 1).isHosted()
            && common.isPlainNoun()
            && !common.canBe(VERB_ING)
            && !Usage.of(common.stem()).isFamiliar();
    boolean witnessed = rest.hasInLowerCase(word.text()) || rest.hasInLowerCase(word.stem());
    return subject.isNamedAfter(word) || (!witnessed && (host || followsMaker(words, index)));
  }

  private static boolean followsMaker(Phrase words, int index) {
    Word before = words.at(index - 1);
    return before.isCapitalized()
        && !before.pause()
        && !before.has(Role.RUNTIME)
        && !before.isAcronym()
        && !before.isKind()
        && Lexicon.isProperName(before.text());
  }

  /** The "Tesseract" of "Bindings for Tesseract OCR" is likelier a name than a figure. */
  private static boolean isRareObject(String title, MatchResult word) {
    Word next = Phrase.of(title.substring(word.end())).first();
    Word common = Phrase.of(word.group().toLowerCase(Locale.ROOT)).first();
    return Phrase.of(title.substring(0, word.start())).last().is("for", "to")
        && (next.equals(Word.NONE) || next.isAcronym())
        && common.canBe(COUNT_NOUN, MASS_NOUN)
        && !common.isKind()
        && !common.canBe(VERB_ING)
        && !Usage.of(common.stem()).isFamiliar();
  }
}
