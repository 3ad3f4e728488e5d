package guiximport.importer.elpa;

import guiximport.scheme.Sexp;
import guiximport.text.SyntaxException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A package's entry in an archive's index.
 *
 * @param single whether it is one Lisp file rather than a tar archive
 * @param requirements the least version of each package that it needs
 * @param commit the commit that the archive built it from, or ""
 */
record Listed(
    String name,
    ElpaVersion version,
    Map<String, ElpaVersion> requirements,
    String summary,
    boolean single,
    String url,
    String commit) {
  /** Reads archive-contents, in which a malformed entry costs only itself. */
  static Map<String, Listed> parseIndex(String text) {
    Sexp index = Lisp.list(text, "the list of an archive's packages");
    String format = Lisp.text(index.items().get(0));
    if (!format.equals("1")) {
      throw new SyntaxException(1, 1, "expected an index of format 1, found another");
    }
    Map<String, Listed> entries = new HashMap<>();
    for (Sexp item : index.rest()) {
      if (item instanceof Sexp.Form pair
          && !pair.items().isEmpty()
          && pair.tail() instanceof Sexp.Vector fields
          && fields.items().size() >= 4) {
        Listed entry = of(Lisp.text(pair.items().get(0)), fields.items());
        if (!entry.version().parts().isEmpty()) {
          entries.merge(
              entry.name(),
              entry,
              (one, other) -> one.version().compareTo(other.version()) >= 0 ? one : other);
        }
      }
    }
    return entries;
  }

  Listed requiring(Map<String, ElpaVersion> others) {
    return new Listed(name, version, others, summary, single, url, commit);
  }

  private static Listed of(String name, List<Sexp> fields) {
    Map<String, ElpaVersion> requirements = new LinkedHashMap<>();
    for (Sexp need : fields.get(1).items()) {
      if (!need.items().isEmpty()) {
        requirements.put(
            Lisp.text(need.items().get(0)),
            ElpaVersion.of(need.rest().isEmpty() ? Sexp.list() : need.rest().get(0)));
      }
    }
    Map<String, String> extras = new HashMap<>();
    for (Sexp extra : fields.size() > 4 ? fields.get(4).items() : List.<Sexp>of()) {
      if (extra instanceof Sexp.Form pair && pair.items().size() == 1) {
        extras.put(pair.head(), Lisp.text(pair.tail()));
      }
    }
    // This is what package.el puts in place of a summary.
    String summary =
        fields.get(2) instanceof Sexp.Text text && !text.value().equals("No description available.")
            ? text.value()
            : "";
    return new Listed(
        name,
        ElpaVersion.of(fields.get(0)),
        requirements,
        summary,
        Lisp.text(fields.get(3)).equals("single"),
        extras.getOrDefault(":url", ""),
        extras.getOrDefault(":commit", ""));
  }
}
