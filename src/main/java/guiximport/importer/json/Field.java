package guiximport.importer.json;

import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.Decoding;
import guiximport.text.Spelling;
import guiximport.text.SyntaxException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A value of the user's file, read strictly: every mistake names its place and its field.
 *
 * @param path such as "source.uri"; "" for a package itself
 * @param place the value, or the object that lacks it
 */
record Field(String file, String path, Data value, Data place) {
  Field get(String key) {
    Data inner = value.get(key);
    return new Field(
        file,
        path.isEmpty() ? key : path + "." + key,
        inner,
        value.fields().containsKey(key) ? inner : place);
  }

  boolean isPresent() {
    return value.isPresent();
  }

  /** A string that is not blank. */
  String text(String what) {
    if (value instanceof Data.Text text && !text.value().isBlank()) {
      return text.value().strip();
    }
    throw expected(what);
  }

  /** Any string, or "" for nothing. */
  String optionalText() {
    if (isPresent() && !(value instanceof Data.Text)) {
      throw expected("a string");
    }
    return Decoding.normalize(value.text()).strip();
  }

  boolean isTrue() {
    if (isPresent() && !(value instanceof Data.Truth)) {
      throw expected("true or false");
    }
    return value.isTrue();
  }

  /** The items of an array, or none for nothing. */
  List<Field> items() {
    if (isPresent() && !(value instanceof Data.Sequence)) {
      throw expected("an array");
    }
    return value.items().stream().map(item -> new Field(file, path, item, item)).toList();
  }

  List<Field> oneOrMany() {
    return isPresent() && !(value instanceof Data.Sequence) ? List.of(this) : items();
  }

  /** The keys of an object, or none for nothing. */
  Set<String> keys() {
    if (isPresent() && !(value instanceof Data.Mapping)) {
      throw expected("an object");
    }
    return value.fields().keySet();
  }

  void warnOfUnknownKeys(List<String> known, Consumer<String> warnings) {
    keys().stream()
        .filter(key -> !known.contains(key))
        .forEach(
            key ->
                warnings.accept(
                    get(key)
                        .error(
                            "unknown key \""
                                + get(key).path()
                                + "\" is ignored"
                                + suggestion(key, known))
                        .getMessage()));
  }

  SyntaxException expected(String what) {
    return expected(what, List.of());
  }

  /** The same, naming the nearest of the right values. */
  SyntaxException expected(String what, Collection<String> known) {
    String text = Credentials.removed(value.text());
    String found =
        value instanceof Data.Text && !text.isEmpty() && text.length() < 200
            ? "\"" + text + "\"" + suggestion(text, known)
            : value.describe();
    return error(
        "expected " + what + (path.isEmpty() ? "" : " in \"" + path + "\"") + ", found " + found);
  }

  SyntaxException error(String reason) {
    return place.error(reason).in(file);
  }

  private static String suggestion(String word, Collection<String> known) {
    return Spelling.nearest(word, known)
        .map(nearest -> "; did you mean \"" + nearest + "\"?")
        .orElse("");
  }
}
