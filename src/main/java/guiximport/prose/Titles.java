package guiximport.prose;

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

/** Recognises A Text In Title Case, and takes the capitals off its common words. */
record Titles(Body body) {
  private static final Pattern CAPITALIZED =
      Pattern.compile(
          "`[^`]*+`|(?<=[ (/-])\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’`+#]|\\.\\w|-\\p{Lu}{2})");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");

  /**
   * Whether Every Word Has a Capital. Those that stand together after a function word may be one
   * name, as in "Client for Acme Studio", unless the body has one of them in lower case.
   */
  boolean isOne(String text) {
    Phrase words = Phrase.of(text);
    List<Word> common =
        words.from(1).words().stream()
            .filter(word -> !word.isFunctionWord() && Lexicon.isCommon(word.text()))
            .toList();
    if (words.has(word -> word.canBe(AUXILIARY))
        || !common.stream().allMatch(Word::isCapitalized)) {
      return false;
    }
    List<Word> joints = words.from(1).words().stream().filter(Word::isFunctionWord).toList();
    boolean tooSpreadForName = common.size() > 1 && !standTogetherAfter(joints, common);
    return tooSpreadForName || common.stream().anyMatch(word -> body.hasInLowerCase(word.text()));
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
    String quoted = QUOTED.matcher(title).results().map(MatchResult::group).collect(joining(" "));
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
                          || rest.isInLongerName(title, match);
                  return Matcher.quoteReplacement(keeps ? word : word.toLowerCase(Locale.ROOT));
                });
    return QUOTED.matcher(lowered).replaceAll("$1");
  }

  /** The "Tesseract" of "Bindings for Tesseract OCR" is likelier a name than a figure. */
  private boolean isRareObject(String title, MatchResult word) {
    Word next = Phrase.of(title.substring(word.end())).first();
    Word common = Phrase.of(word.group().toLowerCase(Locale.ROOT)).first();
    return Phrase.of(title.substring(0, word.start())).last().is("for", "to")
        && (next.equals(Word.NONE) || next.text().equals(next.text().toUpperCase(Locale.ROOT)))
        && common.canBe(COUNT_NOUN, MASS_NOUN)
        && !common.isKind()
        && !common.canBe(VERB_ING)
        && !Usage.of(common.stem()).isFamiliar();
  }
}
