package guiximport.model;

import java.util.List;
import java.util.Locale;

/**
 * How Guix would know an upstream package.
 *
 * @param identity the same for every spelling of the package; see {@link #identity(String, String)}
 * @param guix the name that convention gives it
 * @param alternatives other names that Guix may have it under, likeliest first
 */
public record PackageName(String identity, String guix, List<String> alternatives) {
  /** The usual rule: a prefix unless it is there, lower case, and hyphens for all punctuation. */
  public static PackageName prefixed(String ecosystem, String prefix, String upstream) {
    String name = hyphenated(upstream);
    return new PackageName(
        identity(ecosystem, upstream), name.startsWith(prefix) ? name : prefix + name, List.of());
  }

  /** The key under which the catalog files a package, given an ecosystem of its table. */
  public static String identity(String ecosystem, String upstream) {
    return ecosystem + ":" + hyphenated(upstream);
  }

  public static String hyphenated(String name) {
    StringBuilder out = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '+') {
        out.append(c);
      } else if (!out.isEmpty() && out.charAt(out.length() - 1) != '-') {
        out.append('-');
      }
    }
    return out.toString();
  }
}
