package guiximport.source.git;

import guiximport.text.VersionOrder;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads versions from the names of tags. */
final class Tags {
  /** The {@code 1.2} of {@code v1.2}, {@code gear-1.2} or {@code gear/v1.2rc1}. */
  private static final Pattern VERSION =
      Pattern.compile("(?:.*?[-_/@])??[vV]?(\\d+(?:\\.\\d+)+[\\w.+-]*|\\d+)");

  /** What parts a prefix from its version: the {@code /v} of {@code gear/v1.2}. */
  private static final Pattern BEFORE_VERSION = Pattern.compile("(?:^|[-_/@])[vV]?$");

  /** A prefix that is no project's name, as in {@code release-1.2}. */
  private static final Pattern NAMELESS = Pattern.compile("(?i)|releases?|rel|version");

  private Tags() {}

  /**
   * The tags that may be those of the project in a directory, "" for the top. Where some name that
   * directory, as {@code py/gear/v1.2} or {@code gear-1.2} do, they alone count.
   */
  static Set<String> of(String directory, Collection<String> tags) {
    String name = directory.substring(directory.lastIndexOf('/') + 1);
    Set<String> own =
        having(
            tags,
            prefix ->
                !name.isEmpty() && (prefix.equalsIgnoreCase(name) || prefix.equals(directory)));
    Set<String> plain = having(tags, prefix -> NAMELESS.matcher(prefix).matches());
    boolean oneProject =
        directory.isEmpty()
            || tags.stream().flatMap(tag -> prefixOf(tag).stream()).distinct().count() == 1;
    return !own.isEmpty() ? own : plain.isEmpty() && oneProject ? Set.copyOf(tags) : plain;
  }

  private static Set<String> having(Collection<String> tags, Predicate<String> prefix) {
    return tags.stream()
        .filter(tag -> prefixOf(tag).filter(prefix).isPresent())
        .collect(Collectors.toSet());
  }

  private static Optional<String> prefixOf(String tag) {
    return Optional.of(VERSION.matcher(tag))
        .filter(Matcher::matches)
        .map(match -> BEFORE_VERSION.matcher(tag.substring(0, match.start(1))).replaceFirst(""));
  }

  static Optional<String> newest(Collection<String> tags) {
    return tags.stream()
        .map(VERSION::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .max(VersionOrder::compare);
  }
}
