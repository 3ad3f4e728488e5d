package guiximport.license;

import guiximport.model.Licensing;
import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.text.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Weighs what is known of a release's licence. The first precise statement wins. A vague one, such
 * as "BSD", is settled by later statements or by the project's files, which also decide when
 * nothing is stated.
 */
public final class LicenseEvidence {
  /** A GNU licence without "or later", such as {@code lgpl2.1}. */
  private static final Pattern GNU_VERSION_ONLY = Pattern.compile("[al]?gpl[\\d.]+");

  private static final int LONGEST_NAME = 200;
  private static final Pattern THIRD_PARTY =
      Pattern.compile("(?i)third|3rd|vendor|bundled|depend|docs?\\b");

  private record Statement(String where, String text, List<Claim> claims) {}

  private final List<Supplier<Statement>> statements = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Map<String, String> notices = new LinkedHashMap<>();

  /** Adds a field's value: a name, an expression or a whole licence text. Add the best first. */
  public LicenseEvidence statement(String where, String text) {
    return statements(where, List.of(text));
  }

  /** Adds a list of names that together are one statement, as classifiers are. */
  public LicenseEvidence statements(String where, List<String> names) {
    List<String> given = names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    if (!given.isEmpty()) {
      statements.add(
          () ->
              new Statement(
                  where,
                  String.join(", ", given),
                  given.stream().flatMap(name -> claims(name).stream()).toList()));
    }
    return this;
  }

  /** Adds the licence files at the root of a tree, and its README's notice if it has one. */
  public LicenseEvidence files(SourceTree tree) {
    tree.texts()
        .forEach(
            (path, text) -> {
              if (ProjectFiles.isLicense(path) && !THIRD_PARTY.matcher(path).find()) {
                file(path, text);
              } else if (ProjectFiles.isReadme(path)) {
                notice(path, text);
              }
            });
    return this;
  }

  public LicenseEvidence file(String path, String text) {
    files.put(path, text);
    return this;
  }

  /** Adds the top of a source file. It tells "only" from "or later", and counts if no file does. */
  public LicenseEvidence notice(String path, String text) {
    notices.put(path, text);
    return this;
  }

  /** Adds the notices of the first source files in a tree, up to a limit. */
  public LicenseEvidence notices(SourceTree tree, Predicate<String> isSource, int limit) {
    tree.texts().entrySet().stream()
        .filter(file -> isSource.test(file.getKey()))
        .limit(limit)
        .forEach(file -> notice(file.getKey(), file.getValue()));
    return this;
  }

  public Licensing decide() {
    List<Statement> read = new ArrayList<>();
    Lazy<Map<String, String>> inTexts = new Lazy<>(this::foundInTexts);
    for (Supplier<Statement> pending : statements) {
      Statement statement = pending.get();
      if (statement.claims().stream().anyMatch(Claim.NonFree.class::isInstance)) {
        return Licensing.notFree("Upstream's licence is not free: " + quote(statement.text()));
      }
      if (!statement.claims().isEmpty()) {
        read.add(statement);
      }
      if (read.size() == 1
          && statement.claims().stream()
              .allMatch(claim -> claim instanceof Claim.Exact exact && !exact.mayBeLater())
          && !statement.claims().isEmpty()) {
        break;
      }
    }
    for (Statement statement : read) {
      Optional<Licensing> settled = settle(statement, read, inTexts);
      if (settled.isPresent()) {
        return settled.get();
      }
      if (isPartlyKnown(statement)) {
        return Licensing.unknown(
            "Part of upstream's licence is unknown to Guix: " + quote(statement.text()));
      }
    }
    return fromTexts(inTexts.get(), read);
  }

  private static boolean isPartlyKnown(Statement statement) {
    return statement.text().contains(" AND ")
        && statement.claims().stream().anyMatch(Claim.Unknown.class::isInstance);
  }

  private Optional<Licensing> settle(
      Statement statement, List<Statement> all, Supplier<Map<String, String>> inTexts) {
    Set<Sexp> licenses = new LinkedHashSet<>();
    Set<String> sources =
        new LinkedHashSet<>(List.of(statement.where() + " says " + quote(statement.text())));
    for (Claim claim : statement.claims()) {
      if (claim instanceof Claim.Exact exact) {
        Map<String, String> later =
            exact.mayBeLater()
                ? witnesses((exact.variable() + "+")::equals, all, inTexts)
                : Map.of();
        licenses.add(Sexp.symbol(exact.variable() + (later.isEmpty() ? "" : "+")));
        sources.addAll(later.values());
      } else if (claim instanceof Claim.Permissive permissive) {
        licenses.add(
            Sexp.call(
                "non-copyleft",
                Sexp.text("https://spdx.org/licenses/" + permissive.id() + ".html")));
      } else {
        Map<String, String> members =
            claim instanceof Claim.Family family
                ? witnesses(variable -> variable.startsWith(family.prefix()), all, inTexts)
                : Map.of();
        if (members.isEmpty()) {
          return Optional.empty();
        }
        // A file's first licence is the project's; any others are those of code it borrowed.
        String first = members.keySet().iterator().next();
        Map<String, String> later = witnesses((first + "+")::equals, all, inTexts);
        licenses.add(Sexp.symbol(first + (later.isEmpty() ? "" : "+")));
        sources.add(members.get(first));
      }
    }
    return Optional.of(Licensing.free(licenses, String.join("; see ", sources)));
  }

