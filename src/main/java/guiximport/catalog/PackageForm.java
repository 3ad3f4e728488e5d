package guiximport.catalog;

import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A package definition as it stands in a file, understood as far as reading allows.
 *
 * @param definition the whole top-level form
 * @param body the {@code package} form within it
 * @param bindings the values that enclosing {@code let} forms name
 */
public record PackageForm(
    String variable, Syntax definition, Syntax body, Map<String, Syntax> bindings) {
  /** Go's name for a commit: {@code 0.0.0-20240102030405-0123456789ab}. */
  private static final Pattern PSEUDO_VERSION = Pattern.compile(".*\\d{14}-\\p{XDigit}{12}");

  /** The {@code 1.2} of {@code 1.2.3}. */
  private static final Pattern MAJOR_AND_MINOR = Pattern.compile("^([^.]*\\.[^.]*).*");

  /** The forms that a package may stand in, such as {@code (let (...) (package ...))}. */
  private static final Pattern WRAPPER = Pattern.compile("let\\*?|hidden-package");

  private static final int MAX_STEPS = 64;
  private static final int MAX_TEXT = 2000;

  /** Understands {@code (define-public VARIABLE (package ...))}, with or without {@code let}. */
  public static Optional<PackageForm> of(Syntax definition) {
    Optional<String> variable = variableOf(definition);
    if (variable.isEmpty() || definition.children().size() < 3) {
      return Optional.empty();
    }
    Map<String, Syntax> bindings = new HashMap<>();
    Syntax body = last(definition);
    while (WRAPPER.matcher(body.head()).matches() && body.children().size() > 1) {
      for (Syntax binding :
          body.head().startsWith("let") ? body.children().get(1).children() : List.<Syntax>of()) {
        if (binding.children().size() == 2) {
          bindings.put(binding.head(), last(binding));
        }
      }
      body = last(body);
    }
    return body.head().equals("package") || body.head().equals("package/inherit")
        ? Optional.of(new PackageForm(variable.get(), definition, body, bindings))
        : Optional.empty();
  }

  /** The variable that a top-level form defines, unless it is a procedure. */
  public static Optional<String> variableOf(Syntax form) {
    return form.head().startsWith("define")
            && form.children().size() > 1
            && form.children().get(1).value() instanceof Sexp.Symbol symbol
        ? Optional.of(symbol.name())
        : Optional.empty();
  }

  private static Syntax last(Syntax list) {
    return list.children().get(list.children().size() - 1);
  }

  public Optional<Syntax> field(String name) {
    return body.fieldValue(name);
  }

  /** Whether the version field calls {@code git-version}. */
  public boolean isSnapshot() {
    return field("version").filter(value -> value.head().equals("git-version")).isPresent();
  }

  /** A field's value, if it is a string that can be worked out. */
  public Optional<String> text(String name) {
    return field(name).flatMap(value -> evaluate(value.value()));
  }

  public Optional<Syntax> origin() {
    return field("source").filter(source -> source.head().equals("origin"));
  }

  public Optional<Syntax> uri() {
    return origin().flatMap(origin -> origin.fieldValue("uri"));
  }

  /** What a {@code let} binds the node to, if it is such a name; else the node. */
  public Syntax resolve(Syntax node) {
    return node.value() instanceof Sexp.Symbol symbol
        ? bindings.getOrDefault(symbol.name(), node)
        : node;
  }

  /** This form as it would evaluate at another version. */
  public PackageForm withVersion(String version) {
    Map<String, Syntax> changed = new HashMap<>(bindings);
    changed.put("version", new Syntax(Sexp.text(version), 0, 0, List.of()));
    return new PackageForm(variable, definition, body, changed);
  }

  /** The variable of the package that this one inherits from. */
  public Optional<String> parent() {
    Optional<Syntax> parent =
        body.head().equals("package")
            ? field("inherit")
            : body.children().stream().skip(1).findFirst();
    return parent
        .map(this::resolve)
        .map(node -> node.value() instanceof Sexp.Symbol symbol ? symbol.name() : "");
  }

  /** The list that holds the keyword arguments, within its quotation if it has one. */
  public Optional<Syntax> arguments() {
    return field("arguments")
        .map(value -> value.head().matches("(quasi)?quote") ? last(value) : value);
  }

  /** The value after {@code #:keyword} in the arguments. */
  public Optional<Syntax> argument(String keyword) {
    List<Syntax> items = arguments().map(Syntax::children).orElse(List.of());
    for (int i = 0; i + 1 < items.size(); i++) {
      if (items.get(i).value() instanceof Sexp.Keyword key && key.name().equals(keyword)) {
        return Optional.of(items.get(i + 1));
      }
    }
    return Optional.empty();
  }

  public Optional<String> upstreamName() {
    return field("properties").stream()
        .flatMap(
            properties ->
                properties
                    .find(
                        node -> node.head().equals("upstream-name") && node.children().size() == 2)
                    .stream())
        .findFirst()
        .flatMap(pair -> evaluate(last(pair).value()));
  }

  /** The string that an expression stands for, if it is made of strings, bindings and fields. */
  public Optional<String> evaluate(Sexp expression) {
    return evaluate(expression, new int[] {MAX_STEPS});
  }

  private Optional<String> evaluate(Sexp expression, int[] fuel) {
    if (expression instanceof Sexp.Text text) {
      return Optional.of(text.value());
    }
    if (fuel[0]-- <= 0) {
      return Optional.empty();
    }
    if (expression instanceof Sexp.Symbol symbol) {
      return Optional.ofNullable(bindings.get(symbol.name()))
          .or(() -> field(symbol.name()))
          .flatMap(bound -> evaluate(bound.value(), fuel));
    }
    List<String> parts = new ArrayList<>();
    for (Sexp argument : expression.rest()) {
      if (argument instanceof Sexp.Keyword) {
        continue;
      }
      Optional<String> part = evaluate(argument, fuel);
      if (part.isEmpty() || part.get().length() > MAX_TEXT) {
        return Optional.empty();
      }
      parts.add(part.get());
    }
    if (expression.head().equals("git-version")
        && parts.size() == 3
        && parts.get(2).length() >= 7) {
      return Optional.of(parts.get(0) + "-" + parts.get(1) + "." + parts.get(2).substring(0, 7));
    }
    if (expression.head().equals("version-major+minor") && parts.size() == 1) {
      return Optional.of(MAJOR_AND_MINOR.matcher(parts.get(0)).replaceFirst("$1"));
    }
    if (expression.head().equals("go-version->git-ref") && !parts.isEmpty()) {
      return Optional.of(goRef(parts.get(0), parts.size() > 1 ? parts.get(1) : ""));
    }
    return expression.head().equals("string-append")
        ? Optional.of(String.join("", parts))
        : Optional.empty();
  }

  private static String goRef(String version, String subdirectory) {
    String plain = version.replaceFirst("\\+incompatible$", "");
    if (PSEUDO_VERSION.matcher(plain).matches()) {
      return plain.substring(plain.length() - 12);
    }
    return subdirectory.isEmpty() ? plain : subdirectory + "/v" + plain.replaceFirst("^v", "");
  }
}
