package guiximport.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A JSON, TOML or YAML value, on its way to becoming a record. Asking for what is absent, null or
 * of another type gives an empty answer, since registries are careless about all three.
 */
public sealed interface Data {
  static Data absent() {
    return new Null(0, 0);
  }

  /** The line on which the value starts, or 0 if that is unknown. */
  int line();

  int column();

  record Mapping(Map<String, Data> fields, int line, int column) implements Data {}

  record Sequence(List<Data> items, int line, int column) implements Data {}

  record Text(String value, int line, int column) implements Data {}

  /** A number as it was written, so that version 1.10 keeps its zero. */
  record Numeral(String value, int line, int column) implements Data {}

  record Truth(boolean value, int line, int column) implements Data {}

  record Null(int line, int column) implements Data {}

  /** The value at a path of keys. */
  default Data get(String... path) {
    Data value = this;
    for (String key : path) {
      value = value.fields().getOrDefault(key, absent());
    }
    return value;
  }

  default boolean isPresent() {
    return !(this instanceof Null);
  }

  /** The fields in the order written. */
  default Map<String, Data> fields() {
    return Map.of();
  }

  default List<Data> items() {
    return List.of();
  }

  /** A string or a number as text, else "". */
  default String text() {
    return this instanceof Text text
        ? text.value()
        : this instanceof Numeral number ? number.value() : "";
  }

  /** The texts of a list, or a single text as a list. Empty ones are left out. */
  default List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Data item : this instanceof Sequence ? items() : List.of(this)) {
      if (!item.text().isEmpty()) {
        texts.add(item.text());
      }
    }
    return texts;
  }

  default boolean isTrue() {
    return this instanceof Truth truth && truth.value();
  }

  /** The text of a field that nothing can be done without. */
  default String required(String key) {
    Data value = get(key);
    if (value.text().isEmpty()) {
      throw (value.isPresent() ? value : this)
          .error("expected text in the field \"" + key + "\", found " + value.describe());
    }
    return value.text();
  }

  /** The kind of value, for the "found" half of an error. */
  default String describe() {
    if (this instanceof Text text) {
      return text.value().isEmpty() ? "an empty string" : "a string";
    }
    return this instanceof Mapping
        ? "an object"
        : this instanceof Sequence
            ? "an array"
            : this instanceof Numeral
                ? "a number"
                : this instanceof Truth ? "a boolean" : "nothing";
  }

  default SyntaxException error(String reason) {
    return new SyntaxException(line(), column(), reason);
  }
}
