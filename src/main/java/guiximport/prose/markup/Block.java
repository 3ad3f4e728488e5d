package guiximport.prose.markup;

/** A heading or a paragraph of running text, on one line, with code between backquotes. */
public record Block(boolean heading, String text) {
  public static Block heading(String text) {
    return new Block(true, text);
  }

  public static Block paragraph(String text) {
    return new Block(false, text);
  }
}
