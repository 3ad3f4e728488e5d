package guiximport.prose.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the running text in reStructuredText, AsciiDoc, Org, RDoc and plain READMEs. */
final class StructuredText {
  private static final Pattern RULE = Pattern.compile("\\s*([-=~^#*+`_\"'])\\1{2,}+\\s*");
  private static final Pattern TITLE = Pattern.compile("(?:={1,6}|#{1,6}|\\*{1,4}) +(.*?)[ =#]*");
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "\\s|\\.\\.( |$)|:[\\w -]+:( |$)|[-*+•] |#\\. |\\d+[.)] |>>>|\\$ |\\||\\+[-=]|#\\+|\\[|image:|//|<|__ |\\{<");

  private StructuredText() {}

  static List<Block> blocks(String source) {
    List<Block> blocks = new ArrayList<>();
    for (String chunk :
        source
            .replaceAll(
                "(?ims)^#\\+begin_(src|example|html|export).*?^#\\+end_\\w+|^```.*?^```", "")
            .split("\n[ \t]*\n")) {
      List<String> lines =
          new ArrayList<>(
              chunk
                  .lines()
                  .filter(line -> !line.isBlank() && !line.startsWith("#+"))
                  .map(StructuredText::withoutBar)
                  .toList());
      takeHeading(lines, chunk).ifPresent(title -> blocks.add(Block.heading(inline(title))));
      if (!lines.isEmpty() && !NOT_PROSE.matcher(lines.get(0)).lookingAt()) {
        blocks.add(
            Block.paragraph(
                inline(
                    Unwrapping.joined(
                        lines.stream()
                            .takeWhile(
                                line ->
                                    !line.matches("\\s*([-*+]|\\.\\.) .*")
                                        && !RULE.matcher(line).matches())))));
      }
    }
    return blocks;
  }

  /** A line of a line block starts with the only bar that it has; one of a table has more. */
  private static String withoutBar(String line) {
    return line.startsWith("| ") && line.indexOf('|', 1) < 0 ? line.substring(2) : line;
  }

  private static Optional<String> takeHeading(List<String> lines, String chunk) {
    if (!lines.isEmpty() && RULE.matcher(lines.get(0)).matches()) {
      lines.remove(0);
    }
    if (lines.size() > 1 && RULE.matcher(lines.get(1)).matches()) {
      lines.remove(1);
      return Optional.of(lines.remove(0));
    }
    Matcher title =
        TITLE.matcher(lines.isEmpty() || lines.get(0).length() > 200 ? "" : lines.get(0));
    // A star starts both an Org heading and a list, which has more than one.
    if (title.matches() && !(lines.get(0).startsWith("*") && chunk.contains("\n* "))) {
      lines.remove(0);
      return Optional.of(title.group(1));
    }
    return Optional.empty();
  }

  private static String inline(String text) {
    return text.replaceAll("`([^`<]*?) ?<[^`>]*>`__?", "$1")
        .replaceAll("(?<!`)`([^`]+)`__?", "$1")
        .replaceAll(":(?i:pep):`(\\d+)`", "PEP $1")
        .replaceAll(":(?i:rfc):`(\\d+)`", "RFC $1")
        .replaceAll("(?<!\\w):[\\w:]{1,20}:`[~!]?([^`<]*?)(?: <[^`>]*>)?`", "`$1`")
        .replace("``", "`")
        .replaceAll("\\[\\[[^\\[\\]]*]\\[([^\\[\\]]*)]]", "$1")
        // AsciiDoc has the address in braces, and RDoc the text.
        .replaceAll("\\{[a-z]++-[\\w-]++}\\[([^\\[\\]/:]+)]", "$1")
        .replaceAll("\\{([^{}]+)}\\[[^\\[\\]]+]", "$1")
        .replaceAll("\\b(?:link:)?https?://[^\\s\\[]++\\[([^\\[\\]]+)]", "$1")
        .replaceAll("(?<![\\w`*])\\*\\*?([^*\\s](?:[^*]*[^*\\s])?)\\*\\*?(?![\\w*])", "$1")
        .replaceAll("(?<![^\\s(])([=~+])([^\\s=~+]+)\\1(?![^\\s.,;:)])", "`$2`")
        // Within a sentence a substitution stands for a word, and elsewhere for a badge.
        .replaceAll("\\|([\\w-]+)\\|_?(?=[-,.']| [a-z])", "$1")
        .replaceAll(" ?\\[(#\\w*|\\d+)]_|\\|[\\w-]+\\|_?", "")
        .replaceAll("(?<![^\\s(])([A-Za-z][A-Za-z0-9.-]*+)__?(?![\\w`])", "$1")
        .replaceFirst("::$", ":");
  }
}
