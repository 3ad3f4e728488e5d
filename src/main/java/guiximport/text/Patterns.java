package guiximport.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** For regular expressions that are handed around as text, and used for every package. */
public final class Patterns {
  /** Some are made of a package's own names, so there is no end to them. */
  private static final int MOST_KEPT = 1000;

  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private Patterns() {}

  public static Pattern of(String regex) {
    Pattern pattern = COMPILED.get(regex);
    if (pattern == null) {
      pattern = Pattern.compile(regex);
      if (COMPILED.size() < MOST_KEPT) {
        COMPILED.put(regex, pattern);
      }
    }
    return pattern;
  }
}
