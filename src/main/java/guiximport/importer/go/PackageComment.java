package guiximport.importer.go;

import static java.util.Objects.requireNonNullElse;

import guiximport.prose.markup.Unwrapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the introduction out of a package's doc comment. */
final class PackageComment {

  /** A paragraph that does not describe, such as {@code See the manual}. */
  private static final Pattern ASIDE = Pattern.compile("(Deprecated:|See |For more|Usage).*");

  /** A line of code, a heading or an item of a list, such as {@code # Usage}. */
  private static final Pattern NOT_PROSE = Pattern.compile("[ \t#].*|[-*+] .*");

  /** The subject of {@code Package gear turns knobs}, or of {@code The gear package does}. */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?:The )?(?:[Pp]ackage (?<after>[\\w.-]++)|(?<before>[\\w.-]++) package) (?=[a-z])");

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
   * The introduction of a package with these files. One that speaks of another name may have come
   * with a copied file, and is only taken for want of any other.
   */
  static Optional<String> of(List<GoFile> files) {

    Optional<String> stray = Optional.empty();
    for (GoFile file : files) {
      String text = introduction(file.comment(), file.packageName());
      String own = "Package " + file.packageName() + " ";
      if (text.startsWith("Package ") && !text.regionMatches(true, 0, own, 0, own.length())) {
        stray = stray.or(() -> Optional.of(own + text.split(" ", 3)[2]));
      } else if (!text.isEmpty()) {
        return Optional.of(text);
      }
    }
    return stray;
  }

  /**
   * The paragraphs before the first heading, list or code, as plain text; "" if it is no
   * introduction.
   */
  static String introduction(String comment, String packageName) {
    List<String> paragraphs = new ArrayList<>();
    for (String paragraph : comment.stripIndent().strip().split("\n[ \t]*\n")) {
      String text =
          Unwrapping.joined(paragraph.lines().takeWhile(line -> !NOT_PROSE.matcher(line).matches()))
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
    return ifAbout(packageName, String.join("\n\n", paragraphs));
  }

  /** Other comments on a library's package clause are usually about their file. */
  private static String ifAbout(String packageName, String text) {
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      boolean defined =
          text.regionMatches(true, 0, packageName + " is ", 0, packageName.length() + 4);
      return defined || packageName.equals("main") ? text : "";
    }
    String name = requireNonNullElse(opening.group("after"), opening.group("before"));
    String rest = text.substring(opening.end());
    return PREDICATE.matcher(rest).lookingAt() ? "Package " + name + " " + rest : "";
  }
}
