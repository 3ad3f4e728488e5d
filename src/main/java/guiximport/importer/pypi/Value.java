package guiximport.importer.pypi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a Python expression comes to, as far as that shows without running it. */
sealed interface Value {
  /** Anything longer counts as unknown, so that {@code a += a} cannot fill the heap. */
  int MAX_LENGTH = 20_000;

  /** A string, or a number as it was written. */
  record Text(String text) implements Value {}

  record Truth(boolean holds) implements Value {}

  /** A list, tuple or set. Those within it are flattened. */
  record Items(List<Value> items) implements Value {}

  /** A dictionary. What may add keys that we cannot know stands under {@link #REST}. */
  record Entries(Map<String, Value> entries) implements Value {
    static final String REST = "**";

    Entries with(Map<String, Value> more) {
      Map<String, Value> all = new LinkedHashMap<>(entries);
      all.putAll(more);
      return new Entries(all);
    }
  }

  /** A module of the project, whose names are looked up when they are used. */
  record Namespace(Function<String, Value> lookUp) implements Value {}

  /** The clues are the strings that went into it, which may spell the file that it is read from */
  record Unknown(String code, List<String> clues) implements Value {}

  static Unknown unknown(String code, Stream<String> clues) {
    return new Unknown(
        code.length() > 80 ? code.substring(0, 77) + "..." : code,
        clues.filter(clue -> clue.length() < 200).distinct().limit(24).toList());
  }

  static Value items(Stream<Value> parts) {
    List<Value> all = parts.flatMap(part -> part.members().stream()).limit(MAX_LENGTH).toList();
    return all.size() < MAX_LENGTH ? new Items(all) : unknown("a very long list", Stream.of());
  }

  static Value text(String text) {
    return text.length() < MAX_LENGTH ? new Text(text) : unknown("a very long string", Stream.of());
  }

  /** The items of a list; any other value alone. */
  default List<Value> members() {
    return this instanceof Items list ? list.items() : List.of(this);
  }

  /** The strings among the members. */
  default List<String> texts() {
    return members().stream()
        .flatMap(item -> item instanceof Text text ? Stream.of(text.text()) : Stream.of())
        .toList();
  }

  default boolean isKnown() {
    return members().stream().noneMatch(Unknown.class::isInstance);
  }

  default Stream<String> strings() {
    return this instanceof Unknown unknown ? unknown.clues().stream() : texts().stream();
  }

  /** How {@code if} would take it; empty if that is unknown. */
  default Optional<Boolean> truth() {
    if (this instanceof Truth truth) {
      return Optional.of(truth.holds());
    }
    if (this instanceof Text text) {
      return Optional.of(!text.text().isEmpty() && !text.text().equals("0"));
    }
    return this instanceof Items && isKnown()
        ? Optional.of(!members().isEmpty())
        : Optional.empty();
  }
}
