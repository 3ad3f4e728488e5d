package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.List;
import java.util.stream.Stream;

/**
 * A build phase that is added, or that replaces a standard one. Two with one name become one.
 *
 * @param anchor the standard phase that it stands beside or replaces
 * @param keys the keyword arguments that its code uses, such as "inputs"
 */
public record Phase(
    Position position, String anchor, String name, List<String> keys, List<Sexp> statements)
    implements Change {
  public enum Position {
    BEFORE,
    AFTER,
    INSTEAD
  }

  public static Phase before(String anchor, String name, Sexp... statements) {
    return new Phase(Position.BEFORE, anchor, name, List.of(), List.of(statements));
  }

  public static Phase after(String anchor, String name, Sexp... statements) {
    return new Phase(Position.AFTER, anchor, name, List.of(), List.of(statements));
  }

  public static Phase replacing(String name, Sexp... statements) {
    return new Phase(Position.INSTEAD, name, name, List.of(), List.of(statements));
  }

  public Phase taking(String... keywords) {
    return new Phase(position, anchor, name, List.of(keywords), statements);
  }

  /** Whether it comes right after {@code unpack}, and so serves every later phase. */
  public boolean isEarliest() {
    return position == Position.AFTER && anchor.equals("unpack");
  }

  /** One phase that does what both do. Of two replacements, the later wins. */
  public Phase and(Phase later) {
    if (later.position == Position.INSTEAD) {
      return later;
    }
    Phase placed = later.isEarliest() ? later : this;
    return new Phase(
        placed.position,
        placed.anchor,
        name,
        Stream.concat(keys.stream(), later.keys.stream()).distinct().toList(),
        Stream.concat(
                statements.stream(),
                later.statements.stream().filter(statement -> !statements.contains(statement)))
            .toList());
  }

  @Override
  public String subject() {
    return name;
  }
}
