package guiximport.importer.go;

import guiximport.model.PackageName;
import guiximport.net.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for the paths of modules and packages. */
final class ModulePaths {
  /** An element of a path, such as {@code yaml.v3}, which may not end in a dot. */
  private static final Pattern ELEMENT = Pattern.compile("[\\w.~+-]*[\\w~+-]");

  /** A first element with a dot, such as {@code example.org}. */
  private static final Pattern HOST = Pattern.compile("[a-z0-9][a-z0-9-]*\\.[a-z0-9.-]+");

  /** The end of {@code example.org/a/v2}. */
  private static final Pattern MAJOR = Pattern.compile("(?:/v([2-9]|[1-9]\\d{1,8}))$");

  /** The end of {@code gopkg.in/yaml.v3}. */
  private static final Pattern GOPKG_MAJOR = Pattern.compile("\\.v(\\d{1,9})(?:-unstable)?$");

  /** The {@code go-} of {@code go-cmp}, or the same at the end. */
  private static final Pattern LANGUAGE_AFFIX = Pattern.compile("^go-|-go$");

  private static final int LONGEST = 500;

  private ModulePaths() {}

  /** The whole path counts, so that major versions and repositories called "go" stay apart. */
  static PackageName name(String path) {
    return new PackageName(
        PackageName.identity("go", path), "go-" + PackageName.hyphenated(path), List.of());
  }

  /**
   * Whether the path can be fetched: it starts with a host's name, as the standard library's do
   * not.
   */
  static boolean isRemote(String path) {
    List<String> elements = List.of(path.split("/", -1));
    return path.length() <= LONGEST
        && HOST.matcher(elements.get(0)).matches()
        && elements.stream().allMatch(element -> ELEMENT.matcher(element).matches());
  }

  /** A path or version as proxies spell it, for the sake of file systems that ignore case. */
  static String escaped(String text) {
    return Urls.path(
        Pattern.compile("[A-Z]")
            .matcher(text)
            .replaceAll(capital -> "!" + capital.group().toLowerCase(Locale.ROOT)));
  }

  /** The major version that the path's ending stands for, if it has such an ending. */
  static Optional<Long> major(String path) {
    Matcher ending = (path.startsWith("gopkg.in/") ? GOPKG_MAJOR : MAJOR).matcher(path);
    return ending.find() ? Optional.of(Long.valueOf(ending.group(1))) : Optional.empty();
  }

  /** The path less a final {@code /vN}. */
  static String withoutMajor(String path) {
    return MAJOR.matcher(path).replaceFirst("");
  }

  /** The path and its parents, longest first. */
  static List<String> prefixes(String path) {
    List<String> prefixes = new ArrayList<>();
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      prefixes.add(path.substring(0, end));
    }
    return prefixes;
  }

  static boolean contains(String parent, String path) {
    return path.equals(parent) || path.startsWith(parent + "/");
  }

  /** What follows the parent; "" if the path is not below it. */
  static String below(String parent, String path) {
    return path.startsWith(parent + "/") ? path.substring(parent.length() + 1) : "";
  }

  static String join(String parent, String child) {
    return parent.isEmpty() || child.isEmpty() ? parent + child : parent + "/" + child;
  }

  /** The directory of a file; "" at the root. */
  static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** The last element less any major version, which by custom names the package or program. */
  static String baseName(String path) {
    String stem = GOPKG_MAJOR.matcher(withoutMajor(path)).replaceFirst("");
    return stem.substring(stem.lastIndexOf('/') + 1);
  }

  static String withoutLanguage(String name) {
    return LANGUAGE_AFFIX.matcher(name).replaceFirst("");
  }
}
