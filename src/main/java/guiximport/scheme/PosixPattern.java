package guiximport.scheme;

import java.util.regex.Pattern;

/** Writes the regular expressions that Guile takes, which are POSIX's extended ones. */
public final class PosixPattern {
  private static final Pattern SPECIAL = Pattern.compile("[.\\[\\\\()*+?{|^$]");

  private PosixPattern() {}

  /** A pattern that matches the text itself. */
  public static String quote(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }
}
