package guiximport.prose.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts running text into sentences. */
public final class Sentences {
  /** The space after a full stop that ends a sentence, and not an abbreviation such as "e.g.". */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?<=[.!?]|[.!?][)\"])(?<!\\b(?:[A-Z]|e\\.g|i\\.e|a\\.k\\.a|resp|cf|al|vs|Dr|Mrs?|Ms|Prof|St|No|Inc)\\.) (?=[\\p{Lu}\\p{Lo}`\"(])|(?<=[a-zA-Z]{4}[.?]|[A-Z]{3}\\.|\\)\\.|[a-z]\\.\")(?<!resp\\.|approx\\.|incl\\.|excl\\.) (?=[a-z])|(?<=[a-z]{4}!) (?!and |or |is |macro)(?=[a-z])|(?<=[a-z]-C\\.) (?=[A-Z])|(?<=[ (][CR]\\.) (?=(?:It|This|The|Its)\\b)|(?<=\\b(?:for|in|with|to) [CR]\\.) (?=[A-Z][a-z]++ [a-z`\"])");

  private static final Pattern CODE = Pattern.compile("`[^`]*+`");

  private Sentences() {}

  public static List<String> of(String text) {
    List<String> sentences = new ArrayList<>();
    String pending = "";
    for (String piece : BOUNDARY.split(text)) {
      pending = pending.isEmpty() ? piece : pending + " " + piece;
      if (isBalanced(pending)) {
        sentences.add(pending);
        pending = "";
      }
    }
    if (!pending.isEmpty()) {
      sentences.add(pending);
    }
    return sentences.stream()
        .filter(sentence -> sentence.chars().anyMatch(Character::isLetterOrDigit))
        .toList();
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
