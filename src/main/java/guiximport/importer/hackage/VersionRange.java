package guiximport.importer.hackage;

import static java.util.stream.Collectors.joining;

import guiximport.text.Cursor;
import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A set of versions, as Cabal writes it. */
sealed interface VersionRange {
  /** The operator is one of {@code == < <= > >=}. */
  record Bound(String operator, String version) implements VersionRange {}

  record All(List<VersionRange> parts) implements VersionRange {}

  record Any(List<VersionRange> parts) implements VersionRange {}

  default boolean allows(String version) {
    if (this instanceof Bound bound) {
      int order = compare(version, bound.version());
      return bound.operator().contains(order == 0 ? "=" : order < 0 ? "<" : ">");
    }
    return this instanceof All all
        ? all.parts().stream().allMatch(part -> part.allows(version))
        : ((Any) this).parts().stream().anyMatch(part -> part.allows(version));
  }

  /** Whether everything in the range is newer than a version. */
  default boolean liesAbove(String version) {
    if (this instanceof Bound bound) {
      return !bound.operator().startsWith("<")
          && !allows(version)
          && compare(version, bound.version()) <= 0;
    }
    return this instanceof All all
        ? all.parts().stream().anyMatch(part -> part.liesAbove(version))
        : ((Any) this).parts().stream().allMatch(part -> part.liesAbove(version));
  }

  /** Cabal's order, in which 1.0 comes before 1.0.0. */
  static int compare(String left, String right) {
    int order = VersionOrder.compare(left, right);
    return order != 0
        ? order
        : Integer.compare(left.split("\\.", -1).length, right.split("\\.", -1).length);
  }

  /** Reads a range if one comes next; none means any version. */
  static VersionRange read(Cursor in) {
    CabalSyntax.skipBlanks(in);
    return "<>=^(-".indexOf(in.peek()) < 0 ? new All(List.of()) : alternatives(in);
  }

  private static VersionRange alternatives(Cursor in) {
    List<VersionRange> alternatives = new ArrayList<>();
    do {
      List<VersionRange> parts = new ArrayList<>();
      do {
        CabalSyntax.skipBlanks(in);
        parts.add(term(in));
        CabalSyntax.skipBlanks(in);
      } while (in.eat("&&"));
      alternatives.add(new All(parts));
    } while (in.eat("||"));
    return new Any(alternatives);
  }

  private static VersionRange term(Cursor in) {
    if (in.eat("(")) {
      VersionRange inner = in.nested(() -> alternatives(in));
      in.expect(")");
      return inner;
    }
    if (in.eat("-any")) {
      return new All(List.of());
    }
    if (in.eat("-none")) {
      return new Any(List.of());
    }
    String operator =
        Stream.of("^>=", ">=", "<=", "==", "<", ">")
            .filter(in::sees)
            .findFirst()
            .orElseThrow(() -> in.expected("a comparison such as '>= 1.2'"));
    in.expect(operator);
    CabalSyntax.skipBlanks(in);
    if (!in.eat("{")) {
      return comparison(operator, in);
    }
    List<VersionRange> members = new ArrayList<>();
    do {
      CabalSyntax.skipBlanks(in);
      members.add(comparison(operator, in));
      CabalSyntax.skipBlanks(in);
    } while (in.eat(","));
    in.expect("}");
    return new Any(members);
  }

  private static VersionRange comparison(String operator, Cursor in) {
    List<Long> numbers = new ArrayList<>();
    do {
      if (!numbers.isEmpty() && in.eat("*")) {
        return operator.equals("==")
            ? upToNext(numbers, numbers.size())
            : new Bound(operator, spell(numbers));
      }
      String digits = in.takeWhile(c -> c >= '0' && c <= '9');
      if (digits.isEmpty() || digits.length() > 18) {
        throw in.expected("a version");
      }
      numbers.add(Long.parseLong(digits));
    } while (in.eat("."));
    // Old files have tags, as in 1.0-beta, and pkg-config has 1.0.2k. Neither is compared.
    while (Character.isLetterOrDigit(in.peek())
        || (in.peek() == '-' && Character.isLetterOrDigit(in.peek(1)))) {
      in.next();
    }
    return operator.equals("^>=") ? upToNext(numbers, 2) : new Bound(operator, spell(numbers));
  }

  /** From a version up to the next change of its first {@code places} numbers. */
  private static VersionRange upToNext(List<Long> numbers, int places) {
    List<Long> limit =
        new ArrayList<>(Stream.concat(numbers.stream(), Stream.of(0L)).limit(places).toList());
    limit.set(places - 1, limit.get(places - 1) + 1);
    return new All(List.of(new Bound(">=", spell(numbers)), new Bound("<", spell(limit))));
  }

  private static String spell(List<Long> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining("."));
  }
}
