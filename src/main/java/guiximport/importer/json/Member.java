package guiximport.importer.json;

import guiximport.catalog.Catalog;
import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.common.Verbatim;
import guiximport.license.LicenseEvidence;
import guiximport.license.LicenseNames;
import guiximport.model.Amendment;
import guiximport.model.BuildSystems;
import guiximport.model.Dependency;
import guiximport.model.Licensing;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.model.Texts;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One package of the user's file. */
record Member(String name, String version, Field object) {
  /** What a name or a version may be in the store, such as {@code gtk+} or {@code 1.0~rc1}. */
  private static final Pattern STORE_NAME = Pattern.compile("[A-Za-z0-9][\\w.+~-]*");

  /** The file gives only a keyword, and Guix names those for the tests like {@code test-flags}. */
  private static final Pattern TEST_KEYWORD = Pattern.compile("tests\\?|test-.*");

  static final List<String> KEYS =
      List.of(
          "$schema",
          "name",
          "version",
          "source",
          "build-system",
          "arguments",
          "properties",
          "outputs",
          "native-inputs",
          "inputs",
          "propagated-inputs",
          "home-page",
          "synopsis",
          "description",
          "license");

  /** The packages of a file that holds one object or an array of them. */
  static List<Member> parse(String text, String file) {
    Data root = SyntaxException.in(file, () -> Json.parse(text));
    Field whole = new Field(file, "", root, root);
    if (whole.oneOrMany().isEmpty()) {
      throw whole.error("expected a package or an array of packages, found none");
    }
    return whole.oneOrMany().stream().map(Member::of).toList();
  }

  private static Member of(Field object) {
    if (!(object.value() instanceof Data.Mapping)) {
      throw object.expected("an object that describes a package");
    }
    return new Member(
        word(object.get("name"), "a package name"),
        word(object.get("version"), "a version"),
        object);
  }

  /** A number will do, since the reader keeps its spelling. */
  private static String word(Field field, String what) {
    String text = field.value().text().strip();
    if (!STORE_NAME.matcher(text).matches()) {
      throw field.expected(what + " of letters, digits and . + - _ ~");
    }
    return text;
  }

  /** Checks everything now, and leaves only the download for later. */
  Candidate read(Context context, List<Member> all) {
    object.warnOfUnknownKeys(KEYS, context.warnings());
    Supplier<Source> source = new SourceField(context, object.get("source"), version).read();
    String buildSystem = buildSystem();
    List<Dependency> inputs = new ArrayList<>();
    for (Role role : List.of(Role.BUILD, Role.LINK, Role.RUN)) {
      object
          .get(role.field())
          .items()
          .forEach(field -> inputs.add(input(field, role, all, context.catalog())));
    }
    List<Amendment> arguments = new ArrayList<>();
    for (String key : object.get("arguments").keys()) {
      String keyword = key.replaceFirst("^#:", "");
      List<String> mentions = new ArrayList<>();
      Sexp value = argument(object.get("arguments").get(key), context.catalog(), mentions);
      Amendment amendment =
          Amendment.argument(keyword, value, "").mentioning(mentions.toArray(String[]::new));
      arguments.add(TEST_KEYWORD.matcher(keyword).matches() ? amendment.forTests() : amendment);
    }
    Set<String> properties = object.get("properties").keys();
    List<String> outputs =
        object.get("outputs").items().stream()
            .map(output -> output.text("an output's name"))
            .toList();
    String homePage = object.get("home-page").optionalText();
    if (!homePage.isEmpty() && !homePage.matches("https?://\\S+")) {
      throw object.get("home-page").expected("an http or https URL");
    }
    Texts texts =
        new Texts(
            texinfo(object.get("synopsis"), context), texinfo(object.get("description"), context));
    Licensing licensing = licensing();
    return new Candidate(
        name,
        version,
        () -> {
          Release.Builder release =
              Release.builder(name, version, source.get(), buildSystem)
                  .dependencies(inputs)
                  .outputs(outputs)
                  .homePage(homePage)
                  .texts(texts)
                  .licensing(licensing);
          arguments.forEach(release::amend);
          properties.forEach(
              key -> release.property(key, datum(object.value().get("properties", key))));
          return release.build();
        });
  }

  private String buildSystem() {
    Field field = object.get("build-system");
    String what = "a build system such as \"gnu\"";
    String shortName = field.text(what).toLowerCase(Locale.ROOT).replace("-build-system", "");
    if (!BuildSystems.names().contains(shortName)) {
      throw field.expected(what, BuildSystems.names());
    }
    return BuildSystems.variable(shortName);
  }

  private Dependency input(Field field, Role role, List<Member> all, Catalog catalog) {
    Specification wanted = Specification.of(field);
    boolean inFile =
        all.stream()
            .anyMatch(
                other ->
                    !other.name.equals(name)
                        && other.name.equals(wanted.name())
                        && wanted.constraint().allows(other.version));
    if (!inFile && wanted.name().equals(name)) {
      throw field.expected("a package other than this one");
    }
    return (inFile
            ? Dependency.upstream(wanted.name(), role, wanted.constraint(), "")
            : Dependency.system(wanted.variable(catalog, field), role, ""))
        .withOutput(wanted.output());
  }

  /** A build system evaluates its arguments, so lists become G-expressions. */
  private static Sexp argument(Field field, Catalog catalog, List<String> mentions) {
    Data value = field.value();
    if (value.fields().keySet().equals(Set.of("package"))) {
      String variable =
          Specification.of(field.get("package")).variable(catalog, field.get("package"));
      mentions.add(variable);
      return Sexp.symbol(variable);
    }
    if (value instanceof Data.Sequence && value.items().stream().noneMatch(Member::isCompound)) {
      return Sexp.gexp(Sexp.call("list", datum(value).items()));
    }
    return isCompound(value) ? Sexp.gexp(Sexp.quote(datum(value))) : datum(value);
  }

  private static boolean isCompound(Data value) {
    return value instanceof Data.Sequence || value instanceof Data.Mapping;
  }

  private static Sexp datum(Data value) {
    if (value instanceof Data.Sequence) {
      return Sexp.list(value.items().stream().map(Member::datum).toList());
    }
    if (value instanceof Data.Mapping) {
      return Sexp.list(
          value.fields().entrySet().stream()
              .map(entry -> Sexp.pair(Sexp.text(entry.getKey()), datum(entry.getValue())))
              .toList());
    }
    // JSON's numbers are a subset of Scheme's.
    return value instanceof Data.Numeral
        ? new Sexp.Literal(value.text())
        : value instanceof Data.Text ? Sexp.text(value.text()) : Sexp.bool(value.isTrue());
  }

  private static String texinfo(Field field, Context context) {
    String text = field.optionalText();
    if (!Verbatim.isTexinfo(text)) {
      context
          .warnings()
          .accept(
              field
                  .error("\"" + field.path() + "\" is not Texinfo, so its @, { and } were escaped")
                  .getMessage());
    }
    return Verbatim.texinfo(text);
  }

  private Licensing licensing() {
    return Licensing.allOf(
            object.get("license").oneOrMany().stream().map(Member::license).toList(), "")
        .orElse(Licensing.unknown("The file states no licence."));
  }

  private static Licensing license(Field field) {
    String written =
        field.text("a licence's name in Guix or an SPDX expression").replaceFirst("^license:", "");
    return LicenseNames.isVariable(written)
        ? Licensing.of(List.of(written), "")
        : new LicenseEvidence().statement("\"license\"", written).decide();
  }
}
