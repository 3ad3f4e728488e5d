package guiximport.print;

import guiximport.model.Origins;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;

/** Writes the value of a package's {@code source} field. */
final class SourceWriter {
  private static final Sexp CHECKOUT_NAME =
      Sexp.call("git-file-name", Sexp.symbol("name"), Sexp.symbol("version"));

  private SourceWriter() {}

  static Sexp expression(Source source, String packageName) {
    if (source instanceof Source.Archive archive) {
      return Origins.of("url-fetch", archive.uri(), archive.fileName(), archive.hash());
    }
    if (source instanceof Source.Checkout checkout) {
      return Origins.git(
          checkout.url(), checkout.ref(), checkout.recursive(), CHECKOUT_NAME, checkout.hash());
    }
    if (source instanceof Source.Snapshot snapshot) {
      return Origins.git(
          snapshot.url(),
          Sexp.symbol("commit"),
          snapshot.recursive(),
          CHECKOUT_NAME,
          snapshot.hash());
    }
    return source instanceof Source.Local local
        ? localFile(local, packageName)
        : ((Source.Other) source).expression();
  }

  private static Sexp localFile(Source.Local local, String packageName) {
    Sexp path = Sexp.text(local.path().toString());
    if (!local.directory()) {
      return Sexp.call("local-file", path);
    }
    List<Sexp> arguments =
        new ArrayList<>(
            List.of(
                path,
                Sexp.text(packageName + "-checkout"),
                Sexp.keyword("recursive?"),
                Sexp.bool(true)));
    if (local.inGit()) {
      arguments.addAll(List.of(Sexp.keyword("select?"), Sexp.call("git-predicate", path)));
    }
    return Sexp.call("local-file", arguments);
  }
}
