package guiximport.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An expression with its place in the text, for splicing files and for errors.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param children the items of a list, less comments, followed by a dotted list's tail
 */
public record Syntax(Sexp value, int start, int end, List<Syntax> children) {
  public String head() {
    return value.head();
  }

  /** The first child that is a list starting with {@code name}, as a record's fields are. */
  public Optional<Syntax> field(String name) {
    for (Syntax child : children) {
      if (child.head().equals(name)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** The value of the field {@code (name value)}. */
  public Optional<Syntax> fieldValue(String name) {
    return field(name)
        .filter(field -> field.children.size() == 2)
        .map(field -> field.children.get(1));
  }

  /** This node and all within it that pass the test, in the order of the text. */
  public List<Syntax> find(Predicate<Syntax> test) {
    List<Syntax> found = new ArrayList<>();
    collect(test, found);
    return found;
  }

  private void collect(Predicate<Syntax> test, List<Syntax> found) {
    if (test.test(this)) {
      found.add(this);
    }
    for (Syntax child : children) {
      child.collect(test, found);
    }
  }
}
