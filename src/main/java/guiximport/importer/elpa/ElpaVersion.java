package guiximport.importer.elpa;

import guiximport.importer.common.Comparisons;
import guiximport.model.Constraint;
import guiximport.scheme.Sexp;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A version as Emacs holds it: a list of numbers, in which negative ones mark pre-releases. */
record ElpaVersion(List<Long> parts) implements Comparable<ElpaVersion> {
  /** A number of {@code (1 2 -3)}. */
  private static final Pattern LISTED_PART = Pattern.compile("\\d{1,18}|-[1-4]");

  private static final List<String> MARKS = List.of("pre", "beta", "alpha", "snapshot");

  /** A number or word of {@code 1.0rc2}. */
  private static final Pattern PART = Pattern.compile("\\d{1,18}|[a-z]+");

  private static final long FIRST_DATE = 19000000;

  /** Has no parts unless the value is a list of numbers. */
  static ElpaVersion of(Sexp list) {
    List<String> words = list.items().stream().map(Lisp::text).toList();
    return new ElpaVersion(
        words.stream().allMatch(word -> LISTED_PART.matcher(word).matches())
            ? words.stream().map(Long::valueOf).toList()
            : List.of());
  }

  /** Reads "1.0rc2" and the like. An unknown word is taken for a snapshot's mark. */
  static ElpaVersion parse(String text) {
    return new ElpaVersion(
        PART.matcher(text.toLowerCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .map(ElpaVersion::value)
            .toList());
  }

  private static long value(String word) {
    if (Character.isDigit(word.charAt(0))) {
      return Long.parseLong(word);
    }
    int mark = MARKS.indexOf(word.equals("rc") ? "pre" : word);
    return word.length() == 1 ? word.charAt(0) - 'a' + 1 : mark < 0 ? -MARKS.size() : -1 - mark;
  }

  boolean isPrerelease() {
    return parts.stream().anyMatch(part -> part < 0);
  }

  /** As package.el spells it in file names. */
  String text() {
    StringBuilder text = new StringBuilder();
    long before = -1;
    for (long part : parts) {
      text.append(part < 0 ? MARKS.get((int) (-1 - part)) : (before < 0 ? "" : ".") + part);
      before = part;
    }
    return text.toString();
  }

  /** This version as a minimum. A date of MELPA's says nothing of the package's own versions. */
  Constraint orLater() {
    return parts.stream().allMatch(part -> part == 0) || parts.get(0) > FIRST_DATE
        ? Constraint.ANY
        : Comparisons.of(">=", text(), Comparator.comparing(ElpaVersion::parse));
  }

  @Override
  public int compareTo(ElpaVersion other) {
    for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
      int order =
          Long.compare(
              i < parts.size() ? parts.get(i) : 0, i < other.parts.size() ? other.parts.get(i) : 0);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
