package guiximport.importer.egg;

import guiximport.importer.Query;
import guiximport.model.Problem;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.scheme.Syntax;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The server's list of every release of every egg. */
record EggIndex(Map<String, List<Entry>> eggs) {
  /** A release. {@code needs} is what the index repeats of its egg file. */
  record Entry(String version, String sha1, EggFile needs) {}

  /**
   * After the format's version, each form is {@code (NAME VERSION SIZE SHA-1 NEEDS TEST-NEEDS)}.
   */
  static EggIndex parse(String text) {
    List<Syntax> forms = SexpReader.read(text);
    String format = forms.isEmpty() ? "" : EggFile.atom(forms.get(0).value());
    if (!format.equals("2")) {
      throw new SyntaxException(
          1,
          1,
          "expected an index of format \"2\", found " + (format.isEmpty() ? "none" : "another"));
    }
    Map<String, List<Entry>> eggs = new HashMap<>();
    for (Syntax form : forms.subList(1, forms.size())) {
      List<Sexp> items = form.value().items();
      if (items.size() < 6) {
        throw SyntaxException.at(
            text, form.start(), "expected a release of six fields, found " + items.size());
      }
      EggFile needs =
          new EggFile(
              List.of(
                  Sexp.call("dependencies", items.get(4).items()),
                  Sexp.call("test-dependencies", items.get(5).items())));
      eggs.computeIfAbsent(EggFile.atom(items.get(0)), name -> new ArrayList<>())
          .add(new Entry(EggFile.atom(items.get(1)), EggFile.atom(items.get(3)), needs));
    }
    return new EggIndex(eggs);
  }

  Entry choose(Query query) {
    List<Entry> releases = eggs.get(query.name());
    if (releases == null) {
      throw new Problem.NoSuchPackage(query.name(), "CHICKEN 5's egg index").exception();
    }
    return releases.stream()
        .filter(
            entry ->
                query.version() == null
                    ? query.constraint().allows(entry.version())
                    : entry.version().equals(query.version()))
        .max(Comparator.comparing(Entry::version, EggVersion::compare))
        .orElseThrow(() -> query.noSuchVersion(releases.stream().map(Entry::version).toList()));
  }
}
