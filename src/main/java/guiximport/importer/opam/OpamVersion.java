package guiximport.importer.opam;

import guiximport.text.Cursor;
import java.util.Comparator;

/** opam's order of versions, which is Debian's without epochs. */
final class OpamVersion {
  private OpamVersion() {}

  /** What follows the last hyphen is a revision, and only decides ties. */
  static int compare(String left, String right) {
    int leftEnd = left.contains("-") ? left.lastIndexOf('-') : left.length();
    int rightEnd = right.contains("-") ? right.lastIndexOf('-') : right.length();
    int order = compareParts(left.substring(0, leftEnd), right.substring(0, rightEnd));
    return order != 0
        ? order
        : compareParts(
            left.substring(Math.min(leftEnd + 1, left.length())),
            right.substring(Math.min(rightEnd + 1, right.length())));
  }

  private static int compareParts(String leftText, String rightText) {
    Cursor left = new Cursor(leftText);
    Cursor right = new Cursor(rightText);
    while (!left.atEnd() || !right.atEnd()) {
      String leftWord = left.takeWhile(c -> !isDigit(c));
      String rightWord = right.takeWhile(c -> !isDigit(c));
      for (int i = 0; i < Math.max(leftWord.length(), rightWord.length()); i++) {
        if (rank(leftWord, i) != rank(rightWord, i)) {
          return Integer.compare(rank(leftWord, i), rank(rightWord, i));
        }
      }
      int order =
          Comparator.comparingInt(String::length)
              .thenComparing(Comparator.naturalOrder())
              .compare(number(left), number(right));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** A tilde comes before the end, which comes before letters, and they before all else. */
  private static int rank(String word, int index) {
    if (index >= word.length()) {
      return 0;
    }
    char c = word.charAt(index);
    return c == '~' ? -1 : c < 128 && Character.isLetter(c) ? c : c + 256;
  }

  private static String number(Cursor in) {
    in.skipWhile(c -> c == '0');
    return in.takeWhile(OpamVersion::isDigit);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean holds(String left, String operator, String right) {
    int order = compare(left, right);
    return operator.equals("!=")
        ? order != 0
        : operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
  }

  /** Guix drops the "v" that Jane Street's versions start with. */
  static String inGuix(String version) {
    return version.replaceFirst("^v(?=\\d)", "");
  }
}
