package guiximport.update;

import static java.util.stream.Collectors.joining;

import guiximport.text.VersionOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a project names its releases, going by one tag: {@code gear-1_2} for version 1.2.
 *
 * @param separator what the tag has for the version's dots
 */
record TagPattern(String prefix, String separator, String suffix, String present) {
  /** A version of numbers alone, and so no pre-release. */
  private static final Pattern NUMBERS = Pattern.compile("\\d+(?:\\.\\d+)*");

  private static final Pattern PRERELEASE =
      Pattern.compile("(?i).*(?:alpha|beta|rc|pre|dev|preview|snapshot|nightly|\\d[ab]\\d).*");

  /** A version that starts with a year, such as {@code 2024.1} or {@code 20240102}. */
  private static final Pattern DATED = Pattern.compile("\\d{4}.*");

  /** Empty if the tag does not hold the version. */
  static Optional<TagPattern> of(String tag, String version) {
    for (String separator : List.of(".", "_", "-")) {
      Matcher place =
          Pattern.compile(
                  "(?<!\\d|\\d\\.)"
                      + Pattern.quote(version.replace(".", separator))
                      + "(?!\\d|\\.\\d)")
              .matcher(tag);
      if (!version.isEmpty() && place.find()) {
        return Optional.of(
            new TagPattern(
                tag.substring(0, place.start()), separator, tag.substring(place.end()), version));
      }
    }
    return Optional.empty();
  }

  String tagOf(String version) {
    return prefix + version.replace(".", separator) + suffix;
  }

  /** The releases among some tags, newest first. */
  List<String> versions(List<String> tags) {
    // A version such as 3.3a or 1.2-3 shows that the project numbers its releases so.
    Pattern shape =
        NUMBERS.matcher(present).matches() || PRERELEASE.matcher(present).matches()
            ? NUMBERS
            : Pattern.compile(
                NUMBERS
                    + "|"
                    + Pattern.compile("\\d+(?:\\.\\d+)*|[a-z]+|.")
                        .matcher(present)
                        .results()
                        .map(part -> shapeOf(part.group()))
                        .collect(joining()));
    return tags.stream()
        .filter(
            tag ->
                tag.startsWith(prefix)
                    && tag.endsWith(suffix)
                    && tag.length() > prefix.length() + suffix.length())
        .map(
            tag ->
                tag.substring(prefix.length(), tag.length() - suffix.length())
                    .replace(separator, "."))
        .filter(version -> shape.matcher(version).matches() && tags.contains(tagOf(version)))
        // Stray tags of dates, and moving ones such as v2, would otherwise count as newest.
        .filter(
            version ->
                DATED.matcher(version).matches() == DATED.matcher(present).matches()
                    && (version.contains(".") || !present.contains(".")))
        .sorted(order().reversed())
        .toList();
  }

  /** A last letter marks a later release, as in 3.3a. */
  Comparator<String> order() {
    return Comparator.comparing(
        version ->
            version.length() > 1
                    && Character.isLetter(version.charAt(version.length() - 1))
                    && Character.isDigit(version.charAt(version.length() - 2))
                ? version.substring(0, version.length() - 1)
                    + ".0.0."
                    + (int) version.charAt(version.length() - 1)
                : version,
        VersionOrder::compare);
  }

  private static String shapeOf(String part) {
    return Character.isDigit(part.charAt(0))
        ? NUMBERS.pattern()
        : part.length() == 1 && Character.isLetter(part.charAt(0)) ? "[a-z]" : Pattern.quote(part);
  }
}
