package guiximport.source.git;

import guiximport.text.VersionOrder;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads versions from the names of tags. */
final class Tags {
  /** The {@code 1.2} of {@code v1.2}, {@code gear-1.2} or {@code gear/v1.2rc1}. */
  private static final Pattern VERSION =
      Pattern.compile("(?:.*?[-_/@])??[vV]?(\\d+(?:\\.\\d+)+[\\w.+-]*|\\d+)");

  private Tags() {}

  static Optional<String> newest(Collection<String> tags) {
    return tags.stream()
        .map(VERSION::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .max(VersionOrder::compare);
  }
}
