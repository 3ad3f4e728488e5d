package guiximport.model;

import java.util.regex.Pattern;

/** The customary names of the files in which a project describes and licenses itself. */
public final class ProjectFiles {
  private static final Pattern LICENSE =
      Pattern.compile(
          "(?i)(?:(?:[\\w.]+[-_])?(?:un)?licen[cs]es?|copying\\d?|copyright|artistic|gpl)(?:[-_.][^/]*)?|licen[cs]es/[^/]+");
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*\\.(py|go|rb|pm|pl|t|js|ts|c|h|rs|hs|el|r|ml|sh|json|ya?ml|toml|png|svg)");
  private static final Pattern README =
      Pattern.compile(
          "(?i)readme(\\.(md|markdown|mdown|mkd|rst|txt|text|adoc|asciidoc|org|rdoc))?");

  private ProjectFiles() {}

  /** Whether a path, relative to a project's root, is one of its licence files. */
  public static boolean isLicense(String path) {
    return LICENSE.matcher(path).matches() && !CODE.matcher(path).matches();
  }

  public static boolean isReadme(String path) {
    return README.matcher(path).matches();
  }
}
