package guiximport.importer.go;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the directories that a go.work file uses. */
final class GoWork {
  /** The start of {@code use ./gear}, or of the block {@code use (}. */
  private static final Pattern USE = Pattern.compile("use\\b\\s*+(.*)");

  private GoWork() {}

  static List<String> uses(String text) {
    List<String> directories = new ArrayList<>();
    boolean inBlock = false;
    for (String line : text.lines().map(whole -> whole.split("//", 2)[0].strip()).toList()) {
      Matcher use = USE.matcher(line);
      String rest = inBlock ? line : use.matches() ? use.group(1) : "";
      inBlock = (inBlock || rest.startsWith("(")) && !rest.endsWith(")");
      String directory = rest.replaceAll("[()\"`]", "").strip();
      if (!directory.isEmpty()) {
        directories.add(directory);
      }
    }
    return directories;
  }
}
