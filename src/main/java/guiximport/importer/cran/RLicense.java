package guiximport.importer.cran;

import guiximport.license.LicenseEvidence;
import guiximport.license.LicenseNames;
import guiximport.model.Licensing;
import guiximport.model.SourceTree;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the License field, whose grammar is in "Writing R Extensions", section Licensing. */
final class RLicense {
  /** A licence whose file only names the holder, such as {@code bsd-3}. */
  private static final Pattern TEMPLATE = Pattern.compile("expat|bsd-\\d");

  private static final int LONGEST = 400;

  /** The end of {@code MIT + file LICENSE}. */
  private static final Pattern FILE = Pattern.compile("(?i)(?:^| ?\\+ ?)file LICEN[CS]E$");

  /** A licence with versions, such as {@code GPL (>= 2)}. */
  private static final Pattern RANGE =
      Pattern.compile("(.+?) ?\\( ?(>=|==|>) ?(\\d[\\d.]*) ?(, ?<[^()]*)?\\)");

  /** A GNU licence without a version, such as {@code LGPL}. */
  private static final Pattern GNU = Pattern.compile("(?i)[AL]?GPL|GNU .*Public License");

  private static final Map<String, String> SPECIAL = Table.pairs(RLicense.class, "licenses.tsv");

  private RLicense() {}

  static Licensing decide(String field, SourceTree tree) {
    String text = field.substring(0, Math.min(field.length(), LONGEST)).replaceAll("\\s+", " ");
    List<String> variables = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    boolean amended = false;
    for (String alternative : text.split("\\|")) {
      String name = FILE.matcher(alternative.strip()).replaceFirst("");
      Optional<String> variable = variable(name);
      variable.ifPresentOrElse(variables::add, () -> unread.add(name));
      // With MIT and BSD, the file only fills in the year and the holder.
      amended |=
          variable.filter(known -> !TEMPLATE.matcher(known).matches()).isPresent()
              && !name.equals(alternative.strip());
    }
    if (variables.isEmpty()) {
      return new LicenseEvidence().statements("the License field", unread).files(tree).decide();
    }
    // Users may choose among alternatives, so those that are unknown or not free take nothing away.
    Licensing licensing = Licensing.of(variables, "the License field says \"" + text + "\"");
    return amended
        ? licensing.withDoubt("The file LICENSE may add terms: \"" + text + "\"")
        : licensing;
  }

  private static Optional<String> variable(String name) {
    String special = SPECIAL.get(name.replaceFirst("^Part of R.*", "Part of R"));
    if (special != null) {
      return Optional.of(special);
    }
    Matcher range = RANGE.matcher(name);
    if (!range.matches()) {
      return name.isEmpty() ? Optional.empty() : LicenseNames.variable(name.replace('_', ' '));
    }
    boolean later =
        GNU.matcher(range.group(1)).matches()
            && !range.group(2).equals("==")
            && range.group(4) == null;
    String version = later && range.group(2).equals(">") ? "3" : range.group(3);
    return LicenseNames.variable(range.group(1) + " " + version + (later ? " or later" : ""));
  }
}
