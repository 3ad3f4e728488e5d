package guiximport.update;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.PackageForm;
import guiximport.text.VersionOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the definitions that exist to stay at their version, such as {@code python-termcolor-1}.
 */
final class Variants {
  /** The {@code 1.2} of {@code gear-1.2}, or of {@code gear1.2}. */
  private static final Pattern SERIES =
      Pattern.compile(".*?(?:-|(?<=[a-z])(?=\\d+\\.))(\\d+(?:\\.\\d+)*)");

  /** An ending such as {@code -for-tests}, {@code -lts} or {@code /pinned}. */
  private static final Pattern HELD =
      Pattern.compile(
          "(?:-for-.+|-(?:lts|esr|legacy|old|stable|pinned|compat|bootstrap|fixed)|/.+)");

  /** An ending such as {@code -next}, of a variant that is there to be newer. */
  private static final Pattern AHEAD =
      Pattern.compile(".*-(?:next|latest|git|dev|devel|nightly|master|edge|unstable)");

  private Variants() {}

  /** Why the definition is one, as a clause. */
  static Optional<String> reason(PackageForm form, Catalog catalog) {
    String variable = form.variable();
    String version = form.text("version").orElse("");
    Optional<Entry> parent = form.parent().flatMap(catalog::find);
    String name =
        form.text("name").or(() -> parent.map(Entry::name)).or(form::parent).orElse(variable);
    String ending = variable.startsWith(name) ? variable.substring(name.length()) : "";
    Matcher series = SERIES.matcher(variable);
    if ((ending.length() > 1 && ending.charAt(0) == '-' && Character.isDigit(ending.charAt(1)))
        || (series.matches() && (version + ".").startsWith(series.group(1) + "."))) {
      return Optional.of("its variable names a version");
    }
    if (form.parent().isEmpty()
        || form.field("version").isEmpty()
        || AHEAD.matcher(variable).matches()) {
      return Optional.of("its variable says that it is held back")
          .filter(unused -> HELD.matcher(ending).matches());
    }
    String parentVersion = parent.map(Entry::version).orElse("");
    boolean sameProject =
        form.field("name").isEmpty()
            || HELD.matcher(variable.replace(form.parent().get(), "")).matches();
    return sameProject
            && !variable.equals(form.parent().get())
            && (parentVersion.isEmpty()
                || VersionOrder.compare(version, parentVersion) < 0
                || HELD.matcher(ending).matches())
        ? Optional.of("it is another version of " + form.parent().get())
        : Optional.empty();
  }
}
