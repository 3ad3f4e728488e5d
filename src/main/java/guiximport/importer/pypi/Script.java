package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one Python file does, as far as its text shows. */
record Script(String text, List<Statement> statements) {
  /** A statement such as {@code from ..gear.cog import turn, stop}. */
  private static final Pattern FROM_IMPORT =
      Pattern.compile("from ?(\\.*+) ?([\\w.]*?) ?\\bimport\\b ?(.*)");

  /** The name in one item of an import, such as {@code (gear.cog as cog}. */
  private static final Pattern IMPORTED_NAME = Pattern.compile("[( ]*+(\\w[\\w.]*+)");

  /** A literal without escapes, such as {@code "snappy"}. */
  private static final Pattern LITERAL = Pattern.compile("\"([^\"\\\\]*+)\"|'([^'\\\\]*+)'");

  /**
   * @param level the number of leading dots
   * @param names what {@code from} takes out of the module, which may be modules too
   */
  record Import(int level, String module, List<String> names, Statement.Reach reach) {
    /** The module, or for {@code from zope import interface} those within it. */
    List<String> fullNames() {
      return names.isEmpty()
          ? List.of(module)
          : names.stream().map(name -> module.isEmpty() ? name : module + "." + name).toList();
    }
  }

  static Script parse(String text) {
    return new Script(text, Statement.parseAll(text));
  }

  /**
   * The statements that have one of these words, which are found far sooner than a pattern's
   * matches.
   */
  Script mentioning(String... words) {
    List<String> present = Stream.of(words).filter(text::contains).toList();
    return new Script(
        text,
        present.isEmpty()
            ? List.of()
            : statements.stream()
                .filter(statement -> present.stream().anyMatch(statement.code()::contains))
                .toList());
  }

  /** The imports that nothing guards. */
  List<Import> imports() {
    List<Import> imports = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.reach().compareTo(Statement.Reach.GUARDED) >= 0
          || !statement.code().contains("import")) {
        continue;
      }
      Matcher from = FROM_IMPORT.matcher(statement.code());
      if (statement.code().startsWith("import ")) {
        names(statement.code().substring("import ".length()))
            .forEach(name -> imports.add(new Import(0, name, List.of(), statement.reach())));
      } else if (from.matches()) {
        imports.add(
            new Import(
                from.group(1).length(), from.group(2), names(from.group(3)), statement.reach()));
      }
    }
    return imports;
  }

  /** The matches in the statements that are at least as sure to run as {@code limit}. */
  Stream<MatchResult> find(Pattern pattern, Statement.Reach limit) {
    List<MatchResult> matches = new ArrayList<>();
    Matcher matcher = pattern.matcher("");
    for (Statement statement : statements) {
      if (statement.reach().compareTo(limit) <= 0) {
        for (matcher.reset(statement.code()); matcher.find(); ) {
          matches.add(matcher.toMatchResult());
        }
      }
    }
    return matches.stream();
  }

  /** The long strings that are passed or assigned, and so may be programs, unlike documentation. */
  Stream<Script> embedded() {
    return statements.stream()
        .filter(
            statement ->
                statement.reach() != Statement.Reach.FOREIGN
                    && statement.code().length() > "r\"\"".length()
                    && !statement.longStrings().isEmpty())
        .map(
            statement ->
                parse(statement.longStrings().replace("\"\"\"", "\n").replace("'''", "\n")));
  }

  /** Whether code that may run on GNU/Linux has a match. */
  boolean has(Pattern pattern) {
    return find(pattern, Statement.Reach.GUARDED).findAny().isPresent();
  }

  static List<String> literalsIn(String code) {
    return LITERAL
        .matcher(code)
        .results()
        .map(match -> requireNonNullElse(match.group(1), match.group(2)))
        .toList();
  }

  private static List<String> names(String list) {
    return Stream.of(list.split(","))
        .map(IMPORTED_NAME::matcher)
        .filter(Matcher::lookingAt)
        .map(name -> name.group(1))
        .toList();
  }
}
