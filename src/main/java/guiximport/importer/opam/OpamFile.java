package guiximport.importer.opam;

import java.util.List;
import java.util.Map;

/**
 * The fields and sections of an opam file. A section's key is its kind, and then its name if it has
 * one.
 */
record OpamFile(Map<String, Value> fields, Map<String, OpamFile> sections) {
  Value get(String field) {
    return fields.getOrDefault(field, new Value.Items(List.of()));
  }

  /** The first string of a field, or "". */
  String text(String field) {
    return get(field).texts().stream().findFirst().orElse("");
  }

  OpamFile section(String key) {
    return sections.getOrDefault(key, new OpamFile(Map.of(), Map.of()));
  }
}
