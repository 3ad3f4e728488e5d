package guiximport.importer.go;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the introduction out of a package's doc comment. */
final class PackageComment {
  /** The verb of {@code is a parser}. */
  private static final Pattern COPULA = Pattern.compile("^is (?=an? |the )");

  /** A paragraph that does not describe, such as {@code See the manual}. */
  private static final Pattern ASIDE = Pattern.compile("(Deprecated:|See |For more|Usage).*");

  /** A line of code, a heading or an item of a list, such as {@code # Usage}. */
  private static final Pattern NOT_PROSE = Pattern.compile("[ \t#].*|[-*+] .*");

  /** The subject of {@code Package gear turns knobs}. */
  private static final Pattern OPENING =
      Pattern.compile("(?:The )?(?:[Pp]ackage [\\w.-]+|[\\w.-]+ package) (?=[a-z])");

  /** What can follow a subject, unlike the rest of {@code Package gear read/write knobs}. */
  private static final Pattern PREDICATE =
      Pattern.compile("(?:[a-z]+ly )?(?:[a-z-]+s|can|will|may)\\b");

  /** A link to a declaration, such as {@code [io.Reader]}. */
  private static final Pattern DOC_LINK =
      Pattern.compile("(?<!\\w)\\[(\\*?[A-Za-z][\\w./]{0,100})](?![:(])");

  /** A sign of a legal or generated header, such as {@code DO NOT EDIT}. */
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
              .takeWhile(line -> !NOT_PROSE.matcher(line).matches())
              .collect(joining(" "))
              .strip();
      boolean sentence = text.endsWith(".") || paragraphs.isEmpty();
      if (text.isEmpty()
          || !sentence
          || BOILERPLATE.matcher(text).find()
          || ASIDE.matcher(text).matches()) {
        break;
      }
      paragraphs.add(DOC_LINK.matcher(text).replaceAll("`$1`"));
    }
    String text = String.join("\n\n", paragraphs);
    Matcher opening = OPENING.matcher(text);
    // Other comments on a library's package clause are usually about their file.
    if (!opening.lookingAt()) {
      return packageName.equals("main") ? text : "";
    }
    String rest = COPULA.matcher(text.substring(opening.end())).replaceFirst("provides ");
    return PREDICATE.matcher(rest).lookingAt() ? "This package " + rest : "";
  }
}
