package guiximport.importer.pypi;

import guiximport.importer.pypi.Value.Entries;
import guiximport.importer.pypi.Value.Items;
import guiximport.importer.pypi.Value.Text;
import guiximport.importer.pypi.Value.Truth;
import guiximport.text.VersionOrder;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The few operators and built-ins that manifests apply to literals. Empty means unknown. */
final class Operations {
  private static final Set<String> CONVERSIONS = Set.of("list", "tuple", "set", "sorted", "str");

  /** A plain field of a format, such as {@code %s} or <code>{0}</code>. */
  private static final Pattern FIELD = Pattern.compile("%[sd]|\\{\\d?}");

  private Operations() {}

  static Optional<Value> binary(Value left, String operator, Value right) {
    if (operator.equals("+") && (left instanceof Items || right instanceof Items)) {
      return Optional.of(Value.items(Stream.of(left, right)));
    }
    if (operator.equals("|") && left instanceof Entries one && right instanceof Entries other) {
      return Optional.of(one.with(other.entries()));
    }
    if (!(left instanceof Text || left instanceof Items)
        || !left.isKnown()
        || !(right instanceof Text || right instanceof Items)
        || !right.isKnown()) {
      return Optional.empty();
    }
    String first = String.join(".", left.texts());
    String second = String.join(".", right.texts());
    int order = VersionOrder.compare(first, second);
    boolean within = right instanceof Text ? second.contains(first) : right.texts().contains(first);
    return switch (operator) {
      case "+" -> Optional.of(Value.text(first + second));
      case "%" -> formatted(first, right.texts());
      case "==" -> Optional.of(new Truth(first.equals(second)));
      case "!=" -> Optional.of(new Truth(!first.equals(second)));
      case "<" -> Optional.of(new Truth(order < 0));
      case "<=" -> Optional.of(new Truth(order <= 0));
      case ">" -> Optional.of(new Truth(order > 0));
      case ">=" -> Optional.of(new Truth(order >= 0));
      case "in " -> Optional.of(new Truth(within));
      case "not in " -> Optional.of(new Truth(!within));
      default -> Optional.empty();
    };
  }

  /** Both {@code owner.key} and {@code owner["key"]}. */
  static Optional<Value> member(Value owner, String key) {
    if (owner instanceof Value.Namespace module) {
      return Optional.of(module.lookUp().apply(key));
    }
    if (owner instanceof Items list && list.isKnown()) {
      int named = List.of("major", "minor", "micro").indexOf(key);
      int index = key.length() == 1 ? Character.digit(key.charAt(0), 10) : named;
      return index < 0 ? Optional.empty() : list.items().stream().skip(index).findFirst();
    }
    return owner instanceof Entries table
        ? Optional.ofNullable(table.entries().get(key))
        : Optional.empty();
  }

  static Optional<Value> function(String name, List<Value> arguments, Entries keywords) {
    if (name.equals("dict")) {
      return arguments.isEmpty()
          ? Optional.of(keywords)
          : arguments.get(0) instanceof Entries base
              ? Optional.of(base.with(keywords.entries()))
              : Optional.empty();
    }
    return (CONVERSIONS.contains(name) && arguments.size() == 1)
            || (name.equals("map")
                && arguments.size() == 2
                && arguments.get(0) instanceof Value.Unknown mapper
                && mapper.code().equals("str"))
        ? Optional.of(arguments.get(arguments.size() - 1))
        : Optional.empty();
  }

  static Optional<Value> method(Value owner, String name, List<Value> arguments) {
    if (name.equals("copy")) {
      return Optional.of(owner);
    }
    Value given = Value.items(arguments.stream());
    if (!(owner instanceof Text self) || !given.isKnown()) {
      return Optional.empty();
    }
    String text = self.text();
    List<String> texts = given.texts();
    return switch (name) {
      case "strip" -> texts.isEmpty() ? Optional.of(new Text(text.strip())) : Optional.empty();
      case "lower" -> Optional.of(new Text(text.toLowerCase(Locale.ROOT)));
      case "startswith" -> Optional.of(new Truth(texts.stream().anyMatch(text::startsWith)));
      case "join" ->
          texts.size() > 100 ? Optional.empty() : Optional.of(Value.text(String.join(text, texts)));
      case "format" -> formatted(text, texts);
      case "splitlines" -> Optional.of(Value.items(text.lines().map(Text::new)));
      case "split" ->
          Optional.of(
              Value.items(
                  Stream.of(
                          texts.isEmpty()
                              ? text.strip().split("\\s+")
                              : text.split(Pattern.quote(texts.get(0))))
                      .map(Text::new)));
      default -> Optional.empty();
    };
  }

  private static Optional<Value> formatted(String format, List<String> arguments) {
    Iterator<String> next = arguments.iterator();
    return arguments.isEmpty()
            || arguments.size() > 100
            || FIELD.matcher(format).results().count() != arguments.size()
        ? Optional.empty()
        : Optional.of(
            Value.text(
                FIELD.matcher(format).replaceAll(field -> Matcher.quoteReplacement(next.next()))));
  }
}
