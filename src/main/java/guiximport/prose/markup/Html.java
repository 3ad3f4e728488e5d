package guiximport.prose.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the text in the HTML with which a README centres its title and tagline. */
final class Html {
  private static final int LONGEST = 8000;

  /** What holds no running text. Its end may lie in a later block. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "(?is)<!--.*?(?:-->|$)|<(table|details|pre|ul|ol|script|style|svg|sup|sub)\\b.*?(?:</\\1>|$)");

  private static final Pattern BEFORE_BOUNDARY =
      Pattern.compile("(?i)(?=</?(?:p|div|h[1-6]|hr|td|li|summary)\\b)");

  private Html() {}

  /** The blocks may still hold Markdown. A row of links is none, and nor is a caption. */
  static List<Block> blocks(String html) {
    String open =
        OPAQUE.matcher(html.substring(0, Math.min(html.length(), LONGEST))).replaceAll("");
    List<Block> blocks = new ArrayList<>();
    for (String element : BEFORE_BOUNDARY.split(open)) {
      boolean heading = element.matches("(?is)<h\\d.*");
      boolean cell = element.matches("(?is)<(td|li|summary)\\b.*");
      String text = textOf(element);
      boolean running = !cell && !element.contains("<img") && element.split("<a ").length <= 2;
      if (!text.isEmpty() && (heading || running)) {
        blocks.add(new Block(heading, text));
      }
    }
    return blocks;
  }

  private static String textOf(String element) {
    return element
        .replaceAll("</?code>", "`")
        .replaceAll("\\s+", " ")
        .replaceAll("(?i)(?:<br ?/?> ?)++", "\n")
        .replaceAll("<[^<>]*+>?", "")
        .strip();
  }
}
