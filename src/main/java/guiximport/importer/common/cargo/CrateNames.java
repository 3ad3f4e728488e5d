package guiximport.importer.common.cargo;

import guiximport.model.PackageName;
import guiximport.net.Urls;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for the names of crates. */
public final class CrateNames {
  /** A crate's name, such as {@code serde_json}. */
  private static final Pattern NAME = Pattern.compile("\\w[\\w-]{0,99}");

  public static final String API = "https://crates.io/api/v1/crates/";

  private CrateNames() {}

  public static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }

  /** Applications have no prefix. This is also their key in the table of inputs. */
  public static PackageName application(String crate) {
    return PackageName.prefixed("crate", "", crate);
  }

  /** The build system knows a source by this prefix, so it is added even to "rust-ini". */
  public static String source(String crate) {
    return "rust-" + crate.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Where crates.io serves a release. */
  public static String archive(String name, String version) {
    return API + Urls.segment(name) + "/" + Urls.segment(version) + "/download";
  }

  /** The directory of a registry's index that has a crate. */
  static String indexDirectory(String name) {
    return switch (name.length()) {
      case 1, 2 -> Integer.toString(name.length());
      case 3 -> "3/" + name.charAt(0);
      default -> name.substring(0, 2) + "/" + name.substring(2, 4);
    };
  }
}
