package guiximport.importer.elpa;

import guiximport.scheme.Sexp;
import guiximport.text.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * MELPA's instructions for one package.
 *
 * @param repository the address of its Git repository, or "" if the fetcher is of another kind
 * @param files the value of {@code :files}, which is empty for the default ones
 */
record Recipe(String fetcher, String repository, String branch, String commit, List<Sexp> files) {
  private static final Map<String, String> FORGES = Table.pairs(Recipe.class, "fetchers.tsv");

  static Recipe parse(String text) {
    List<Sexp> items = Lisp.list(Lisp.firstList(text), "a recipe").rest();
    Map<String, Sexp> keys = new HashMap<>();
    for (int i = 0; i + 1 < items.size(); i += 2) {
      keys.put(Lisp.text(items.get(i)), items.get(i + 1));
    }
    String fetcher = Lisp.text(keys.get(":fetcher"));
    String repository =
        FORGES.containsKey(fetcher)
            ? FORGES.get(fetcher) + Lisp.text(keys.get(":repo"))
            : fetcher.equals("git") ? Lisp.text(keys.get(":url")) : "";
    return new Recipe(
        fetcher,
        repository,
        Lisp.text(keys.get(":branch")),
        Lisp.text(keys.get(":commit")),
        keys.getOrDefault(":files", Sexp.list()).items());
  }
}
