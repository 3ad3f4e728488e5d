package guiximport.importer.common;

import guiximport.model.ImportException;
import guiximport.model.Texts;
import guiximport.net.Http;
import guiximport.prose.Prose;
import guiximport.text.Lazy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What the GNU Project says of its packages. {@code guix lint} wants these very texts. */
public final class GnuRecords {
  /** The space in "It turns. It stops.", but not in "e.g. GNU". */
  private static final Pattern SENTENCE_GAP =
      Pattern.compile("(?<=[^A-Z][.!?])(?<!e\\.g\\.|i\\.e\\.) (?=[A-Z])");

  private static final String DIRECTORY =
      "https://web.cvs.savannah.gnu.org/viewvc/*checkout*/www/www/prep/gnumaint/rec/";

  private final Lazy<Map<String, Map<String, String>>> packages;
  private final Lazy<Map<String, Map<String, String>>> blurbs;

  private volatile boolean reached = true;

  /** Records that cannot be fetched count as empty, with one warning. */
  public GnuRecords(Http http, Consumer<String> warnings) {
    this.packages = new Lazy<>(() -> fetch(http, "gnupackages.rec", warnings));
    this.blurbs =
        new Lazy<>(() -> isReachable() ? fetch(http, "pkgblurbs.rec", warnings) : Map.of());
  }

  private Map<String, Map<String, String>> fetch(
      Http http, String file, Consumer<String> warnings) {
    try {
      return parse(http.text(DIRECTORY + file).orElse(""));
    } catch (ImportException unavailable) {
      reached = false;
      warnings.accept(
          "GNU's "
              + file
              + " could not be fetched from Savannah, so the texts may not be the canonical ones");
      return Map.of();
    }
  }

  /** Whether the absence of a record means that GNU has none. */
  public boolean isReachable() {
    return !packages.get().isEmpty() || reached;
  }

  public boolean has(String name) {
    return packages.get().containsKey(name);
  }

  /** The first value of one of a package's fields, or "". */
  public String field(String name, String field) {
    return packages.get().getOrDefault(name, Map.of()).getOrDefault(field, "");
  }

  /** The canonical texts. For one that GNU lacks, the prose is used. */
  public Texts texts(String name, Prose prose) {
    String summary = field(name, "doc_summary");
    String blurb = blurbs.get().getOrDefault(name, Map.of()).getOrDefault("blurb", "");
    Texts written = prose.summary(summary).texts();
    String paragraph = SENTENCE_GAP.matcher(blurb.replaceAll("\\s+", " ")).replaceAll("  ");
    return new Texts(
        summary.isEmpty() ? written.synopsis() : Verbatim.texinfo(summary),
        blurb.isEmpty() || blurb.startsWith("redirect ") || blurb.equals("null")
            ? written.description()
            : Verbatim.texinfo(paragraph));
  }

  /** Reads a recutils file: the first value of each field, by the record's {@code package}. */
  static Map<String, Map<String, String>> parse(String text) {
    Map<String, Map<String, String>> records = new HashMap<>();
    Map<String, StringBuilder> fields = new HashMap<>();
    StringBuilder value = new StringBuilder();
    for (String line : (text.replace("\\\n", "") + "\n").split("\n", -1)) {
      int colon = line.indexOf(':');
      if (line.isBlank()) {
        Map<String, String> record = new HashMap<>();
        fields.forEach((key, content) -> record.put(key, content.toString().strip()));
        if (record.containsKey("package")) {
          records.putIfAbsent(record.get("package"), record);
        }
        fields = new HashMap<>();
      } else if (line.startsWith("+")) {
        value.append('\n').append(line.substring(1).strip());
      } else if (colon > 0 && !line.startsWith("#")) {
        value = new StringBuilder(line.substring(colon + 1));
        fields.putIfAbsent(line.substring(0, colon), value);
      }
    }
    return records;
  }
}
