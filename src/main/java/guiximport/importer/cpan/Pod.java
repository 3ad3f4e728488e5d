package guiximport.importer.cpan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.prose.markup.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the running text in Perl's documentation format, which perlpod describes. */
final class Pod {
  /** The line {@code =head1 NAME}. */
  private static final Pattern HEADING = Pattern.compile("(?m)^(=head1 .*)");

  private static final int LONGEST_PARAGRAPH = 6000;
  private static final int MAX_NESTING = 4;

  /** A formatting code with none inside it, such as {@code B<bold>}. */
  private static final Pattern CODE =
      Pattern.compile("([BCEFILSXZ])(?:<<+ ([^\\n]{0,300}?) >>+|<([^<>]*+)>)");

  /** A heading under which terms may stand, such as {@code COPYRIGHT}. */
  private static final Pattern LEGAL =
      Pattern.compile("(?i)licen[cs]e|copyright|copying|legal|author");

  // Brackets are hidden in characters of private use until no code is left to be confused by them.
  private static final Map<String, String> ESCAPES =
      Map.of(
          "lt", "\uE000", "gt", "\uE001", "sol", "/", "verbar", "|", "amp", "&", "quot", "\"",
          "copy", "©");

  private Pod() {}

  /** The plain paragraphs of a top-level section, up to its first subsection or list. */
  static List<Block> section(String source, String title) {
    return paragraphs(source, title::equalsIgnoreCase, false).stream()
        .map(text -> Block.paragraph(plain(text)))
        .toList();
  }

  /** The sections in which a licence is granted. */
  static String legalText(String source) {
    return paragraphs(source, LEGAL.asPredicate(), true).stream()
        .map(Pod::plain)
        .collect(joining("\n\n"));
  }

  /** A paragraph without its formatting codes, and with code between backquotes. */
  static String plain(String paragraph) {
    String text =
        paragraph
            .substring(0, Math.min(paragraph.length(), LONGEST_PARAGRAPH))
            .replaceAll("\\s+", " ");
    for (int level = 0; level < MAX_NESTING; level++) {
      text =
          CODE.matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          expand(
                              code.group(1),
                              requireNonNullElse(code.group(2), code.group(3))
                                  .replace('<', '\uE000')
                                  .replace('>', '\uE001'))));
    }
    return text.replace('\uE000', '<').replace('\uE001', '>');
  }

  private static String expand(String letter, String content) {
    return switch (letter) {
      case "C", "F" -> "`" + content.replace("`", "") + "`";
      case "E" ->
          ESCAPES.getOrDefault(
              content,
              org.jsoup.parser.Parser.unescapeEntities(
                  (content.matches("\\d+") ? "&#" : "&") + content + ";", false));
      case "L" ->
          content.contains("|")
              ? content.substring(0, content.indexOf('|'))
              : content.contains("://")
                  ? content
                  : content.replaceFirst("^[^/]*/", "").replace("\"", "");
      case "X", "Z" -> "";
      default -> content;
    };
  }

  private static List<String> paragraphs(String source, Predicate<String> wanted, boolean whole) {
    List<String> paragraphs = new ArrayList<>();
    boolean inside = false;
    for (String chunk : HEADING.matcher(source).replaceAll("\n$1\n").split("\n[ \t]*+\n")) {
      String paragraph = chunk.replaceFirst("^\n+", "");
      if (paragraph.startsWith("=head1")) {
        inside = wanted.test(paragraph.substring("=head1".length()).strip());
      } else if (paragraph.startsWith("=")) {
        inside &=
            !paragraph.startsWith("=cut")
                && (whole || (paragraphs.isEmpty() && paragraph.startsWith("=head")));
      } else if (inside
          && !paragraph.isBlank()
          && (whole || !Character.isWhitespace(paragraph.charAt(0)))) {
        paragraphs.add(paragraph);
      }
    }
    return paragraphs;
  }
}
