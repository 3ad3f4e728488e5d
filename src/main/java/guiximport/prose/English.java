package guiximport.prose;

import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The little grammar that turning taglines into sentences takes. */
final class English {
  private static final Set<String> VERBS = Table.words(English.class, "verbs.txt");
  private static final Set<String> NOUNS = Table.words(English.class, "nouns.txt");
  private static final Set<String> PROPER_NAMES = Table.words(English.class, "proper-names.txt");
  private static final Set<String> AUXILIARIES =
      Set.of(
          "is", "are", "was", "were", "has", "have", "can", "will", "may", "should", "does", "must",
          "would", "it's", "it", "you", "we", "i", "here's");
  private static final Set<String> LINKS =
      Set.of(
          "that",
          "which",
          "who",
          "where",
          "when",
          "for",
          "to",
          "with",
          "of",
          "in",
          "on",
          "from",
          "by",
          "using",
          "around",
          "based",
          "written",
          "built",
          "designed",
          "via",
          "as",
          "into",
          "without",
          "over");
  private static final Set<String> RELATIVES =
      Set.of(
          "that", "which", "who", "where", "when", "so", "as", "if", "whose", "what", "how", "to");
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?<=[.!?]|[.!?][)\"])(?<!\\b(?:[A-Z]|e\\.g|i\\.e|a\\.k\\.a|resp|cf|al|vs|Dr|Mrs?|Ms|Prof|St|No|Inc)\\.) (?=[A-Z`\"(])|(?<=[a-z]{4}\\.|\\)\\.)(?<!resp\\.|approx\\.|incl\\.|excl\\.) (?=[a-z])");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern DECORATION =
      Pattern.compile(
          "[\\p{So}\\p{Cf}\\p{Co}\\p{Cs}\\x{FE0F}\\x{1F3FB}-\\x{1F3FF}&&[^°©℃℉№\\x{3300}-\\x{33FF}]]|(?<![^ ]):[a-z_]{3,30}:(?![^ .])");
  private static final Pattern EMOTICON = Pattern.compile("\\.? [:;]-?[()DP](?= |$)");

  private static final Pattern QUOTED =
      Pattern.compile("`[^`]{1,200}`|(?<![^ (/])['‘](\\w[^'‘’`]{0,120}(?<! ))['’](?!\\w)");
  private static final Pattern WHOLE_SENTENCE =
      Pattern.compile(
          "The (\\S+ )?(package|library|module|bundle|class|program|project) (that )?[a-z]+s |(With|In|For|By|Using|Given|Under) [^,]{1,60}, ");
  private static final int LONGEST = 6000;

  private English() {}

  /** One line without emoji, trademark signs or control characters. */
  static String tidy(String text) {
    String line = EMOTICON.matcher(oneLine(text)).replaceAll(".");
    String tidy =
        SPACE
            .matcher(DECORATION.matcher(line).replaceAll(""))
            .replaceAll(" ")
            .replaceAll(" ([.,])(?= |$)", "$1")
            .replaceFirst("\\. <?https?://\\S*+ ?$", ".")
            .replaceAll("`([^`' ]+)'", "`$1`")
            .strip();
    return QUOTED
        .matcher(tidy)
        .replaceAll(
            span ->
                Matcher.quoteReplacement(
                    span.group(1) == null ? span.group() : unquote(span.group(1))));
  }

  /** As much of a text as is ever used, with single spaces. */
  static String oneLine(String text) {
    return SPACE
        .matcher(
            text.substring(0, Math.min(text.length(), LONGEST))
                .replaceAll("\\e\\[[\\d;]{0,20}m", ""))
        .replaceAll(" ")
        .strip();
  }

  /** Single quotes mark a name, which its capital marks already, or else code or a phrase. */
  private static String unquote(String content) {
    return Character.isUpperCase(content.charAt(0))
        ? content
        : content.contains(" ") ? '"' + content + '"' : "`" + content + "`";
  }

  static List<String> sentences(String text) {
    List<String> sentences = new ArrayList<>();
    String pending = "";
    for (String piece : BOUNDARY.split(text)) {
      pending = pending.isEmpty() ? piece : pending + " " + piece;
      if (count(pending, '`') % 2 == 0 && count(pending, '(') <= count(pending, ')')) {
        sentences.add(pending);
        pending = "";
      }
    }
    if (!pending.isEmpty()) {
      sentences.add(pending);
    }
    return sentences;
  }

  static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** The words in lower case, without the punctuation around them. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String token : text.toLowerCase(Locale.ROOT).split(" ")) {
      int start = 0;
      int end = token.length();
      while (start < end && !Character.isLetterOrDigit(token.charAt(start))) {
        start++;
      }
      while (end > start && !Character.isLetterOrDigit(token.charAt(end - 1))) {
        end--;
      }
      if (start < end) {
        words.add(token.substring(start, end));
      }
    }
    return words;
  }

  static boolean isProperName(String word) {
    return PROPER_NAMES.contains(word);
  }

  static boolean isVerb(String word) {
    return VERBS.contains(word);
  }

  static boolean isLink(String word) {
    return LINKS.contains(word);
  }

  /** A fragment such as "Fast parser for X" or "Parses X" made a sentence about the package. */
  static String sentence(String text) {
    List<String> words = words(text.replaceAll("\\([^()]*\\)", ""));
    if (words.isEmpty()) {
      return text;
    }
    int first =
        words.size() > 1 && words.get(0).endsWith("ly") && !VERBS.contains(words.get(0)) ? 1 : 0;
    String next = first + 1 < words.size() ? words.get(first + 1) : "";
    boolean verbFirst =
        Character.isLetter(text.charAt(0))
            && !AUXILIARIES.contains(next)
            && !isThirdPerson(next)
            && !next.equals("for")
            && !next.equals("of");
    if (verbFirst && isThirdPerson(words.get(first))) {
      return "This package " + uncapitalize(text);
    }
    if (hasMainVerb(words)
        || text.matches(
            "(?!.*\\b(that|which) ).* (is|are) (available|provided|implemented|included)\\.?")
        || words.get(0).equals("this")) {
      return text;
    }
    if (words.get(0).matches("when|if|sometimes|often|because|while|ever")
        && words.contains("you")) {
      return text;
    }
    if (WHOLE_SENTENCE.matcher(text).lookingAt()) {
      return text;
    }
    if (words.get(0).equals("like")) {
      return "This package is " + uncapitalize(text);
    }
    // What an article follows is a verb, even one that we do not know.
    boolean command =
        VERBS.contains(words.get(first))
            || (text.matches("\\p{L}\\p{Ll}+(?<!ing|ly|ed|s) (an?|the|your) .*")
                && !LINKS.contains(words.get(0))
                && !words.get(0).matches("just|yet|not|only|such|all|both|also|quite|now"));
    boolean nounFollows =
        words.stream()
            .skip(first + 1L)
            .limit(2)
            .takeWhile(word -> !word.matches("an?|the|your|and") && !LINKS.contains(word))
            .anyMatch(
                word -> NOUNS.contains(word) || word.matches("utilities|tools|helpers|support"));
    if (verbFirst && command && !nounFollows) {
      // "Lets you allow" would say it twice.
      return words.get(first).matches("provide|allow|let|enable|help|implement")
          ? "This package "
              + uncapitalize(text).replaceFirst("\\b" + words.get(first) + "\\b", "$0s")
          : "This package lets you " + uncapitalize(text);
    }
    return "This package provides " + article(words) + uncapitalize(text);
  }

  private static boolean hasMainVerb(List<String> words) {
    boolean inSubject = true;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (i > 0 && RELATIVES.contains(word) && !words.get(0).matches("if|when|as|to")) {
        return false;
      }
      inSubject &= !LINKS.contains(word);
      // "Tests" and "formats" are as often nouns; a verb has an object, not a preposition.
      boolean verb =
          i > 0
              && inSubject
              && isThirdPerson(word)
              && i + 1 < words.size()
              && !words.get(i + 1).matches("for|of|and|in");
      if (verb || (AUXILIARIES.contains(word) && (i == 0 || !word.matches("it|you|we|i")))) {
        return true;
      }
    }
    return false;
  }

  static boolean isThirdPerson(String word) {
    return plainVerb(word).isPresent();
  }

  /** The plain form of a known verb in the third person. */
  static Optional<String> plainVerb(String word) {
    if (!word.endsWith("s")) {
      return Optional.empty();
    }
    String stem = word.substring(0, word.length() - 1);
    return Stream.of(stem, stem.replaceFirst("e$", ""), stem.replaceFirst("ie$", "y"))
        .filter(VERBS::contains)
        .findFirst();
  }

  private static String article(List<String> words) {
    List<String> phrase = words.stream().takeWhile(word -> !LINKS.contains(word)).toList();
    if (phrase.isEmpty()
        || phrase.get(0).matches("an?|the|another|yet|one|some|my|your|.*['’]s")
        || !NOUNS.contains(phrase.get(phrase.size() - 1))) {
      return "";
    }
    return phrase
            .get(0)
            .matches(
                "(?!uni|us[ea]|ut|url|ui|one)[aeiou].*|html?.*|https?|xml.*|r|ssh|ssl|sql.*|sdk|ldap|smtp|ftp")
        ? "an "
        : "a ";
  }

  private static String uncapitalize(String text) {
    String word = text.split("[ ,:;/'-]", 2)[0];
    boolean common =
        (word.equals("A") || word.matches("\\p{Lu}\\p{Ll}+"))
            && !PROPER_NAMES.contains(word)
            && !text.matches("(?!An? |The )\\S+ \\p{Lu}\\p{Ll}+ \\p{Lu}\\p{Ll}.*");
    return common ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
  }

  /** Starts a text as the linter wants. A name or identifier is marked as code, not respelt. */
  static String capitalize(String text, Subject subject) {
    // A backquote that opens no code would vanish, and leave what follows it in front.
    String rest = text.replaceFirst("^(?:[^\\p{L}\\p{N}`\"(@.]|`(?!\\s*+[^`\\s][^`]*+`))++", "");
    if (rest.isEmpty()
        || Character.getType(rest.charAt(0)) == Character.UPPERCASE_LETTER
        || "`\"(0123456789".indexOf(rest.charAt(0)) >= 0) {
      return rest;
    }
    String word = rest.split("[,:;]? |[.,]$", 2)[0];
    if (word.matches("\\p{Ll}++(?:[-/'][\\p{L}\\d/'-]*+)?")
        && !subject.isName(word)
        && Character.isUpperCase(Character.toUpperCase(word.charAt(0)))) {
      return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }
    return "`" + word.replace("`", "") + "`" + rest.substring(word.length());
  }
}
