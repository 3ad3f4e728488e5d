package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.VERB_ING;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides on capitals. A word loses its capital only if the lexicon or the body shows it to be a
 * common one.
 *
 * @param body upstream's running text
 */
record Casing(String body) {
  private static final Pattern CAPITALIZED =
      Pattern.compile(
          "`[^`]*+`|(?<=[ (/-])\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’`+#]|\\.\\w|-\\p{Lu}{2})");
  private static final Pattern LONGER_NAME =
      Pattern.compile("\\b(?!The |An? |This )\\p{Lu}[\\w-]*+(?: \\p{Lu}[\\w-]*+)++");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’+#]|\\.\\w|[-/]\\p{Lu}\\b)");

  /** What cannot start a text, such as a dash or a backquote that opens no code. */
  private static final Pattern LEADING_LITTER =
      Pattern.compile("^(?:[^\\p{L}\\p{N}`\"({@.]|`(?!\\s*+[^`\\s][^`]*+`))++");

  private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Ll}++(?:[-/'][\\p{L}\\d/'-]*+)?");
  private static final Pattern END_OF_WORD = Pattern.compile("[,:;]? |[.,]$");

  /** In anything longer, the "Server" of "Acme Server" is likelier part of a name than a stray. */
  private static final int LONGEST_TAGLINE = 8;

  /** A title loses its capitals. In any other text they may well mark names, so only strays go. */
  String plain(String text) {
    if (isTitle(text)) {
      return untitled(text);
    }
    Phrase words = Phrase.of(text);
    Casing rest = new Casing(body.replace(Sentences.unpunctuated(text), ""));
    StringBuilder plain = new StringBuilder(text);
    for (int i = 1; i < words.size(); i++) {
      if (rest.isStray(words, i)) {
        plain.setCharAt(words.at(i).start(), words.at(i).lower().charAt(0));
      }
    }
    return plain.toString();
  }

  /**
   * A common word with no capitalised one beside it, that is a kind ("Ruby Bindings") or that the
   * body has in lower case.
   */
  private boolean isStray(Phrase words, int index) {
    Word word = words.at(index);
    if (!word.isCapitalized()
        || word.text().length() < 2
        || !(isCommon(word.text()) || isMadeOfCommon(word.text()))) {
      return false;
    }
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    // "For Prawn" and "Knob Turner is" have names.
    boolean named =
        next.isCapitalized()
            || next.canBe(AUXILIARY)
            || before.canBe(WordClass.PREPOSITION)
            || before.pause()
            || (index > 1 && before.isCapitalized() && isCommon(before.text()));
    boolean kind =
        Lexicon.isKind(word.stem()) && !before.isFunctionWord() && words.size() <= LONGEST_TAGLINE;
    return !named && (kind || (hasInLowerCase(word.text()) && !hasCapitalized(word.text())));
  }

  /**
   * Whether Every Word Has a Capital. Those that stand together after a function word may be one
   * name, as in "Client for Acme Studio", unless the body has one of them in lower case.
   */
  private boolean isTitle(String text) {
    Phrase words = Phrase.of(text);
    List<Word> common =
        words.from(1).words().stream()
            .filter(word -> !word.isFunctionWord() && isCommon(word.text()))
            .toList();
    if (words.has(word -> word.canBe(AUXILIARY))
        || !common.stream().allMatch(Word::isCapitalized)) {
      return false;
    }
    List<Word> joints = words.from(1).words().stream().filter(Word::isFunctionWord).toList();
    boolean tooSpreadForName = common.size() > 1 && !standTogetherAfter(joints, common);
    return tooSpreadForName || common.stream().anyMatch(word -> hasInLowerCase(word.text()));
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
  String untitled(String title) {
    String quoted = QUOTED.matcher(title).results().map(MatchResult::group).collect(joining(" "));
    Casing rest = new Casing(body.replace(Sentences.unpunctuated(title), ""));
    String lowered =
        CAPITALIZED
            .matcher(title)
            .replaceAll(
                match -> {
                  String word = match.group();
                  boolean keeps =
                      quoted.contains(word)
                          || rest.isName(word)
                          || rest.isInLongerName(title, match);
                  return Matcher.quoteReplacement(keeps ? word : word.toLowerCase(Locale.ROOT));
                });
    return QUOTED.matcher(lowered).replaceAll("$1");
  }

  /** The body has the last word, on a common word and on one that the lexicon lacks. */
  private boolean isName(String word) {
    if (isCommon(word)) {
      Word common = Phrase.of(word.toLowerCase(Locale.ROOT)).first();
      boolean subjectOfSentence = body.contains(word + " is a");
      return !common.isKind()
          && !common.isFunctionWord()
          && (subjectOfSentence || (standsOut(word) && !hasInLowerCase(word)));
    }
    boolean derived = Lexicon.isDerived(word.toLowerCase(Locale.ROOT));
    return Lexicon.isProperName(word)
        || word.length() == 1
        || hasCapitalized(word)
        || !(derived || hasInLowerCase(word));
  }

  /** "Server" is in "Language Server Protocol", if the body has just those words with capitals. */
  private boolean isInLongerName(String title, MatchResult word) {
    return LONGER_NAME
        .matcher(body)
        .results()
        .map(
            name ->
                name.group().endsWith("s")
                    ? name.group().substring(0, name.group().length() - 1)
                    : name.group())
        .anyMatch(
            name -> {
              int start = title.lastIndexOf(name, word.start());
              return start >= 0 && word.start() < start + name.length() && !hasInLowerCase(name);
            });
  }

  /** Whether a word has its capital in the middle of a sentence, and the words beside it none. */
  private boolean standsOut(String word) {
    return body.contains(word)
        && Pattern.compile("\\b\\p{Ll}[\\w,]*+ ['(]?" + Pattern.quote(word) + "\\b(?! \\p{Lu})")
            .matcher(body)
            .find();
  }

  static boolean isCommon(String word) {
    return !Lexicon.isProperName(word)
        && (word.length() > 1 || word.equals("A"))
        && word.substring(1).equals(word.substring(1).toLowerCase(Locale.ROOT))
        && !Lexicon.classesOf(word.toLowerCase(Locale.ROOT)).isEmpty();
  }

  /** "Filesystem" and "Metaprogramming" are, though the lexicon lacks them. */
  private static boolean isMadeOfCommon(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return !Lexicon.isProperName(word)
        && word.endsWith(lower.substring(1))
        && (Lexicon.isDerived(lower) || Lexicon.isCompound(lower));
  }

  /** Whether a word has its capital in the middle of a sentence. */
  private boolean hasCapitalized(String word) {
    return body.contains(word)
        && Pattern.compile("(?<![.!?:])[ '(/-]" + Pattern.quote(word) + "\\b").matcher(body).find();
  }

  private boolean hasInLowerCase(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return body.contains(lower)
        && Pattern.compile("(?<![^\\s(-])" + Pattern.quote(lower) + "s?(?![^\\s,.;)-])")
            .matcher(body)
            .find();
  }

  /**
   * For a text that goes into the middle of a sentence. The first word of a longer name, such as
   * "Google Cloud", stays.
   */
  String lowered(String text) {
    Matcher first = FIRST_WORD.matcher(text);
    return first.lookingAt()
            && (isCommon(first.group())
                || Lexicon.isDerived(first.group().toLowerCase(Locale.ROOT))
                || (isMadeOfCommon(first.group()) && hasInLowerCase(first.group())))
            && !opensWithName(text)
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /**
   * "Oracle" may be a name or not, and the body may not show which. "File" is too common to be one.
   */
  boolean opensInDoubt(String text) {
    Word first = Phrase.of(text).first();
    return first.isCapitalized()
        && first.isPlainNoun()
        && !first.isAnyKind()
        && !first.canBe(VERB_ING)
        && isCommon(first.text())
        && !Usage.of(first.stem()).isFamiliar()
        && !hasInLowerCase(first.text())
        && !first.lower().endsWith("tion")
        && !opensWithName(text);
  }

  private boolean opensWithName(String text) {
    Phrase words = Phrase.of(text);
    Word first = words.first();
    Word next = words.at(1);
    if (first.isFunctionWord() || first.pause()) {
      return false;
    }
    boolean beforeName =
        next.isCapitalized()
            && (((first.isPlainNoun() || !first.canBePresentVerb()) && isCommon(next.text()))
                || (first.isPlainNoun() && hasCapitalized(first.text())));
    String[] parts = first.text().split("[-/]");
    boolean compoundName =
        parts.length > 1
            && Phrase.of(parts[1]).first().isCapitalized()
            && (isCommon(parts[1]) || !Phrase.of(parts[0]).first().canBe(ADJECTIVE));
    return beforeName
        || compoundName
        || (first.isPlainNoun()
            && (isName(first.text()) || new Casing(text).hasCapitalized(first.text())));
  }

  /** Starts a text as the linter wants. A name or identifier is marked as code, not respelt. */
  static String capitalized(String text, Predicate<String> isName) {
    String rest = LEADING_LITTER.matcher(text).replaceFirst("");
    if (rest.isEmpty()
        || Character.getType(rest.charAt(0)) == Character.UPPERCASE_LETTER
        || "`\"(0123456789".indexOf(rest.charAt(0)) >= 0) {
      return rest;
    }
    String word = END_OF_WORD.split(rest, 2)[0];
    if (PLAIN_WORD.matcher(word).matches()
        && !isName.test(word)
        && Character.isUpperCase(Character.toUpperCase(word.charAt(0)))) {
      return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }
    return "`" + word.replace("`", "") + "`" + rest.substring(word.length());
  }
}
