package guiximport.catalog;

import guiximport.scheme.FreeVariables;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package definition as it stands in a file, understood as far as reading allows.
 *
 * @param definition the whole top-level form
 * @param body the {@code package} form within it
 * @param bindings the values that enclosing {@code let} forms name, and the strings that its file
 *     does
 * @param ancestor the package that it inherits from, if that stands earlier in the file
 */
public record PackageForm(
    String variable,
    Syntax definition,
    Syntax body,
    Map<String, Syntax> bindings,
    @Nullable PackageForm ancestor) {
  /** The forms that a package may stand in, such as {@code (let (...) (package ...))}. */
  private static final Pattern WRAPPER = Pattern.compile("let\\*?|hidden-package|begin");

  private static final int MAX_CHAIN = 30;

  /** Understands {@code (define-public VARIABLE (package ...))}, with or without {@code let}. */
  public static Optional<PackageForm> of(Syntax definition) {
    Optional<String> variable = variableOf(definition);
    if (variable.isEmpty() || definition.children().size() < 3) {
      return Optional.empty();
    }
    Map<String, Syntax> bindings = new HashMap<>();
    Syntax body = unwrapped(last(definition), bindings);
    body.fieldValue("source").ifPresent(source -> unwrapped(source, bindings));
    return body.head().equals("package") || body.head().equals("package/inherit")
        ? Optional.of(new PackageForm(variable.get(), definition, body, bindings, null))
        : Optional.empty();
  }

  /**
   * The packages of a file, each knowing what it inherits and which of the file's strings it uses.
   */
  public static List<PackageForm> allIn(List<Syntax> forms) {
    Map<String, Syntax> strings = new HashMap<>();
    Map<String, PackageForm> packages = new LinkedHashMap<>();
    for (Syntax form : forms) {
      variableOf(form)
          .filter(unused -> last(form).value() instanceof Sexp.Text)
          .ifPresent(name -> strings.put(name, last(form)));
      of(form)
          .ifPresent(
              own -> {
                Map<String, Syntax> bindings = new HashMap<>(own.bindings);
                if (!strings.isEmpty()) {
                  FreeVariables.in(form).stream()
                      .map(FreeVariables.Use::name)
                      .filter(strings::containsKey)
                      .forEach(name -> bindings.putIfAbsent(name, strings.get(name)));
                }
                packages.putIfAbsent(
                    own.variable,
                    new PackageForm(
                        own.variable,
                        form,
                        own.body,
                        bindings,
                        own.parent().map(packages::get).orElse(null)));
              });
    }
    return List.copyOf(packages.values());
  }

  /** What stands within {@code let} and its like, whose bindings are added to the map. */
  private static Syntax unwrapped(Syntax form, Map<String, Syntax> bindings) {
    Syntax body = form;
    while (WRAPPER.matcher(body.head()).matches() && body.children().size() > 1) {
      for (Syntax binding :
          body.head().startsWith("let") ? body.children().get(1).children() : List.<Syntax>of()) {
        if (binding.children().size() == 2) {
          bindings.put(binding.head(), last(binding));
        }
      }
      body = last(body);
    }
    return body;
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

  /** The nearest of this package and its ancestors that has a field. */
  public Optional<PackageForm> ownerOf(String name) {
    return Stream.iterate(this, Objects::nonNull, PackageForm::ancestor)
        .limit(MAX_CHAIN)
        .filter(form -> form.field(name).isPresent())
        .findFirst();
  }

  /** The variable of its build system, which may be inherited, or "". */
  public String buildSystem() {
    return ownerOf("build-system")
                .flatMap(owner -> owner.field("build-system"))
                .map(Syntax::value)
                .orElse(Sexp.bool(false))
            instanceof Sexp.Symbol symbol
        ? symbol.name()
        : "";
  }

  /** Whether its version is made from a commit, as by {@code git-version}. */
  public boolean isSnapshot() {
    Optional<Syntax> commit =
        uri()
            .flatMap(uri -> uri.fieldValue("commit"))
            .map(this::resolve)
            .filter(value -> value.value() instanceof Sexp.Text);
    return field("version")
        .map(this::resolve)
        .filter(
            version ->
                version.head().equals("git-version")
                    || (!version.children().isEmpty()
                        && commit
                            .filter(
                                literal ->
                                    !version.find(part -> resolve(part).equals(literal)).isEmpty())
                            .isPresent()))
        .isPresent();
  }

  /** The string literal that holds the version, or the base of its {@code git-version}. */
  public Optional<Syntax> versionLiteral() {
    return field("version")
        .map(this::resolve)
        .map(
            value ->
                value.head().equals("git-version") && value.children().size() == 4
                    ? resolve(value.children().get(1))
                    : value)
        .filter(value -> value.value() instanceof Sexp.Text);
  }

  /** A field's value, its own or inherited, if it is a string that can be worked out. */
  public Optional<String> text(String name) {
    return ownerOf(name)
        .flatMap(owner -> owner.field(name).flatMap(value -> owner.evaluate(value.value())));
  }

  public Optional<Syntax> origin() {
    return field("source")
        .map(source -> unwrapped(resolve(source), new HashMap<>()))
        .map(PackageForm::spelledOut)
        .filter(source -> source.head().equals("origin"));
  }

  /** The origin that {@code (elm-package-origin NAME VERSION HASH)} makes, around its own nodes. */
  private static Syntax spelledOut(Syntax source) {
    List<Syntax> call = source.children();
    if (!source.head().equals("elm-package-origin") || call.size() != 4) {
      return source;
    }
    Syntax url =
        node(source, "string-append", leaf(source, Sexp.text("https://github.com/")), call.get(1));
    return node(
        source,
        "origin",
        node(source, "method", leaf(source, Sexp.symbol("git-fetch"))),
        node(
            source,
            "uri",
            node(
                source,
                "git-reference",
                node(source, "url", url),
                node(source, "commit", call.get(2)))),
        node(source, "sha256", call.get(3)));
  }

  private static Syntax leaf(Syntax place, Sexp value) {
    return new Syntax(value, place.start(), place.end(), List.of());
  }

  private static Syntax node(Syntax place, String head, Syntax... arguments) {
    List<Syntax> items =
        Stream.concat(Stream.of(leaf(place, Sexp.symbol(head))), Stream.of(arguments)).toList();
    return new Syntax(
        Sexp.list(items.stream().map(Syntax::value).toList()), place.start(), place.end(), items);
  }

  public Optional<Syntax> uri() {
    return origin().flatMap(origin -> origin.fieldValue("uri"));
  }

  /** What a {@code let} binds the node to, if it is such a name; else the node. */
  public Syntax resolve(Syntax node) {
    Syntax value = node;
    for (int steps = 0; steps < MAX_CHAIN && value.value() instanceof Sexp.Symbol symbol; steps++) {
      value = bindings.getOrDefault(symbol.name(), value);
    }
    return value;
  }

  /** This form as it would evaluate at another version. */
  public PackageForm withVersion(String version) {
    Map<String, Syntax> changed = new HashMap<>(bindings);
    Syntax literal = new Syntax(Sexp.text(version), 0, 0, List.of());
    Optional<Syntax> old = versionLiteral();
    changed.replaceAll((name, value) -> old.equals(Optional.of(value)) ? literal : value);
    changed.put("version", literal);
    return new PackageForm(variable, definition, body, changed, ancestor);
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
    return new Strings(
            name ->
                Optional.ofNullable(bindings.get(name)).or(() -> field(name)).map(Syntax::value))
        .of(expression);
  }
}
