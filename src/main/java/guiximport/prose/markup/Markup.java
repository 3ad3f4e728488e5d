package guiximport.prose.markup;

import guiximport.text.Decoding;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The languages that READMEs are written in. */
public enum Markup {
  MARKDOWN,
  /** reStructuredText, and its neighbours with line-based syntax: AsciiDoc, Org and RDoc. */
  STRUCTURED,
  /** A plain manual, which may have headings, lists and indented examples. */
  TEXT,
  PLAIN;

  private static final int OPENING = 16 << 10;

  /** By a file's name or a media type. */
  public static Markup of(String nameOrType) {
    String name = nameOrType.toLowerCase(Locale.ROOT);
    return name.endsWith(".md")
            || name.endsWith(".mkd")
            || name.endsWith(".mdown")
            || name.contains("markdown")
        ? MARKDOWN
        : STRUCTURED;
  }

  /** The headings and paragraphs near the top, without badges, lists, tables or code. */
  public List<Block> blocks(String text) {
    String opening = Decoding.normalize(text.substring(0, Math.min(text.length(), OPENING)));
    if (opening.isBlank()) {
      return List.of();
    }
    return switch (this) {
      case MARKDOWN -> Markdown.blocks(opening);
      case TEXT -> ManualText.blocks(opening);
      case STRUCTURED ->
          opening.contains("](") && !opening.contains("`_")
              ? Markdown.blocks(opening)
              : ManualText.isOne(opening)
                  ? ManualText.blocks(opening)
                  : StructuredText.blocks(opening);
      case PLAIN -> Stream.of(opening.split("\n\\s*\n")).map(Block::paragraph).toList();
    };
  }
}