  /** The licences that pass a test, each with where it was seen: in statements, else in texts. */
  private static Map<String, String> witnesses(
      Predicate<String> wanted, List<Statement> statements, Supplier<Map<String, String>> inTexts) {
    Map<String, String> found = new LinkedHashMap<>();
    for (Statement statement : statements) {
      for (Claim claim : statement.claims()) {
        if (claim instanceof Claim.Exact exact && wanted.test(exact.variable())) {
          found.putIfAbsent(exact.variable(), statement.where());
        }
      }
    }
    if (found.isEmpty()) {
      inTexts
          .get()
          .forEach(
              (variable, path) -> {
                if (wanted.test(variable)) {
                  found.put(variable, path);
                }
              });
    }
    return found;
  }

  private Map<String, String> foundInTexts() {
    Map<String, String> found = scan(files);
    Map<String, String> noticed = scan(notices);
    if (found.isEmpty()) {
      noticed.remove(LicenseTexts.NON_FREE);
      found.putAll(noticed);
    }
    // The GPL's text is the same for "only" and "or later"; the notices make the choice.
    for (String variable : List.copyOf(found.keySet())) {
      if (GNU_VERSION_ONLY.matcher(variable).matches()) {
        String family = variable.replaceFirst("\\d.*", "");
        noticed.keySet().stream()
            .filter(other -> other.startsWith(family))
            .min(Comparator.comparing(other -> !other.startsWith(variable)))
            .ifPresent(
                granted -> {
                  found.remove(variable);
                  found.put(granted, noticed.get(granted));
                });
      }
    }
    found.keySet().retainAll(LicenseTexts.withoutImplied(found.keySet()));
    return found;
  }

  private static Map<String, String> scan(Map<String, String> texts) {
    Map<String, String> found = new LinkedHashMap<>();
    texts.forEach(
        (path, text) ->
            LicenseTexts.scan(text).forEach(variable -> found.putIfAbsent(variable, path)));
    return found;
  }

  private Licensing fromTexts(Map<String, String> found, List<Statement> unsettled) {
    String said = unsettled.isEmpty() ? "" : quote(unsettled.get(0).text());
    if (found.containsKey(LicenseTexts.NON_FREE)) {
      return Licensing.notFree(
          "The licence in " + found.get(LicenseTexts.NON_FREE) + " is not free.");
    }
    if (!found.isEmpty()) {
      Licensing licensing =
          Licensing.of(
              found.keySet(),
              "the text of " + String.join(", ", new LinkedHashSet<>(found.values())));
      return said.isEmpty()
          ? licensing
          : licensing.withDoubt(
              "Taken from " + licensing.evidence() + "; upstream's metadata says " + said);
    }
    if (!said.isEmpty()) {
      return Licensing.unknown("Upstream's licence is unknown or too vague: " + said);
    }
    return Licensing.unknown(
        files.entrySet().stream()
            .findFirst()
            .map(
                file ->
                    "The licence in " + file.getKey() + " is unknown: " + quote(file.getValue()))
            .orElse("Upstream states no licence."));
  }

  private static List<Claim> claims(String text) {
    if (text.length() <= LONGEST_NAME && !text.contains("\n")) {
      List<Claim> claims = LicenseNames.read(text);
      if (claims.stream().noneMatch(Claim.Unknown.class::isInstance)
          || text.contains(" AND ")
          || LicenseTexts.scan(text).isEmpty()) {
        return claims;
      }
    }
    List<Claim> claims =
        LicenseTexts.scan(text).stream()
            .<Claim>map(
                variable ->
                    variable.equals(LicenseTexts.NON_FREE)
                        ? new Claim.NonFree()
                        : new Claim.Exact(variable, GNU_VERSION_ONLY.matcher(variable).matches()))
            .toList();
    return claims.isEmpty() ? List.of(new Claim.Unknown()) : claims;
  }

  private static String quote(String text) {
    String line = text.substring(0, Math.min(text.length(), 400)).strip().replaceAll("\\s+", " ");
    return "\"" + (line.length() > 100 ? line.substring(0, 100) + "..." : line) + "\"";
  }
}
