package guiximport.importer.egg;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Orders versions as chicken-install does. */
final class EggVersion {
  /** A part that is a number, such as {@code 10}. */
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private EggVersion() {}

  static int compare(String left, String right) {
    return Arrays.compare(left.split("[._-]"), right.split("[._-]"), EggVersion::compareParts);
  }

  private static int compareParts(String left, String right) {
    boolean numeric = NUMBER.matcher(left).matches();
    if (numeric != NUMBER.matcher(right).matches()) {
      return numeric ? -1 : 1;
    }
    return numeric
        ? Long.compare(Long.parseLong(left), Long.parseLong(right))
        : left.compareTo(right);
  }
}
