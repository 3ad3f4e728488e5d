package guiximport.importer.hexpm;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.source.Selection;
import guiximport.text.Data;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a release needs that Hex does not publish: plugins, a C compiler, and its tests' inputs. */
record Build(Release.Builder release, SourceTree tree, Names names, boolean tests) {
  static final Selection FILES =
      Selection.whole("rebar\\.config|mix\\.exs|config/config\\.exs|(c_src/)?Makefile")
          .or(Selection.heads("src/.*\\.erl", 256 << 10));

  private static final Set<String> DEVELOPMENT_TOOLS =
      Table.words(Build.class, "development-tools.txt");

  /**
   * A dependency in mix.exs that the tests have, such as <code>{:mox, "~> 1.0", only: :test}</code>
   * .
   */
  private static final Pattern MIX_TEST_DEPENDENCY =
      Pattern.compile(
          "\\{\\s*+:(\\w++)\\s*+,[^{}]{0,300}?\\bonly:\\s*+(?::|\\[[^\\]{}]{0,80}?:|~w[(\\[][\\w ]{0,80}?)test\\b");

  /** A line of Elixir that is all comment, such as {@code # later}. */
  private static final Pattern ELIXIR_COMMENT = Pattern.compile("(?m)^[ \\t]*+#.*");

  /**
   * The import of a file for each environment: <code>import_config "#{config_env()}.exs"</code>.
   */
  private static final Pattern CONFIG_BY_ENVIRONMENT =
      Pattern.compile("(?m)^import_config[ (]\"#\\{[^}\\n]{1,30}\\}\\.exs\"");

  void withMix() {
    compileC();
    if (!tree.has("config/prod.exs")
        && CONFIG_BY_ENVIRONMENT.matcher(tree.text("config/config.exs").orElse("")).find()) {
      release.amend(
          Amendment.of(
              Phase.after(
                  "unpack",
                  "add-prod-config",
                  SexpReader.readOne(
                      "(call-with-output-file \"config/prod.exs\" (lambda (port) (display \"import Config\" port)))")),
              "config/config.exs imports config/prod.exs, which the tarball lacks"));
    }
    if (tree.matching("test/.*_test\\.exs").isEmpty()) {
      release.withoutTests("no tests in the Hex tarball");
      return;
    }
    String code = ELIXIR_COMMENT.matcher(tree.text("mix.exs").orElse("")).replaceAll("");
    testWith(
        MIX_TEST_DEPENDENCY
            .matcher(code)
            .results()
            .map(match -> match.group(1))
            .filter(name -> !DEVELOPMENT_TOOLS.contains(name))
            .toList(),
        "mix.exs");
  }

  void withRebar(Data config) {
    compileC();
    // A plugin that cannot be loaded is only a warning to rebar3, unless a hook calls it.
    if (ErlangTerms.value(config, "provider_hooks").isPresent()) {
      packagesIn(ErlangTerms.value(config, "plugins")).stream()
          .filter(name -> !DEVELOPMENT_TOOLS.contains(name))
          .forEach(name -> plugin(name, "rebar.config has hooks and this plugin"));
    }
    if (ErlangTerms.value(config, "port_specs").isPresent()) {
      plugin("pc", "rebar.config has port_specs");
    }
    boolean suites = !tree.matching("test/.*_SUITE\\.erl").isEmpty();
    boolean units =
        !tree.matching("test/.*_tests?\\.erl").isEmpty()
            || tree.under("src").texts().values().stream()
                .anyMatch(text -> text.contains("eunit.hrl"));
    if (!suites && !units) {
      release.withoutTests("no tests in the Hex tarball");
      return;
    }
    if (!units) {
      release.amend(
          Amendment.argument("test-target", Sexp.text("ct"), "test/ has only Common Test suites")
              .forTests());
    }
    // rebar3 insists on every dependency of the profile, whatever it is for.
    testWith(packagesIn(ErlangTerms.value(config, "profiles", "test", "deps")), "rebar.config");
  }

  /**
   * Each is {@code name}, <code>{name, ...}</code>, or <code>{application, ..., {pkg, name}}</code>
   * .
   */
  private static List<String> packagesIn(Data list) {
    return list.items().stream()
        .flatMap(
            item ->
                Stream.of(
                        ErlangTerms.value(item, "pkg"),
                        item.items().isEmpty() ? item : item.items().get(0))
                    .flatMap(name -> name.texts().stream())
                    .limit(1))
        .toList();
  }

  private void plugin(String name, String evidence) {
    if (names.learn(name)) {
      release.dependency(Dependency.upstream(name, Role.BUILD, Constraint.ANY, evidence));
    } else {
      release.warn("needs the rebar3 plugin " + name + ", which was not found on Hex");
    }
  }

  private void testWith(List<String> packages, String file) {
    if (!tests) {
      return;
    }
    Optional<String> unknown = packages.stream().filter(name -> !names.learn(name)).findFirst();
    if (unknown.isPresent()) {
      release.withoutTests("needs " + PackageName.hyphenated(unknown.get()));
      return;
    }
    for (String name : packages) {
      release.dependency(
          Dependency.upstream(
              name, Role.TEST_RUNNER, Constraint.ANY, file + " has it for the tests"));
    }
  }

  private void compileC() {
    if (!tree.matching("(native/[^/]+/)?Cargo\\.toml").isEmpty()) {
      release.warn("has Rust code, whose crates and build are not set up");
    }
    if (tree.matching("c_src/.*\\.(c|cc|cpp)").isEmpty()) {
      return;
    }
    String reason = "c_src has code to compile";
    release
        .amend(Amendment.setHome(reason))
        .amend(
            Amendment.of(
                Phase.before(
                    "build",
                    "set-CC",
                    Amendment.setenv("CC", SexpReader.readOne("#$(cc-for-target)"))),
                reason + ", and Guix has no cc"));
    for (String file : List.of("rebar.config", "Makefile", "c_src/Makefile")) {
      tree.text(file)
          .ifPresent(text -> release.dependencies(NativeLibraries.inBuildScript(text, file)));
    }
  }
}
