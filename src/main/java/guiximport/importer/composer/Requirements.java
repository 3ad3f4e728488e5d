package guiximport.importer.composer;

import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import guiximport.text.Table;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns what a release requires into inputs, and into the phases that the build system lacks. */
record Requirements(Release.Builder release, Data manifest) {
  private static final Set<String> EXTENSIONS = Table.words(Requirements.class, "extensions.txt");

  /** A name that other packages provide, such as {@code psr/log-implementation}. */
  private static final Pattern VIRTUAL = Pattern.compile("[\\w.-]++/[\\w.-]+-implementation");

  /** The libraries that test suites are written with, such as {@code mockery/mockery}. */
  private static final Pattern TEST_LIBRARY =
      Pattern.compile(
          "(?!.*(?:phpstan|psalm|rector)).*(?:phpunit|mock|prophecy|vfsstream|faker).*");

  static final String PHPUNIT = "phpunit/phpunit";

  void addInputs() {
    manifest.get("require").fields().forEach((name, versions) -> require(name, versions.text()));
    if (manifest.get("autoload").fields().isEmpty()) {
      release.amend(
          edit(
                  "add-autoload",
                  "^\\{",
                  "{\"autoload\": {\"files\": []},",
                  "composer.json has no autoload")
              .commented("The build system expects an autoload section."));
    }
  }

  private void require(String written, String versions) {
    String name = written.toLowerCase(Locale.ROOT);
    if (name.startsWith("ext-") && !EXTENSIONS.contains(name.substring("ext-".length()))) {
      release
          .warn("needs the extension " + name + ", which Guix's PHP lacks")
          .comment("inputs", "It also needs PHP's " + name + ".");
    } else if (!name.contains("/")) {
      release.evidence(name, "required, and taken to be part of the platform");
    } else if (VIRTUAL.matcher(name).matches()) {
      // The build looks among the inputs for every required name that has a slash.
      release
          .amend(
              edit(
                      "ignore-virtual-packages",
                      PosixPattern.quote(written),
                      written.replace('/', '-'),
                      "composer.json requires " + name)
                  .commented("Users choose the package that provides this."))
          .warn("needs some package that provides " + name + " at run time");
    } else {
      Constraint constraint =
          versions.equals("self.version")
              ? Constraint.exactly(Listing.version(manifest))
              : Constraints.parse(versions);
      release.dependency(Dependency.upstream(name, Role.LINK, constraint, ""));
    }
  }

  private static Amendment edit(String phase, String pattern, String replacement, String reason) {
    Sexp clause = Sexp.list(Sexp.list(Sexp.text(pattern)), Sexp.text(replacement));
    return Amendment.of(
        Phase.after("unpack", phase, Sexp.call("substitute*", Sexp.text("composer.json"), clause)),
        reason);
  }

  /** The build system runs PHPUnit only where there is a phpunit.xml.dist. */
  void addTests(SourceTree tree, boolean guixHasPhpUnit) {
    if (!tree.has("phpunit.xml.dist")) {
      release.withoutTests("no phpunit.xml.dist");
      return;
    }
    if (!guixHasPhpUnit) {
      release.withoutTests("needs PHPUnit");
      return;
    }
    release.dependency(
        Dependency.upstream(PHPUNIT, Role.TEST_RUNNER, Constraint.ANY, "phpunit.xml.dist"));
    manifest.get("require-dev").fields().keySet().stream()
        .filter(name -> name.contains("/") && TEST_LIBRARY.matcher(name).matches())
        .forEach(
            name ->
                release.dependency(
                    Dependency.upstream(
                        name, Role.TEST, Constraint.ANY, "require-dev in composer.json")));
    if (manifest.get("scripts", "test").isPresent()) {
      release.amend(
          Amendment.argument("test-target", Sexp.bool(false), "composer.json has a test script")
              .commented("Run PHPUnit itself, as scripts need Composer.")
              .forTests());
    }
  }
}
