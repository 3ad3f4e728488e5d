package guiximport.catalog;

import static java.util.Objects.requireNonNullElse;

import guiximport.model.BuildSystems;
import guiximport.model.PackageName;
import guiximport.scheme.Sexp;
import guiximport.text.Lazy;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ecosystem that a Guix package comes from, named by its importer, and its name there. */
public record Upstream(String ecosystem, String name) {
  /** What a registry's page is about. The version may be "". */
  public record Page(String ecosystem, String name, String version) {}

  private record Rule(
      String ecosystem,
      String prefix,
      List<String> buildSystems,
      List<String> procedures,
      @Nullable Pattern url) {}

  private static final List<Rule> RULES =
      Table.rows(Upstream.class, "ecosystems.tsv").stream()
          .map(
              row ->
                  new Rule(
                      row.cell(0),
                      row.cell(1),
                      row.words(2).stream().map(BuildSystems::variable).toList(),
                      row.words(3),
                      row.cell(4).isEmpty() ? null : Pattern.compile(row.cell(4))))
          .toList();

  private static final Lazy<List<Table.Row>> PAGES =
      new Lazy<>(() -> Table.rows(Upstream.class, "pages.tsv"));

  public String identity() {
    return PackageName.identity(ecosystem, name);
  }

  static Optional<Upstream> ofUrl(String url) {
    for (Rule rule : RULES) {
      Matcher match = rule.url() == null ? null : rule.url().matcher(url);
      if (match != null && match.find()) {
        return Optional.of(new Upstream(rule.ecosystem(), match.group(1)));
      }
    }
    return Optional.empty();
  }

  /**
   * The project that a page of a registry is about, such as {@code https://pypi.org/project/gear/}.
   */
  public static Optional<Page> ofPage(String url) {
    if (!url.contains("/")) {
      return Optional.empty();
    }
    for (Table.Row row : PAGES.get()) {
      Matcher page =
          Pattern.compile("(?:https?://)?(?:www\\.)?" + row.cell(1) + "/?(?:[?#].*)?").matcher(url);
      if (page.matches()) {
        return Optional.of(
            new Page(
                row.cell(0),
                page.group(1),
                page.groupCount() > 1 ? requireNonNullElse(page.group(2), "") : ""));
      }
    }
    return Optional.empty();
  }

  /** What a definition states of its origin: by a property, an import path or its source. */
  public static Optional<Upstream> statedBy(PackageForm form) {
    Optional<Upstream> bySource = form.uri().flatMap(uri -> bySource(form, uri.value()));
    Optional<String> ecosystem =
        bySource.map(Upstream::ecosystem).or(() -> byBuildSystem(form).map(Rule::ecosystem));
    return ecosystem
        .flatMap(
            name ->
                form.upstreamName()
                    .or(
                        () ->
                            form.argument("import-path")
                                .flatMap(path -> form.evaluate(path.value())))
                    .map(stated -> new Upstream(name, stated)))
        .or(() -> bySource);
  }

  /** The same, or else a guess from the build system and the package's name less its prefix. */
  public static Optional<Upstream> guessedFrom(PackageForm form) {
    return statedBy(form)
        .or(
            () ->
                byBuildSystem(form)
                    .flatMap(
                        rule ->
                            form.text("name")
                                .map(
                                    name ->
                                        new Upstream(
                                            rule.ecosystem(),
                                            name.startsWith(rule.prefix())
                                                ? name.substring(rule.prefix().length())
                                                : name))));
  }

  /** Whether the definition's source is a file of an ecosystem's registry. */
  public static boolean isRegistrySource(PackageForm form) {
    return form.uri().flatMap(uri -> bySource(form, uri.value())).isPresent();
  }

  private static Optional<Upstream> bySource(PackageForm form, Sexp uri) {
    for (Rule rule : RULES) {
      if (rule.procedures().contains(uri.head()) && !uri.rest().isEmpty()) {
        return form.evaluate(uri.rest().get(0)).map(name -> new Upstream(rule.ecosystem(), name));
      }
    }
    return form.evaluate(
            uri.head().equals("list") && !uri.rest().isEmpty() ? uri.rest().get(0) : uri)
        .flatMap(Upstream::ofUrl);
  }

  private static Optional<Rule> byBuildSystem(PackageForm form) {
    String variable = form.buildSystem();
    return RULES.stream().filter(rule -> rule.buildSystems().contains(variable)).findFirst();
  }
}
