package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.model.Constraint;
import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One clause of a PEP 440 version specifier, such as {@code >=1.2} or {@code ==1.*}. */
record Specifier(String operator, String operand) {
  static final List<String> OPERATORS = List.of("===", "==", "~=", "!=", "<=", ">=", "<", ">");

  static List<Specifier> parseAll(String text) {
    Cursor in = new Cursor(text);
    List<Specifier> clauses = parseAll(in);
    if (!in.atEnd()) {
      throw in.expected("a comparison such as >=1.0");
    }
    return clauses;
  }

  /** Reads clauses for as long as there are any. */
  static List<Specifier> parseAll(Cursor in) {
    List<Specifier> clauses = new ArrayList<>();
    do {
      in.skipSpace();
      Optional<String> operator = operator(in);
      if (operator.isEmpty()) {
        break;
      }
      in.skipSpace();
      int start = in.position();
      Specifier clause =
          new Specifier(
              operator.get(),
              in.takeWhile(c -> !Character.isWhitespace(c) && ",;)".indexOf(c) < 0));
      if (!clause.isValid()) {
        throw in.errorAt(
            start,
            "expected a version after " + operator.get() + ", found '" + clause.operand + "'");
      }
      clauses.add(clause);
      in.skipSpace();
    } while (in.eat(","));
    return clauses;
  }

  static Optional<String> operator(Cursor in) {
    for (String operator : OPERATORS) {
      if (in.eat(operator)) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  static Constraint constraint(List<Specifier> clauses) {
    return new Constraint(
        clauses.stream().map(Specifier::toString).collect(joining(",")),
        version -> clauses.stream().allMatch(clause -> clause.allows(version)),
        clauses.stream()
            .filter(clause -> clause.operator.startsWith("==") && !clause.isWildcard())
            .map(Specifier::operand)
            .findFirst()
            .orElse(null));
  }

  boolean isValid() {
    if (operator.equals("===")) {
      return !operand.isEmpty();
    }
    boolean equality = operator.equals("==") || operator.equals("!=");
    return Version.parse(stem())
        .filter(
            version ->
                isWildcard()
                    ? equality && version.compareTo(version.base()) == 0
                    : (equality || version.local().isEmpty())
                        && (!operator.equals("~=") || version.release().size() > 1))
        .isPresent();
  }

  private boolean isWildcard() {
    return operand.endsWith(".*");
  }

  private String stem() {
    return isWildcard() ? operand.substring(0, operand.length() - 2) : operand;
  }

  /** Pre-releases count like any version here. One that cannot be parsed is let through. */
  boolean allows(String text) {
    if (operator.equals("===")) {
      return operand.equalsIgnoreCase(text);
    }
    return Version.parse(text)
        .flatMap(version -> Version.parse(stem()).map(bound -> allows(version, bound)))
        .orElse(true);
  }

  private boolean allows(Version version, Version bound) {
    int order = (bound.local().isEmpty() ? version.withoutLocal() : version).compareTo(bound);
    boolean sameBase = version.base().compareTo(bound.base()) == 0;
    boolean equal =
        isWildcard() ? sharesPrefix(version, bound, bound.release().size()) : order == 0;
    return switch (operator) {
      case "==" -> equal;
      case "!=" -> !equal;
      case "~=" -> order >= 0 && sharesPrefix(version, bound, bound.release().size() - 1);
      case "<=" -> order <= 0;
      case ">=" -> order >= 0;
      case "<" -> order < 0 && !(sameBase && version.isPrerelease() && !bound.isPrerelease());
      default -> order > 0 && !(sameBase && version.post() != null && bound.post() == null);
    };
  }

  private static boolean sharesPrefix(Version version, Version prefix, int length) {
    return version.epoch().equals(prefix.epoch())
        && IntStream.range(0, length).allMatch(i -> version.part(i).equals(prefix.part(i)));
  }

  @Override
  public String toString() {
    return operator + operand;
  }
}
