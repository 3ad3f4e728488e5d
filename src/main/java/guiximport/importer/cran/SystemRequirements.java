package guiximport.importer.cran;

import guiximport.catalog.Catalog;
import guiximport.importer.common.NativeLibraries;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What can be made of the free text of a SystemRequirements field.
 *
 * @param unknown the clauses in which nothing was recognised
 */
record SystemRequirements(List<Dependency> dependencies, List<String> unknown) {
  /** An address, such as {@code https://zlib.net}. */
  private static final Pattern ADDRESS = Pattern.compile("\\w+://[^\\s)>]*");

  private static final int LONGEST = 4000;
  private static final Set<String> PLAIN_WORDS =
      Table.words(SystemRequirements.class, "plain-words.txt");

  /** What could name a library, such as {@code libxml2-dev}. */
  private static final Pattern WORD = Pattern.compile("(?<![\\w+.-])[a-z](?:[\\w+.-]*[\\w+])?");

  /** A sign that a clause is no requirement here, such as {@code optional}. */
  private static final Pattern OPTIONAL =
      Pattern.compile(
          "\\b(optional(ly)?|recommended|suggested|windows only|on (windows|macos))\\b");

  private static final Set<String> CALLED_AT_RUN_TIME =
      Table.words(SystemRequirements.class, "run-time-tools.txt");

  static SystemRequirements read(String field, Catalog catalog) {
    List<Dependency> dependencies = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String clause :
        clauses(field.substring(0, Math.min(field.length(), LONGEST)).replaceAll("\\s+", " "))) {
      String text = ADDRESS.matcher(clause.toLowerCase(Locale.ROOT)).replaceAll(" ");
      if (OPTIONAL.matcher(text).find()) {
        continue;
      }
      List<String> words =
          WORD.matcher(text)
              .results()
              .map(MatchResult::group)
              .filter(word -> !PLAIN_WORDS.contains(word) && !NativeLibraries.isImplicit(word))
              .toList();
      String evidence = "SystemRequirements says \"" + clause + "\"";
      List<Dependency> found =
          words.stream()
              .flatMap(word -> NativeLibraries.find(word, evidence).stream())
              .map(
                  input ->
                      CALLED_AT_RUN_TIME.contains(input.name()) ? input.withRole(Role.LINK) : input)
              .toList();
      if (found.isEmpty() && words.size() == 1) {
        found =
            catalog
                .find(words.get(0))
                .map(entry -> Dependency.system(entry.variable(), Role.LINK, evidence))
                .stream()
                .toList();
      }
      dependencies.addAll(found);
      if (found.isEmpty() && !words.isEmpty()) {
        unknown.add(clause);
      }
    }
    return new SystemRequirements(dependencies, unknown);
  }

  /** Splits at the commas and semicolons that are outside parentheses. */
  private static List<String> clauses(String text) {
    List<String> clauses = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      if (depth == 0 && (c == ',' || c == ';')) {
        clauses.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    clauses.add(text.substring(start).strip());
    return clauses;
  }
}
