package guiximport.importer.pypi;

import guiximport.scheme.Sexp;
import java.util.List;
import java.util.stream.Stream;

/** Writes calls of Guix's {@code substitute*}. */
final class Substitution {

  private Substitution() {}

  /** {@code groups} names the whole match and its groups, for the replacement. */
  static Sexp of(String file, String pattern, List<String> groups, Sexp replacement) {
    Sexp head =
        Sexp.list(
            Stream.concat(Stream.of(Sexp.text(pattern)), groups.stream().map(Sexp::symbol))
                .toList());
    return Sexp.call("substitute*", Sexp.text(file), Sexp.list(head, replacement));
  }
}
