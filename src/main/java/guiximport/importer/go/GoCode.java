package guiximport.importer.go;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a Go file declares and calls, as far as that shows without knowing types.
 *
 * @param names those declared at the top, and the exported ones that it uses of other packages
 * @param members the methods, and the words in its types, among which are their fields
 * @param constants those of any scope
 * @param embeds the patterns of its {@code //go:embed} lines
 * @param pathElements the directories of examples that its strings mention
 */
record GoCode(
    Set<String> names,
    Set<String> members,
    Set<String> interfaces,
    Set<String> constants,
    List<Routine> routines,
    List<String> embeds,
    Set<String> pathElements) {
  static final GoCode NONE = embedding(List.of());

  /** Code of which no more is known than the files that it embeds. */
  static GoCode embedding(List<String> patterns) {
    return new GoCode(Set.of(), Set.of(), Set.of(), Set.of(), List.of(), patterns, Set.of());
  }

  /**
   * A function or method. The initial values of variables count as one named "".
   *
   * @param testing whether its only parameter is of a type of the package testing
   * @param variadic the name of a last parameter of the type {@code ...any}, or ""
   * @param calls those that print, format, run a program or use the network
   * @param integerToString the first line that has {@code string(i)} for an integer; else 0
   */
  record Routine(
      String name,
      boolean method,
      int line,
      int parameters,
      boolean returns,
      boolean testing,
      String variadic,
      List<Call> calls,
      int integerToString) {}

  /**
   * A call of {@code qualifier.name}.
   *
   * @param qualifier "" if there is none, "testing" for a test's handle, "?" for any other value
   *     that is more than a word
   * @param type that of the qualifier, where it is declared as one word; else ""
   * @param spread the name before a final {@code ...}, "?" for another expression, or ""
   */
  record Call(
      String qualifier,
      String type,
      String name,
      int line,
      List<Argument> arguments,
      String spread) {
    Optional<String> literal(int index) {
      return index >= 0
              && index < arguments.size()
              && arguments.get(index) instanceof Literal literal
          ? Optional.of(literal.value())
          : Optional.empty();
    }
  }

  sealed interface Argument {}

  /** A string, or several that are joined. */
  record Literal(String value) implements Argument {}

  /** An expression that is constant if all these names are. */
  record Named(List<String> names) implements Argument {}

  /** Anything with brackets, such as the result of a call. */
  record Computed() implements Argument {}
}
