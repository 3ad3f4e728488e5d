package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds {@code origin} forms, for sources that {@link Source} has no record for too. */
public final class Origins {
  private Origins() {}

  public static Sexp of(String method, Sexp uri, @Nullable Sexp fileName, Sha256 hash) {
    List<Sexp> fields =
        new ArrayList<>(List.of(Sexp.call("method", Sexp.symbol(method)), Sexp.call("uri", uri)));
    if (fileName != null) {
      fields.add(Sexp.call("file-name", fileName));
    }
    fields.add(Sexp.call("sha256", Sexp.call("base32", Sexp.text(hash.base32()))));
    return Sexp.call("origin", fields);
  }

  public static Sexp git(String url, Sexp commit, boolean recursive, Sexp fileName, Sha256 hash) {
    return of("git-fetch", gitReference(url, commit, recursive), fileName, hash);
  }

  public static Sexp gitReference(String url, Sexp commit, boolean recursive) {
    List<Sexp> reference =
        new ArrayList<>(List.of(Sexp.call("url", Sexp.text(url)), Sexp.call("commit", commit)));
    if (recursive) {
      reference.add(Sexp.call("recursive?", Sexp.bool(true)));
    }
    return Sexp.call("git-reference", reference);
  }
}
