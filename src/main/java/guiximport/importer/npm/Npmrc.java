package guiximport.importer.npm;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses npm's configuration files. */
final class Npmrc {
  /** Such as {@code \#}. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\([;#\\\\])");

  /** A {@code ;} or {@code #} that no backslash escapes, and what follows. */
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)[;#].*");

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^${}?]{1,200})(\\??)}");

  private Npmrc() {}

  /**
   * The settings before any section. {@code ${NAME}} is replaced; if unset it stays, unless it is
   * {@code ${NAME?}}.
   */
  static Map<String, String> parse(String text, Map<String, String> environment) {
    Map<String, String> settings = new HashMap<>();
    for (String line :
        text.lines().map(String::strip).takeWhile(line -> !line.startsWith("[")).toList()) {
      int equals = line.indexOf('=');
      if (equals > 0 && !line.startsWith("#") && !line.startsWith(";")) {
        settings.put(
            word(line.substring(0, equals), environment),
            word(line.substring(equals + 1), environment));
      }
    }
    return settings;
  }

  private static String word(String text, Map<String, String> environment) {
    String word = text.strip();
    int closing =
        word.startsWith("\"") || word.startsWith("'") ? word.indexOf(word.charAt(0), 1) : -1;
    String bare =
        closing > 0
            ? word.substring(1, closing)
            : ESCAPE.matcher(COMMENT.matcher(word).replaceFirst("")).replaceAll("$1").strip();
    return VARIABLE
        .matcher(bare)
        .replaceAll(
            variable ->
                Matcher.quoteReplacement(
                    environment.getOrDefault(
                        variable.group(1), variable.group(2).isEmpty() ? variable.group() : "")));
  }
}
