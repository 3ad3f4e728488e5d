package guiximport.prose.grammar;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts running text into sentences. */
public final class Sentences {
  /** A word with a stop after it, and the space after that. */
  private static final Pattern STOP = Pattern.compile("(?<![^ ])[(\"]*+([^ ]*?)([.!?][)\"]?) ");

  /** What is no longer may be an abbreviation that we do not know: "lib.", "etc.". */
  private static final int LONGEST_ABBREVIATION = 3;

  private static final Pattern CODE = Pattern.compile("`[^`]*+`");

  private Sentences() {}

  public static List<String> of(String text) {
    List<String> sentences = new ArrayList<>();
    int start = 0;
    for (Matcher stop = STOP.matcher(text); stop.find(); ) {
      String sentence = text.substring(start, stop.end() - 1);
      if (ends(sentence, stop.group(1), stop.group(2), text.substring(stop.end()))
          && isBalanced(sentence)) {
        sentences.add(sentence);
        start = stop.end();
      }
    }
    sentences.add(text.substring(start));
    return sentences.stream()
        .filter(sentence -> sentence.chars().anyMatch(Character::isLetterOrDigit))
        .toList();
  }

  private static boolean ends(String sentence, String last, String stop, String rest) {
    String next = rest.split(" ", 2)[0];
    boolean period = stop.equals(".");
    boolean aside = stop.matches("[!?]\\)") && !sentence.startsWith("(");
    if (next.isEmpty() || aside || (period && Word.of(last).has(Role.ABBREVIATION))) {
      return false;
    }
    if (period && last.matches("(.*[./-])?\\p{Lu}")) {
      return endsInLanguage(Phrase.of(sentence), next);
    }
    int first = next.codePointAt(0);
    if (Character.isLowerCase(first) || Character.isDigit(first) || first == '@') {
      // The "println!" of "println! and write!" is a name.
      boolean macro =
          stop.equals("!") && (Word.of(next).isFunctionWord() || next.startsWith("macro"));
      boolean whole = last.length() > LONGEST_ABBREVIATION || Word.of(last).isAcronym();
      return !macro && whole && !last.endsWith(".") && !stop.matches("[!?].");
    }
    return Character.isLetter(first) || "`\"(".indexOf(first) >= 0;
  }

  /** "Written in C." ends a sentence, where "Ann C. Smith" has an initial. */
  private static boolean endsInLanguage(Phrase words, String next) {
    return next.matches("\\p{Lu}.*")
        && words.last().text().matches("(.*[/-])?[CR]")
        && (words.last().text().length() > 1
            || words.beforeLast().isFunctionWord()
            || Word.of(next).inLowerCase().isFunctionWord());
  }

  /** Whether no code or bracket is left open. */
  static boolean isBalanced(String text) {
    return count(text, '`') % 2 == 0
        && count(text, '(') <= count(text, ')')
        && count(text, '[') <= count(text, ']');
  }

  /** Whether no quotation is left open either. */
  public static boolean isClosed(String text) {
    return isBalanced(text) && count(text, '"') % 2 == 0;
  }

  /** With a letter for each span of code. */
  public static String withoutCode(String text) {
    return CODE.matcher(text).replaceAll("x");
  }

  public static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** The text less the punctuation at its end, but for the dot of "etc.". */
  public static String unpunctuated(String text) {
    int end = text.length();
    while (end > 0
        && " .,;:!?~-–—".indexOf(text.charAt(end - 1)) >= 0
        && !text.startsWith("etc.", end - 4)) {
      end--;
    }
    return text.substring(0, end);
  }
}
