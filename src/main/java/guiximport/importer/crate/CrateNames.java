package guiximport.importer.crate;

import guiximport.model.PackageName;
import java.util.Locale;

/** The rules for the names of crates. */
final class CrateNames {
  private CrateNames() {}

  static boolean isValid(String name) {
    return name.matches("\\w[\\w-]{0,99}");
  }

  /** Applications have no prefix. This is also their key in the table of inputs. */
  static PackageName application(String crate) {
    return PackageName.prefixed("crate", "", crate);
  }

  /** The build system knows a source by this prefix, so it is added even to "rust-ini". */
  static String source(String crate) {
    return "rust-" + crate.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
