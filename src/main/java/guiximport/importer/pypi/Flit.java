package guiximport.importer.pypi;

import guiximport.model.SourceTree;
import guiximport.text.Data;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates {@code [tool.flit.metadata]}, which Flit used before PEP 621. */
final class Flit {
  /** The first line of a module's documentation, as in {@code """Turn knobs."""}. */
  private static final Pattern DOCSTRING =
      Pattern.compile("(?:#.*+\\n|\\s)*+[ru]?(?:\"\"\"|''')\\s*+(.+?)(?:\"\"\"|'''|\\n)");

  private Flit() {}

  static Metadata metadata(Data flit, SourceTree tree) {
    if (!flit.isPresent()) {
      return Metadata.NONE;
    }
    Map<String, String> urls = new LinkedHashMap<>();
    flit.get("urls").fields().forEach((label, url) -> urls.put(label, url.text()));
    String module = flit.get("module").text();
    return new Metadata(
        flit.get("dist-name").isPresent() ? flit.get("dist-name").text() : module,
        "",
        summary(module, tree),
        "",
        "",
        "",
        flit.get("license").text(),
        flit.get("classifiers").texts(),
        flit.get("keywords").texts(),
        Metadata.links(flit.get("home-page").text(), urls),
        flit.get("requires-python").text(),
        null);
  }

  private static String summary(String module, SourceTree tree) {
    return Stream.of("", "src/")
        .flatMap(root -> Stream.of(root + module + ".py", root + module + "/__init__.py"))
        .flatMap(file -> tree.text(file).stream())
        .map(DOCSTRING::matcher)
        .filter(Matcher::lookingAt)
        .map(docstring -> docstring.group(1).strip())
        .findFirst()
        .orElse("");
  }
}
