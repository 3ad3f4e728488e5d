package guiximport.importer.go;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the introduction out of a package's doc comment. */
final class PackageComment {
  private static final Pattern OPENING =
      Pattern.compile("(?:The )?(?:[Pp]ackage [\\w.-]+|[\\w.-]+ package) (?=[a-z])");
  private static final Pattern DOC_LINK = Pattern.compile("\\[(\\*?[\\w./]{1,100})](?![:(])");
  private static final Pattern BOILERPLATE =
      Pattern.compile("(?i)copyright|licensed under|spdx-|do not edit|all rights reserved");

  private PackageComment() {}

  /**
   * The paragraphs before the first heading, list or code, as plain text; "" if it is no
   * introduction.
   */
  static String introduction(String comment, String packageName) {
    List<String> paragraphs = new ArrayList<>();
    for (String paragraph : comment.stripIndent().strip().split("\n[ \t]*\n")) {
      String text =
          paragraph
              .lines()
              .takeWhile(line -> !line.matches("[ \t#].*|[-*+] .*"))
              .collect(joining(" "))
              .strip();
      boolean sentence = text.endsWith(".") || paragraphs.isEmpty();
      if (text.isEmpty()
          || !sentence
          || BOILERPLATE.matcher(text).find()
          || text.matches("(Deprecated:|See |For more|Usage).*")) {
        break;
      }
      paragraphs.add(DOC_LINK.matcher(text).replaceAll("`$1`"));
    }
    String text = String.join("\n\n", paragraphs);
    Matcher opening = OPENING.matcher(text);
    // Other comments on a library's package clause are usually about their file.
    return opening.lookingAt()
        ? "This package "
            + text.substring(opening.end()).replaceFirst("^is (?=an? |the )", "provides ")
        : packageName.equals("main") ? text : "";
  }
}
