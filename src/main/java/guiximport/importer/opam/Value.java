package guiximport.importer.opam;

import java.util.List;

/** A value of the opam format. */
sealed interface Value {
  record Text(String value) implements Value {}

  /** A variable, a boolean or a number. */
  record Word(String name) implements Value {}

  /** A list in brackets or a group in parentheses. */
  record Items(List<Value> items) implements Value {}

  /** A value with options in braces, such as {@code "dune" {>= "3.0"}}. */
  record Optioned(Value value, List<Value> options) implements Value {}

  /** Operands joined by {@code &} or by {@code |}. */
  record Logic(boolean all, List<Value> operands) implements Value {}

  /** A comparison or an update of the environment. */
  record Relation(Value left, String operator, Value right) implements Value {}

  /** {@code !}, {@code ?} or a comparison in front of a value. */
  record Prefixed(String operator, Value value) implements Value {}

  /** The items of a list, or else this value alone. */
  default List<Value> items() {
    return List.of(this);
  }

  /** The strings and words in it, less any options. */
  default List<String> texts() {
    if (this instanceof Optioned optioned) {
      return optioned.value().texts();
    }
    return this instanceof Text text
        ? List.of(text.value())
        : this instanceof Word word
            ? List.of(word.name())
            : this instanceof Items
                ? items().stream().flatMap(item -> item.texts().stream()).toList()
                : List.of();
  }
}
