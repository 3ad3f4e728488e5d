package guiximport.importer.hackage;

import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a Cabal file's conditions are tested against.
 *
 * @param compiler such as "ghc", in lower case
 * @param flags those that were set, by their names in lower case
 */
record Environment(
    String os, String arch, String compiler, String compilerVersion, Map<String, Boolean> flags) {
  private static final Map<String, String> SYNONYMS =
      Table.pairs(Environment.class, "platforms.tsv");

  static Environment ofGhc(String version) {
    return new Environment("linux", "x86_64", "ghc", version, Map.of());
  }

  /** This environment changed by an association list, which is read and never evaluated. */
  Environment with(String associations) {
    Sexp list = SexpReader.readOne(associations);
    if (List.of("quote", "quasiquote").contains(list.head()) && list.rest().size() == 1) {
      list = list.rest().get(0);
    }
    if (!(list instanceof Sexp.Form)) {
      throw new SyntaxException(1, 1, "expected a list of pairs");
    }
    Environment changed = this;
    for (Sexp entry : list.items()) {
      if (!(entry instanceof Sexp.Form pair) || pair.items().size() != 1 || pair.tail() == null) {
        throw new SyntaxException(
            1, 1, "expected a pair such as (\"name\" . false), found " + Printer.print(entry));
      }
      changed = changed.with(word(pair.items().get(0)), word(pair.tail()));
    }
    return changed;
  }

  private Environment with(String key, String value) {
    return switch (key) {
      case "os" -> new Environment(value, arch, compiler, compilerVersion, flags);
      case "arch" -> new Environment(os, value, compiler, compilerVersion, flags);
      case "impl" -> {
        String[] parts = value.split("-(?=\\d)", 2);
        yield new Environment(
            os, arch, parts[0], parts.length > 1 ? parts[1] : compilerVersion, flags);
      }
      default ->
          withFlag(
              key,
              switch (value) {
                case "true", "#t", "#true" -> true;
                case "false", "#f", "#false" -> false;
                default ->
                    throw new SyntaxException(
                        1, 1, "expected true or false for the flag " + key + ", found " + value);
              });
    };
  }

  Environment withFlag(String name, boolean value) {
    Map<String, Boolean> more = new HashMap<>(flags);
    more.put(name, value);
    return new Environment(os, arch, compiler, compilerVersion, more);
  }

  private static String word(Sexp atom) {
    return (atom instanceof Sexp.Text text ? text.value() : Printer.print(atom))
        .toLowerCase(Locale.ROOT);
  }

  static boolean samePlatform(String one, String other) {
    return SYNONYMS.getOrDefault(one, one).equals(SYNONYMS.getOrDefault(other, other));
  }
}
