package guiximport.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders versions by their runs of digits and letters, where no ecosystem's own rule applies. */
public final class VersionOrder {
  private static final Pattern PART = Pattern.compile("0*(\\d+)|[A-Za-z]+");

  private VersionOrder() {}

  /** Numbers compare by value, missing ones are zero, and letters come before any number. */
  public static int compare(String left, String right) {
    List<String> first = parts(left);
    List<String> second = parts(right);
    for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
      int order =
          compareParts(
              i < first.size() ? first.get(i) : "0", i < second.size() ? second.get(i) : "0");
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static int compareParts(String left, String right) {
    boolean numeric = Character.isDigit(left.charAt(0));
    if (numeric != Character.isDigit(right.charAt(0))) {
      return numeric ? 1 : -1;
    }
    return numeric && left.length() != right.length()
        ? Integer.compare(left.length(), right.length())
        : left.compareTo(right);
  }

  private static List<String> parts(String version) {
    List<String> parts = new ArrayList<>();
    Matcher part = PART.matcher(version.startsWith("v") ? version.substring(1) : version);
    while (part.find()) {
      parts.add(requireNonNullElse(part.group(1), part.group()));
    }
    return parts;
  }
}
