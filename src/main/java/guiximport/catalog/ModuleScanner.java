package guiximport.catalog;

import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the packages that Scheme modules define, by reading them. */
public final class ModuleScanner {
  /** Definers such as {@code define-syntax}. Any other may be a macro that makes a package. */
  private static final Pattern DEFINES_NO_PACKAGE =
      Pattern.compile(
          "define(\\*|-(syntax|record|module|cargo-inputs|inlinable|macro|gexp|condition|with-).*)");

  /** The {@code -1.24} of {@code go-1.24}. */
  private static final Pattern VERSION_SUFFIX = Pattern.compile("-\\d[\\d.]*$");

  private static final Pattern NOT_A_PACKAGE =
      Pattern.compile(
          "lambda\\*?|match-lambda\\*?|case-lambda|list|cons\\*?|append|quote|quasiquote|gexp|origin|string-append|search-path-specification|make-parameter|delay|m?lambdaq?|memoize|(local|plain|computed|program)-file|crate-source|service-type|operating-system|");
  private static final int MAX_CHAIN = 30;

  /** A definition whose missing parts are those of {@code parent}. */
  private record Found(Entry entry, @Nullable String parent, boolean alias, boolean exported) {}

  /** An old variable or name, and the variable that replaces it. */
  private record Deprecation(String variable, String name, String successor) {}

  private final List<Found> found = new ArrayList<>();
  private final Map<String, Found> byVariable = new HashMap<>();
  private final List<Deprecation> deprecations = new ArrayList<>();

  /** Adds a file's forms. With {@code all}, private definitions count too. */
  public ModuleScanner add(List<Syntax> forms, boolean all) {
    String module = "";
    Set<String> exports = new HashSet<>();
    for (Syntax form : forms) {
      if (form.head().equals("define-module") && form.children().size() > 1) {
        module = String.join(" ", symbols(form.children().get(1).value()));
        List<Sexp> items = form.value().items();
        for (int i = 0; i + 1 < items.size(); i++) {
          if (items.get(i) instanceof Sexp.Keyword key && key.name().equals("export")) {
            exports.addAll(symbols(items.get(i + 1)));
          }
        }
      } else if (form.head().equals("export")) {
        exports.addAll(symbols(form.value()));
      }
    }
    for (Syntax form : forms) {
      Optional<String> variable = PackageForm.variableOf(form);
      if (variable.isPresent() && form.children().size() > 2) {
        definition(form, variable.get(), module, all || exports.contains(variable.get()));
      }
    }
    return this;
  }

  private void definition(Syntax form, String variable, String module, boolean listed) {
    Sexp value = form.value().items().get(form.value().items().size() - 1);
    boolean exported = listed || !form.head().equals("define");
    Optional<PackageForm> definition = PackageForm.of(form);
    if (form.head().startsWith("define-deprecated") || value.head().equals("deprecated-package")) {
      deprecation(form, variable, value);
    } else if (definition.isPresent()) {
      PackageForm known = definition.get();
      String identity = Upstream.statedBy(known).map(Upstream::identity).orElse("");
      String name = known.text("name").orElse(known.field("name").isPresent() ? variable : "");
      remember(
          new Found(
              new Entry(
                  variable,
                  name,
                  known.text("version").orElse(known.field("version").isPresent() ? "?" : ""),
                  module,
                  identity,
                  Entry.sitesOf(
                      Stream.concat(
                          known.text("home-page").stream(),
                          OriginForm.of(known)
                              .filter(OriginForm::isGit)
                              .flatMap(OriginForm::url)
                              .stream()))),
              known.parent().orElse(null),
              false,
              exported));
    } else if (form.head().matches("define(-public)?") && value instanceof Sexp.Symbol target) {
      remember(new Found(new Entry(variable, "", "", module, ""), target.name(), true, exported));
    } else if (form.head().equals("define-public")
        ? !NOT_A_PACKAGE.matcher(value.head()).matches()
        : makesPackages(form.head(), listed, value)) {
      // A procedure or macro makes this package, and only its variable is sure.
      remember(
          new Found(
              new Entry(
                  variable, VERSION_SUFFIX.matcher(variable).replaceFirst(""), "", module, ""),
              null,
              false,
              true));
    }
  }

  private static boolean makesPackages(String head, boolean listed, Sexp value) {
    return head.equals("define")
        ? listed && !NOT_A_PACKAGE.matcher(value.head()).matches()
        : !DEFINES_NO_PACKAGE.matcher(head).matches();
  }

  private void deprecation(Syntax form, String variable, Sexp value) {
    List<Sexp> parts =
        value.head().equals("deprecated-package") ? value.rest() : form.value().rest();
    String name =
        parts.stream()
            .filter(Sexp.Text.class::isInstance)
            .map(text -> ((Sexp.Text) text).value())
            .findFirst()
            .orElse(variable);
    if (!parts.isEmpty() && parts.get(parts.size() - 1) instanceof Sexp.Symbol successor) {
      deprecations.add(new Deprecation(variable, name, successor.name()));
    }
  }

  private void remember(Found definition) {
    found.add(definition);
    byVariable.putIfAbsent(definition.entry().variable(), definition);
  }

  private static List<String> symbols(Sexp list) {
    return list.items().stream()
        .filter(Sexp.Symbol.class::isInstance)
        .map(symbol -> ((Sexp.Symbol) symbol).name())
        .toList();
  }

  /** Everything found. A deprecated name leads to its successor. */
  public Index index() {
    return builder().build();
  }

  Index.Builder builder() {
    Index.Builder index = new Index.Builder();
    for (Found definition : found) {
      if (definition.exported()) {
        complete(definition, 0).ifPresent(index::add);
      }
    }
    for (Deprecation old : deprecations) {
      Optional.ofNullable(byVariable.get(old.successor()))
          .flatMap(successor -> complete(successor, 0))
          .ifPresent(entry -> index.redirect(old.variable(), old.name(), entry));
    }
    return index;
  }

  private Optional<Entry> complete(Found definition, int depth) {
    Entry own = definition.entry();
    Found parent =
        definition.parent() == null || depth > MAX_CHAIN
            ? null
            : byVariable.get(definition.parent());
    Optional<Entry> inherited = parent == null ? Optional.empty() : complete(parent, depth + 1);
    Entry base = inherited.orElse(new Entry("", own.variable(), "", "", ""));
    String name = own.name().isEmpty() ? base.name() : own.name();
    String version = own.version().isEmpty() ? base.version() : own.version().replace("?", "");
    if (definition.alias() && inherited.isEmpty() && own.variable().startsWith("%")) {
      return Optional.empty();
    }
    return Optional.of(
        new Entry(
            own.variable(),
            name,
            version,
            own.module(),
            own.identity().isEmpty() && name.equals(base.name()) ? base.identity() : own.identity(),
            own.sites().isEmpty() ? base.sites() : own.sites()));
  }
}
