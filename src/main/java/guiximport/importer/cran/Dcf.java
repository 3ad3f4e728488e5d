package guiximport.importer.cran;

import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads R's variant of the Debian control format, that of DESCRIPTION and PACKAGES files. */
final class Dcf {

  /** The start of the line {@code Version: 1.0}. */
  private static final Pattern FIELD = Pattern.compile("([^\\s:<]++)[ \\t]*+:");

  /** A record's values and the lines on which they start, both by field name in lower case. */
  record Stanza(Map<String, String> fields, Map<String, Integer> lines) {
    /** A field's value, with a blank line between paragraphs; "" if it is absent. */
    String get(String name) {
      return fields.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    }

    SyntaxException error(String name, String reason) {
      return new SyntaxException(lines.getOrDefault(name.toLowerCase(Locale.ROOT), 1), 1, reason);
    }
  }

  private Dcf() {}

  /** The records of an index, between which are blank lines. */
  static List<Stanza> parse(String text) {
    return parse(text, true);
  }

  /** A file of one record, in which blank lines mean nothing. */
  static Stanza parseOne(String text) {
    return parse(text, false).stream().findFirst().orElse(new Stanza(Map.of(), Map.of()));
  }

  private static List<Stanza> parse(String text, boolean many) {
    List<Stanza> stanzas = new ArrayList<>();
    Map<String, StringBuilder> values = new HashMap<>();
    Map<String, Integer> starts = new HashMap<>();
    StringBuilder value = null;
    int number = 0;
    for (String line : Decoding.normalize(text).split("\n", -1)) {
      number++;
      Matcher field = FIELD.matcher(line);
      if (line.isBlank() || line.startsWith("#")) {
        if (many && line.isBlank()) {
          flush(values, starts, stanzas);
          value = null;
        }
      } else if (value != null && Character.isWhitespace(line.charAt(0))) {
        value.append('\n').append(line.strip().equals(".") ? "" : line.strip());
      } else if (field.lookingAt()) {
        value = new StringBuilder(line.substring(field.end()).strip());
        values.put(field.group(1).toLowerCase(Locale.ROOT), value);
        starts.put(field.group(1).toLowerCase(Locale.ROOT), number);
      } else {
        throw new SyntaxException(
            number,
            1,
            "expected 'Field: value' or the indented rest of a field, found '"
                + line.substring(0, Math.min(line.length(), 40))
                + "'");
      }
    }
    flush(values, starts, stanzas);
    return stanzas;
  }

  private static void flush(
      Map<String, StringBuilder> values, Map<String, Integer> starts, List<Stanza> stanzas) {
    if (!values.isEmpty()) {
      Map<String, String> fields = new HashMap<>();
      values.forEach((name, value) -> fields.put(name, value.toString().strip()));
      stanzas.add(new Stanza(fields, Map.copyOf(starts)));
      values.clear();
      starts.clear();
    }
  }
}
