package guiximport.importer.common;

import guiximport.model.Constraint;
import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A set of semantic versions, as npm or Cargo writes it. */
public final class SemverRange {
  /** A version such as {@code 1.2.*}. */
  private static final Pattern WILDCARD = Pattern.compile("[\\d.]*[xX*][.xX*]*");

  private static final List<String> OPERATORS = List.of(">=", "<=", "~>", ">", "<", "=", "^", "~");
  private static final Pattern PARTIAL =
      Pattern.compile(
          "v?(\\d{1,18}|[xX*])(?:\\.(\\d{1,18}|[xX*])(?:\\.(\\d{1,18}|[xX*])([-+][0-9A-Za-z.+-]+)?)?)?");

  /** A version of which only the first {@code given} numbers were written. */
  private record Partial(Semver floor, int given) {
    /**
     * The lowest version, pre-releases included, that differs in the first {@code kept} numbers.
     */
    Semver ceiling(int kept) {
      return new Semver(
          floor.major() + (kept == 1 ? 1 : 0),
          kept == 1 ? 0 : floor.minor() + (kept == 2 ? 1 : 0),
          kept == 3 ? floor.patch() + 1 : 0,
          List.of("0"),
          "");
    }
  }

  private record Term(String operator, Partial partial) {
    boolean holds(Semver version) {
      int given = partial.given();
      if (given == 0) {
        return !operator.equals("<") && !operator.equals(">");
      }
      Semver floor = partial.floor();
      boolean below = (given == 3 ? version : version.release()).compareTo(floor) < 0;
      boolean above =
          given == 3
              ? version.compareTo(floor) > 0
              : version.compareTo(partial.ceiling(given)) >= 0;
      int firstNonZero = floor.major() > 0 ? 1 : floor.minor() > 0 ? 2 : 3;
      return switch (operator) {
        case "<" -> below;
        case "<=" -> !above;
        case ">" -> above;
        case ">=" -> !below;
        case "=" -> !below && !above;
        case "^" -> !below && version.compareTo(partial.ceiling(Math.min(given, firstNonZero))) < 0;
        default -> !below && version.compareTo(partial.ceiling(Math.min(given, 2))) < 0;
      };
    }

    /**
     * A pre-release is only taken by a range that names a pre-release of the same three numbers.
     */
    boolean invites(Semver prerelease) {
      return partial.floor().isPrerelease()
          && partial.floor().release().equals(prerelease.release());
    }
  }

  private final String text;
  private final List<List<Term>> alternatives;

  private SemverRange(String text, List<List<Term>> alternatives) {
    this.text = text;
    this.alternatives = alternatives;
  }

  /** npm's syntax: {@code ||}, spaces for "and", hyphen ranges; a bare version is exact. */
  public static SemverRange npm(String text) {
    Cursor in = new Cursor(text);
    List<List<Term>> alternatives = new ArrayList<>();
    do {
      List<Term> terms = new ArrayList<>();
      for (in.skipSpace(); !in.atEnd() && !in.sees("||"); in.skipSpace()) {
        Term term = term(in, "=");
        in.skipSpace();
        if (term.operator().equals("=") && in.eat("- ")) {
          terms.addAll(List.of(new Term(">=", term.partial()), new Term("<=", partial(in))));
        } else {
          terms.add(term);
        }
      }
      alternatives.add(terms);
    } while (in.eat("||"));
    return new SemverRange(text, alternatives);
  }

  /** Cargo's syntax: commas for "and"; a bare version means any compatible one. */
  public static SemverRange cargo(String text) {
    Cursor in = new Cursor(text);
    List<Term> terms = new ArrayList<>();
    do {
      in.skipSpace();
      int start = in.position();
      Term term = term(in, "^");
      terms.add(WILDCARD.matcher(in.since(start)).matches() ? new Term("=", term.partial()) : term);
      in.skipSpace();
    } while (in.eat(","));
    if (!in.atEnd()) {
      throw in.expected("a comma");
    }
    return new SemverRange(text, List.of(terms));
  }

  private static Term term(Cursor in, String implied) {
    String operator = OPERATORS.stream().filter(in::sees).findFirst().orElse("");
    in.expect(operator);
    return new Term(operator.isEmpty() ? implied : operator, partial(in));
  }

  private static Partial partial(Cursor in) {
    in.skipSpace();
    int start = in.position();
    String word = in.takeWhile(c -> !Character.isWhitespace(c) && c != '|' && c != ',');
    Matcher form = PARTIAL.matcher(word);
    if (form.matches()) {
      long[] numbers = new long[3];
      int given = 0;
      while (given < 3
          && form.group(given + 1) != null
          && Character.isDigit(form.group(given + 1).charAt(0))) {
        numbers[given] = Long.parseLong(form.group(given + 1));
        given++;
      }
      Optional<Semver> floor =
          given == 3 ? Semver.parse(word) : Optional.of(Semver.of(numbers[0], numbers[1], 0));
      if (floor.isPresent()) {
        return new Partial(floor.get(), given);
      }
    }
    in.moveTo(start);
    throw in.expected("a version");
  }

  public boolean contains(Semver version) {
    return alternatives.stream()
        .anyMatch(
            terms ->
                terms.stream().allMatch(term -> term.holds(version))
                    && (!version.isPrerelease()
                        || terms.stream().anyMatch(term -> term.invites(version))));
  }

  /** This range as a constraint, which gives the benefit of the doubt to other kinds of version. */
  public Constraint constraint() {
    return Constraint.of(text, version -> Semver.parse(version).map(this::contains).orElse(true));
  }
}
