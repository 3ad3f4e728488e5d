package guiximport.catalog;

import static java.util.stream.Collectors.joining;

import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the strings that definitions compute, as far as they are made of Guile's and Guix's
 * plain procedures.
 */
final class Strings {
  private static final int MAX_STEPS = 200;
  private static final int MAX_TEXT = 2000;

  /** Go's name for a commit: {@code 0.0.0-20240102030405-0123456789ab}. */
  private static final Pattern PSEUDO_VERSION = Pattern.compile(".*\\d{14}-(\\p{XDigit}{12})");

  private final Function<String, Optional<Sexp>> variables;
  private int fuel = MAX_STEPS;

  Strings(Function<String, Optional<Sexp>> variables) {
    this.variables = variables;
  }

  Optional<String> of(Sexp expression) {
    if (expression instanceof Sexp.Text text) {
      return Optional.of(text.value());
    }
    if (fuel-- <= 0) {
      return Optional.empty();
    }
    if (expression instanceof Sexp.Symbol symbol) {
      return variables.apply(symbol.name()).flatMap(this::of);
    }
    if (expression.head().equals("string-join")) {
      return joined(expression.rest());
    }
    List<String> parts = new ArrayList<>();
    for (Sexp argument : expression.rest()) {
      Optional<String> part =
          argument instanceof Sexp.Literal literal ? Optional.of(literal.spelling()) : of(argument);
      if (!(argument instanceof Sexp.Keyword)) {
        if (part.isEmpty() || part.get().length() > MAX_TEXT) {
          return Optional.empty();
        }
        parts.add(part.get());
      }
    }
    try {
      return Optional.ofNullable(call(expression.head(), parts));
    } catch (IndexOutOfBoundsException | NumberFormatException wrongArguments) {
      return Optional.empty();
    }
  }

  private static @Nullable String call(String procedure, List<String> parts) {
    return switch (procedure) {
      case "string-append" -> String.join("", parts);
      case "string-downcase" -> parts.get(0).toLowerCase(Locale.ROOT);
      case "string-upcase" -> parts.get(0).toUpperCase(Locale.ROOT);
      case "string-take" -> parts.get(0).substring(0, Integer.parseInt(parts.get(1)));
      case "string-drop" -> parts.get(0).substring(Integer.parseInt(parts.get(1)));
      case "string-replace-substring" ->
          parts.get(1).isEmpty() ? null : parts.get(0).replace(parts.get(1), parts.get(2));
      case "version-major" -> leading(parts.get(0), 1);
      case "version-major+minor" -> leading(parts.get(0), 2);
      case "version-major+minor+point" -> leading(parts.get(0), 3);
      case "git-version" -> parts.get(0) + "-" + parts.get(1) + "." + parts.get(2).substring(0, 7);
      case "go-version->git-ref" -> goRef(parts.get(0), parts.size() > 1 ? parts.get(1) : "");
      case "format" -> formatted(parts);
      default -> null;
    };
  }

  /** Only {@code (string-join (string-split TEXT #\.) "_")} and a join of a {@code list}. */
  private Optional<String> joined(List<Sexp> arguments) {
    if (arguments.size() != 2 || !(arguments.get(1) instanceof Sexp.Text gap)) {
      return Optional.empty();
    }
    Sexp list = arguments.get(0);
    if (list.head().equals("string-split")
        && list.rest().size() == 2
        && list.rest().get(1) instanceof Sexp.Literal character
        && character.spelling().length() == 3) {
      return of(list.rest().get(0))
          .map(text -> text.replace(character.spelling().substring(2), gap.value()));
    }
    List<String> items = list.rest().stream().flatMap(item -> of(item).stream()).toList();
    return list.head().equals("list") && items.size() == list.rest().size()
        ? Optional.of(String.join(gap.value(), items))
        : Optional.empty();
  }

  private static @Nullable String formatted(List<String> parts) {
    String[] pieces = parts.get(1).split("~a", -1);
    if (pieces.length != parts.size() - 1 || String.join("", pieces).contains("~")) {
      return null;
    }
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> (i == 0 ? "" : parts.get(i + 1)) + pieces[i])
        .collect(joining());
  }

  private static String leading(String version, int parts) {
    return Stream.of(version.split("\\.")).limit(parts).collect(joining("."));
  }

  private static String goRef(String version, String subdirectory) {
    String plain = version.replace("+incompatible", "");
    Matcher pseudo = PSEUDO_VERSION.matcher(plain);
    if (pseudo.matches()) {
      return pseudo.group(1);
    }
    return subdirectory.isEmpty()
        ? plain
        : subdirectory + (plain.startsWith("v") ? "/" : "/v") + plain;
  }
}
