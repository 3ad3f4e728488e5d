package guiximport.license;

import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads licence statements: SPDX expressions, classifiers and the usual free-text spellings. */
public final class LicenseNames {
  /** A statement such as {@code GPL-2 | MIT}. */
  private static final Pattern OFFERS_CHOICE = Pattern.compile("(?is).*(\\bor\\b|\\|).*");

  /** The lead of {@code Dual-licensed under MIT or Apache-2.0}. */
  private static final Pattern DUAL_LEAD = Pattern.compile("(?i)^dual[- ]licen[cs]ed?:?( under)?");

  /** What {@code MIT and (A or B)} leaves outside its parentheses. */
  private static final Pattern ENDS_IN_CONJUNCTION = Pattern.compile("(?i).*\\b(and|or)\\s*");

  /** The {@code GPLv3} of {@code GNU General Public License (GPLv3)}. */
  private static final Pattern ONE_PARENTHESIS = Pattern.compile("^[^()]*\\(([^()]*)\\)[^()]*$");

  /** A remark in parentheses or an address: {@code MIT (see COPYING)}. */
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|<?https?://\\S+");

  private static final Set<String> NOISE =
      Set.of(
          "",
          "the",
          "license",
          "licence",
          "licenses",
          "licensed",
          "version",
          "v",
          "software",
          "gnu",
          "under",
          "a");
  private static final Pattern SEPARATOR =
      Pattern.compile("[^a-z0-9.]+|(?<=[a-z])(?=\\d|v\\d)|(?<=\\d)(?=[a-z])|\\.(?!\\d)");
  // Only exceptions that are known to grant more; "with some exceptions" may mean anything.
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?i),? (?:with|w/|plus|\\+) (?:[\\w-]{1,20} ){0,3}(?:linking|classpath|openssl|runtime|runtime library|llvm|font) exceptions?");
  private static final Pattern NOT_FREE =
      Pattern.compile(
          "\\b(?:nc|nd|non[- ]?commercial|no[- ]?deriv(?:s|atives)|proprietary)\\b",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OR_LATER = Pattern.compile("(?i)(?:\\+|[- ]or[- ]later)$");
  private static final Pattern ZEROS = Pattern.compile("(\\.0)+$");
  private static final List<Table.Row> ROWS = Table.rows(LicenseNames.class, "spellings.tsv");
  private static final Lazy<Map<String, String>> BY_KEY = new Lazy<>(LicenseNames::index);

  private LicenseNames() {}

  /** Whether {@code (guix licenses)} exports a licence of this name. */
  public static boolean isVariable(String name) {
    return !name.isEmpty()
        && Character.isLetter(name.charAt(0))
        && ROWS.stream().anyMatch(row -> row.cell(0).equals(name));
  }

  /** The variable for the name of one licence, if the name is precise and the licence free. */
  public static Optional<String> variable(String name) {
    List<Claim> claims = read(name);
    return claims.size() == 1 && claims.get(0) instanceof Claim.Exact exact
        ? Optional.of(exact.variable())
        : Optional.empty();
  }

  /** Everything a statement claims; nothing if it is empty talk such as "see LICENSE". */
  static List<Claim> read(String statement) {
    // Most statements are a plain identifier, and need none of the slower steps.
    for (Table.Row row : ROWS) {
      if (!statement.isEmpty()
          && (row.cell(1).equals(statement) || row.cell(1).startsWith(statement + "|"))) {
        return claims(row.cell(0));
      }
    }
    String bare = EXCEPTION.matcher(statement).replaceAll("");
    return single(bare).or(() -> expression(bare)).orElseGet(() -> list(bare));
  }

  private static Optional<List<Claim>> single(String text) {
    String outside = ASIDE.matcher(text).replaceAll(" ");
    String inside = ONE_PARENTHESIS.matcher(text).replaceFirst("$1");
    List<List<Claim>> readings =
        Stream.of(text, outside, inside)
            .filter(part -> !part.isBlank())
            .distinct()
            .flatMap(part -> lookUp(part).stream())
            .toList();
    if (!outside.equals(text) && ENDS_IN_CONJUNCTION.matcher(outside).matches()) {
      return Optional.empty();
    }
    return readings.stream()
        .filter(claims -> claims.stream().anyMatch(Claim.Exact.class::isInstance))
        .findFirst()
        .or(() -> readings.stream().findFirst());
  }

  private static Optional<List<Claim>> lookUp(String name) {
    Optional<Claim> gnu = GnuLicense.fromName(name);
    if (gnu.isPresent()) {
      return Optional.of(List.of(gnu.get()));
    }
    String key = key(name);
    if (NOT_FREE.matcher(name.replace('_', '-')).find() && !key.matches(".*\\bor\\b.*")) {
      return Optional.of(claims("!"));
    }
    if (key.isEmpty()) {
      return Optional.of(List.of());
    }
    String named = OR_LATER.matcher(name.strip()).replaceFirst("");
    boolean later = !named.equals(name.strip());
    return Optional.ofNullable(BY_KEY.get().get(later ? key(named) : key))
        .map(meaning -> claims(later && isVariable(meaning + "+") ? meaning + "+" : meaning));
  }

  private static List<Claim> claims(String meaning) {
    return switch (meaning.charAt(0)) {
      case '-' -> List.of();
      case '!' -> List.of(new Claim.NonFree());
      case '~' -> List.of(new Claim.Permissive(meaning.substring(1)));
      case '?' -> List.of(new Claim.Family(meaning.substring(1)));
      default -> List.of(new Claim.Exact(meaning, false));
    };
  }

  private static Optional<List<Claim>> expression(String statement) {
    try {
      return Optional.of(evaluate(Spdx.parse(statement)));
    } catch (SyntaxException freeText) {
      return Optional.empty();
    }
  }

  private static List<Claim> evaluate(Spdx expression) {
    if (expression instanceof Spdx.Id id) {
      return lookUp(id.name()).orElse(List.of(new Claim.Unknown()));
    }
    if (expression instanceof Spdx.All all) {
      return all.parts().stream().flatMap(part -> evaluate(part).stream()).toList();
    }
    return choice(((Spdx.Any) expression).parts().stream().map(LicenseNames::evaluate).toList());
  }

  /** Of alternatives, those that we may take are enough. */
  private static List<Claim> choice(List<List<Claim>> alternatives) {
    List<Claim> usable =
        alternatives.stream()
            .filter(
                claims ->
                    claims.stream()
                        .allMatch(
                            claim ->
                                !(claim instanceof Claim.NonFree
                                    || claim instanceof Claim.Unknown)))
            .flatMap(List::stream)
            .toList();
    return usable.isEmpty() ? alternatives.stream().flatMap(List::stream).toList() : usable;
  }

  private static List<Claim> list(String statement) {
    String[] names =
        DUAL_LEAD
            .matcher(statement)
            .replaceFirst("")
            .split(
                "(?i)[;|/&]|,(?! *(?:v|or (?:any )?later))|\\b(?:and|or)\\b(?! (?:any )?(?:later|newer|higher|\\(at))");
    List<List<Claim>> readings =
        Stream.of(names)
            .filter(name -> !name.isBlank())
            .map(name -> single(name).orElse(List.of(new Claim.Unknown())))
            .toList();
    return OFFERS_CHOICE.matcher(statement).matches()
        ? choice(readings)
        : readings.stream().flatMap(List::stream).toList();
  }

  private static Map<String, String> index() {
    Map<String, String> meanings = new HashMap<>();
    for (Table.Row row : ROWS) {
      for (String spelling : row.cell(1).split("\\|")) {
        meanings.putIfAbsent(key(spelling), row.cell(0));
      }
    }
    return meanings;
  }

  private static String key(String name) {
    List<String> words = new ArrayList<>();
    for (String word : SEPARATOR.split(name.toLowerCase(Locale.ROOT))) {
      if (!NOISE.contains(word)) {
        words.add(word.endsWith(".0") ? ZEROS.matcher(word).replaceFirst("") : word);
      }
    }
    Collections.sort(words);
    return String.join(" ", words);
  }
}
