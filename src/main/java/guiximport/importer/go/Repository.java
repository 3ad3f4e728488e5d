package guiximport.importer.go;

import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import java.util.regex.Pattern;

/**
 * Where a module is kept.
 *
 * @param directory the module's place in the repository less any {@code /vN}, and so the prefix of
 *     its tags
 */
record Repository(String vcs, String url, String directory) {
  /** An address that needs no account, such as {@code https://example.org/a}. */
  private static final Pattern PUBLIC_URL = Pattern.compile("(https?|git)://[^\\s\\p{Cc}]+");

  /**
   * A module that is found at {@code root}, which stands for {@code rootDirectory} of the
   * repository.
   */
  static Repository of(
      String vcs, String url, String root, String rootDirectory, String modulePath) {
    return new Repository(
        vcs,
        url,
        ModulePaths.join(
            rootDirectory, ModulePaths.below(root, ModulePaths.withoutMajor(modulePath))));
  }

  boolean isPublicGit() {
    return vcs.equals("git") && PUBLIC_URL.matcher(url).matches();
  }

  String tag(String version) {
    return ModulePaths.join(directory, "v" + ModuleVersions.plain(version));
  }

  /** The module's directory at a commit: a major version may have one of its own. */
  String directoryIn(Checkout checkout, String modulePath) {
    String major = ModulePaths.below(ModulePaths.withoutMajor(modulePath), modulePath);
    String inner = ModulePaths.join(directory, major);
    return !major.isEmpty() && checkout.tree(inner, Selection.NONE).has("go.mod")
        ? inner
        : directory;
  }
}
