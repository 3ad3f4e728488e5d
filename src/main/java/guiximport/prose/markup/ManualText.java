package guiximport.prose.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the running text in plain manuals, where indentation is layout rather than quotation: the
 * output of pod2text and of Org, and the commentary of a Lisp file.
 */
final class ManualText {
  private static final Pattern RULE = Pattern.compile("\\s*+[-=~*━═─╌┄]{3,}+\\s*+");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z][A-Z &/]{2,40}:?");
  private static final Pattern MARKED =
      Pattern.compile("(?:[;#=]{1,6}|\\*{1,4}) +(.{1,80}?)[ =#:]*");
  private static final Pattern ITEM =
      Pattern.compile("\\s*+(?:[-*+•⁃o] |\\d+[.)] |\\(|\\$ |[┌│└|]|\\[[^\\[\\]]*+] <|[\\w-]+: )");
  private static final Pattern SIGN = Pattern.compile("(?m)^(?:NAME|DESCRIPTION)\n+ +\\S|[━═─]{4}");
  private static final int LAYOUT_INDENT = 2;

  private ManualText() {}

  static boolean isOne(String text) {
    return SIGN.matcher(text).find();
  }

  static List<Block> blocks(String source) {
    List<Block> blocks = new ArrayList<>();
    int margin = 0;
    for (String chunk : source.replace("\t", "        ").split("\n *+\n")) {
      List<String> lines = new ArrayList<>(chunk.lines().filter(line -> !line.isBlank()).toList());
      Optional<String> heading = takeHeading(lines);
      if (heading.isPresent()) {
        blocks.add(Block.heading(heading.get()));
        margin = CAPITALS.matcher(heading.get()).matches() ? 2 * LAYOUT_INDENT : 0;
      }
      if (!lines.isEmpty()
          && indent(lines.get(0)) <= margin + LAYOUT_INDENT
          && !ITEM.matcher(lines.get(0)).lookingAt()) {
        blocks.add(
            Block.paragraph(
                inline(
                    Unwrapping.joined(
                        lines.stream().takeWhile(line -> !line.matches(" *[-*+•⁃] .*"))))));
      }
    }
    return blocks;
  }

  private static Optional<String> takeHeading(List<String> lines) {
    boolean overlined = !lines.isEmpty() && RULE.matcher(lines.get(0)).matches();
    if (overlined) {
      lines.remove(0);
    }
    for (int rule = 1; rule < Math.min(lines.size(), overlined ? 4 : 2); rule++) {
      if (RULE.matcher(lines.get(rule)).matches()) {
        String title =
            String.join(" ", lines.subList(0, rule)).strip().replaceFirst("^[\\d.]+ ", "");
        lines.subList(0, rule + 1).clear();
        return Optional.of(title);
      }
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    Matcher marked = MARKED.matcher(lines.get(0).length() > 100 ? "" : lines.get(0));
    String title =
        lines.size() == 1 && marked.matches()
            ? marked.group(1)
            : CAPITALS.matcher(lines.get(0)).matches() ? lines.get(0) : "";
    if (!title.isEmpty()) {
      lines.remove(0);
    }
    return Optional.of(title).filter(text -> !text.isEmpty());
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String inline(String text) {
    return text.replaceAll("`([^`']{1,60})'", "`$1`")
        .replaceAll("(?<!\\S)\\[([^\\[\\]]{1,60})](?:\\([^()\\s]*+\\))?", "$1")
        .replaceAll("(?<!\\S)([/*_])(\\p{L}[\\p{L} -]{0,40})\\1(?![^\\s.,;:])", "$2");
  }
}
