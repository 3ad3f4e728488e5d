package guiximport.importer.cpan;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.Comparisons;
import guiximport.model.Constraint;
import guiximport.text.VersionOrder;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Perl's versions, in which 0.2 is 0.200, so newer than 0.19, and 1.002003 is v1.2.3. */
final class PerlVersion {
  /** A clause that any version meets, such as {@code >= 0}. */
  private static final Pattern NO_BOUND = Pattern.compile("(>= *)?[v0.]+");

  private static final int MAX_CLAUSES = 50;

  /** One bound of a range, such as {@code >= 1.2}. */
  private static final Pattern CLAUSE = Pattern.compile("([<>=!]=|[<>])?\\s*+(v?[\\d._]++)");

  private PerlVersion() {}

  /** As Guix writes it. */
  static String plain(String version) {
    return version.replaceFirst("^v(?=\\d)", "");
  }

  static int compare(String left, String right) {
    return VersionOrder.compare(dotted(left), dotted(right));
  }

  /**
   * Reads a range of CPAN::Meta::Spec, such as {@code >= 1.2, != 1.5}; a bare version is a minimum.
   */
  static Constraint range(String text) {
    return Stream.of(text.split(","))
        .limit(MAX_CLAUSES)
        .map(clause -> CLAUSE.matcher(clause.strip()))
        .filter(clause -> clause.matches() && !NO_BOUND.matcher(clause.group()).matches())
        .map(
            clause ->
                Comparisons.of(
                    requireNonNullElse(clause.group(1), ">="),
                    clause.group(2),
                    PerlVersion::compare))
        .reduce(Constraint.ANY, Constraint::and);
  }

  private static String dotted(String version) {
    String digits = plain(version).replace("_", "").split("[^\\d.]", 2)[0];
    int dot = digits.indexOf('.');
    if (version.startsWith("v") || dot < 0 || dot != digits.lastIndexOf('.')) {
      return digits;
    }
    StringBuilder dotted = new StringBuilder("0" + digits.substring(0, dot));
    String padded = digits + "00";
    for (int start = dot + 1; start < digits.length(); start += 3) {
      dotted.append('.').append(padded, start, start + 3);
    }
    return dotted.toString();
  }
}
