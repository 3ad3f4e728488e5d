package guiximport.text;

import java.util.regex.Pattern;

/** Keeps user names and passwords out of what is printed or stored. */
public final class Credentials {
  /** The {@code ann:secret@} of {@code https://ann:secret@example.org}. */
  private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^/\\s]*@");

  private Credentials() {}

  /** The text with the user name and password gone from every URL in it. */
  public static String removed(String text) {
    return text.contains("@") ? USER_INFO.matcher(text).replaceAll("") : text;
  }
}
