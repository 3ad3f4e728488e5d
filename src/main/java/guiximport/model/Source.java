package guiximport.model;

import guiximport.scheme.Sexp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a release's source comes from. Expressions may refer to {@code name} and {@code version}.
 */
public sealed interface Source {
  /** A file for {@code url-fetch}; {@code uri} is the expression that evaluates to {@code url}. */
  record Archive(String url, Sexp uri, Sha256 hash, @Nullable Sexp fileName) implements Source {}

  /** A checkout for {@code git-fetch}; {@code ref} is the expression of its tag or commit. */
  record Checkout(String url, Sexp ref, Sha256 hash, boolean recursive) implements Source {}

  /** A commit between releases. The package's version becomes a {@code git-version}. */
  record Snapshot(String url, String commit, Sha256 hash, boolean recursive) implements Source {}

  /** A file or directory on the user's machine. */
  record Local(Path path, boolean directory, boolean inGit) implements Source {}

  /** Any other expression, such as a Subversion origin, or {@code #f}. */
  record Other(Sexp expression) implements Source {}

  /** No source at all: {@code #f}. */
  static Source none() {
    return new Other(Sexp.bool(false));
  }

  /** An expression for the file name NAME-VERSION, followed by a suffix. */
  static Sexp versionedName(String suffix) {
    return Sexp.call(
        "string-append",
        Sexp.symbol("name"),
        Sexp.text("-"),
        Sexp.symbol("version"),
        Sexp.text(suffix));
  }

  /** A file whose URL is written out, with the version factored out of it. */
  static Source archive(String url, String version, Sha256 hash) {
    return new Archive(url, withVersion(url, version), hash, null);
  }

  /** A tag, written in terms of the version where it holds it. */
  static Source tag(String url, String tag, String version, Sha256 hash) {
    return new Checkout(url, withVersion(tag, version), hash, false);
  }

  /** An expression for the text that says {@code version} wherever the version stands alone. */
  static Sexp withVersion(String text, String version) {
    List<Sexp> parts = new ArrayList<>();
    int from = 0;
    int hostEnd = text.contains("://") ? text.indexOf('/', text.indexOf("://") + 3) : 0;
    Matcher found =
        Pattern.compile("(?<!\\d|\\d\\.)" + Pattern.quote(version) + "(?!\\d|\\.\\d)")
            .matcher(text);
    while (!version.isEmpty() && found.find()) {
      if (found.start() >= hostEnd) {
        if (found.start() > from) {
          parts.add(Sexp.text(text.substring(from, found.start())));
        }
        parts.add(Sexp.symbol("version"));
        from = found.end();
      }
    }
    if (from < text.length() || parts.isEmpty()) {
      parts.add(Sexp.text(text.substring(from)));
    }
    return parts.size() == 1 ? parts.get(0) : Sexp.call("string-append", parts);
  }
}
