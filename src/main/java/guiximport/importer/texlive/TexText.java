package guiximport.importer.texlive;

import java.util.regex.Pattern;

/** Marks the TeX in the catalogue's texts as code. */
final class TexText {
  private static final Pattern COMMAND =
      Pattern.compile("\\\\[A-Za-z@]++\\*?(?:\\{[^{}`]{0,60}}|\\[[^\\[\\]`]{0,60}]){0,4}");

  private TexText() {}

  static String plain(String text) {
    return COMMAND
        .matcher(text.replace("``", "\"").replace("''", "\"").replace('`', '\''))
        .replaceAll("`$0`");
  }
}
