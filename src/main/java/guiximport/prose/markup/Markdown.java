package guiximport.prose.markup;

import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;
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
  private static final Pattern OUTER_PICTURES =
      Pattern.compile("^[ \\uFFFC]++|(?<![ \\uFFFC])[ \\uFFFC]++$");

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
        add(content, content instanceof Heading, blocks);
      } else if (content instanceof HtmlBlock html) {
        Html.blocks(html.getLiteral())
            .forEach(block -> add(PARSER.parse(block.text()), block.heading(), blocks));
      }
    }
    return blocks;
  }

  private static void add(Node node, boolean heading, List<Block> blocks) {
    Markdown inline = new Markdown();
    inline.children(node, 0);
    // A link whose definition lies beyond the part that we read is left in brackets.
    String text =
        Unwrapping.joined(inline.text.toString().lines().map(Markdown::withoutOuterPictures))
            .replaceAll("(?<!#)!\\[[^\\[\\]]*](\\[[^\\[\\]]*])?", "")
            .replaceAll("\\[([^\\[\\]]*)]\\[[^\\[\\]]*]", "$1")
            .replaceAll("\\[\\^\\w+]| \\(\\)(?![^ ,.;:])", "");
    if (heading || inline.linked * 3 < lengthOf(text) * 2) {
      blocks.add(new Block(heading, text));
    }
  }

  /** Only a picture between words may stand for one. */
  private static String withoutOuterPictures(String line) {
    return OUTER_PICTURES.matcher(line).replaceAll("");
  }

  private static int lengthOf(String text) {
    return text.replace(Decoration.PICTURE, "").strip().length();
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
      } else if (node instanceof Image
          || (node instanceof HtmlInline html && html.getLiteral().startsWith("<img"))) {
        text.append(Decoration.PICTURE);
      } else {
        children(node, depth + 1);
      }
      if (node instanceof Link && isLoneRemark(node)) {
        text.setLength(start);
      }
      linked += node instanceof Link ? lengthOf(text.substring(start)) : 0;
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
