package guiximport.prose.markup;

import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Finds the running text in Markdown. */
final class Markdown {
  private static final Parser PARSER = Parser.builder().build();
  private static final Pattern HTML_PARAGRAPH =
      Pattern.compile("(?is)<p\\b[^<>]*>(.{0,2000}?)</p>");

  /** "##Usage", which older renderers took for a heading. */
  private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^(#{1,6})(?=\\p{L})");

  private final StringBuilder text = new StringBuilder();
  private int linked;

  private Markdown() {}

  static List<Block> blocks(String source) {
    List<Block> blocks = new ArrayList<>();
    String body =
        source.startsWith("---\n")
            ? source.substring(Math.max(0, source.indexOf("\n---\n")))
            : source;
    for (Node node = PARSER.parse(TIGHT_HEADING.matcher(body).replaceAll("$1 ")).getFirstChild();
        node != null;
        node = node.getNext()) {
      Node content = node instanceof BlockQuote ? node.getFirstChild() : node;
      if (content instanceof Heading || content instanceof Paragraph) {
        add(content, blocks);
      } else if (content instanceof HtmlBlock html) {
        for (Matcher paragraph = HTML_PARAGRAPH.matcher(html.getLiteral()); paragraph.find(); ) {
          String inner =
              paragraph
                  .group(1)
                  .replaceAll("</?code>", "`")
                  .replaceAll("\\s+", " ")
                  .replaceAll("(?i)(?:<br ?/?> ?)++", "\n");
          if (!inner.contains("<img") && inner.split("<a ").length <= 2) {
            add(PARSER.parse(inner.replaceAll("<[^<>]*>", "").strip()), blocks);
          }
        }
      }
    }
    return blocks;
  }

  private static void add(Node node, List<Block> blocks) {
    Markdown inline = new Markdown();
    inline.children(node, 0);
    // A link whose definition lies beyond the part that we read is left in brackets.
    String text =
        Unwrapping.joined(inline.text.toString().lines())
            .replaceAll("(?<!#)!\\[[^\\[\\]]*](\\[[^\\[\\]]*])?", "")
            .replaceAll("\\[([^\\[\\]]*)]\\[[^\\[\\]]*]", "$1")
            .replaceAll("\\[\\^\\w+]| \\(\\)(?![^ ,.;:])", "");
    if (node instanceof Heading || inline.linked * 3 < text.length() * 2) {
      blocks.add(new Block(node instanceof Heading, text));
    }
  }

  private void children(Node parent, int depth) {
    for (Node node = parent.getFirstChild();
        node != null && depth < Cursor.MAX_DEPTH;
        node = node.getNext()) {
      int start = text.length();
      if (node instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof Code code) {
        text.append('`').append(code.getLiteral().replace("`", "")).append('`');
      } else if (node instanceof SoftLineBreak
          || node instanceof HardLineBreak
          || (node instanceof HtmlInline html && html.getLiteral().matches("(?i)<br\\W*>"))) {
        text.append('\n');
      } else if (!(node instanceof Image)) {
        children(node, depth + 1);
      }
      if (node instanceof Link && isLoneRemark(node)) {
        text.setLength(start);
      }
      linked += node instanceof Link ? text.length() - start : 0;
    }
  }

  /** The "(docs)" that was only there to be followed. An acronym says something without. */
  private static boolean isLoneRemark(Node link) {
    return link.getPrevious() instanceof Text before
        && before.getLiteral().endsWith(" (")
        && link.getNext() instanceof Text after
        && after.getLiteral().startsWith(")")
        && link.getFirstChild() instanceof Text label
        && !label.getLiteral().matches("\\p{Lu}\\S*\\p{Lu}\\S*");
  }
}
