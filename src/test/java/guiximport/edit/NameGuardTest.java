package guiximport.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Packed;
import guiximport.testing.Programs;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real Guile loads each edited module, beside small stand-ins for Guix's, and says what each name
 * came to mean.
 */
class NameGuardTest {
  private static final String MACROS =
      """
      (define-module (guix packages) #:export (package origin))
      (define-syntax-rule (origin field ...) #f)
      (define-syntax package
        (syntax-rules (inputs license)
          ((_) '())
          ((_ (inputs value) rest ...) (cons value (package rest ...)))
          ((_ (license value) rest ...) (cons value (package rest ...)))
          ((_ other rest ...) (package rest ...))))
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void standIns() {
    sandbox.guixHas("expat", "zlib", "cog", "pin").write("guix/guix/packages.scm", MACROS);
    module("guix", "guix licenses", "expat", "zlib", "isc");
    module("guix", "gnu packages demo", "expat", "zlib", "cog", "pin");
    module("guix", "guix build-system gnu");
    module("guix", "guix download");
    module("guix", "elsewhere", "cog");
    sandbox.write(
        "channel/own.scm",
        "(define-module (own) #:use-module (guix packages))\n(define-public cog (package (name \"cog\") (license 'own)))\n");
    sandbox.serve("https://example.org/gear.tar.gz", Packed.tarGz("gear", Map.of("a", "")));
  }

  private void module(String root, String name, String... variables) {
    sandbox.write(
        root + "/" + name.replace(' ', '/') + ".scm",
        "(define-module ("
            + name
            + "))\n"
            + Stream.of(variables)
                .map(variable -> "(define-public " + variable + " '" + name.split(" ")[0] + ")\n")
                .collect(joining()));
  }

  private Result run(String input, String license, String... options) {
    sandbox.write(
        "gear.json",
        """
        {"name": "gear", "version": "1", "source": "https://example.org/gear.tar.gz", "build-system": "gnu", "inputs": ["%s"], "license": "%s"}"""
            .formatted(input, license));
    return sandbox
        .run(Stream.concat(Stream.of(options), Stream.of("json", "gear.json")).toList())
        .succeeded();
  }

  /**
   * The inputs and licence of each variable, as the first word of the module that they come from.
   */
  private String meanings(String variables) {
    Programs.assume("guile");
    return Programs.run(
        sandbox.path(""),
        "sh",
        "-c",
        "guile --no-auto-compile -L guix -L channel -L . -c \"(use-modules (mine)) (write (list "
            + variables
            + "))\" 2>&1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (guix licenses)|(license expat)|pin|ISC|((guix) ((gnu) guix))
      (guix licenses)|(license expat)|expat|MIT|((guix) ((gnu) guix))
      (guix licenses)|(license isc)|zlib|ISC|((guix) ((gnu) guix))
      ((guix licenses) #:select (expat))|(license expat)|pin|Zlib|((guix) ((gnu) guix))
      (gnu packages demo) #:use-module ((guix licenses) #:select (isc))|(inputs (list zlib))|pin|Zlib|(((gnu)) ((gnu) guix))
      ((gnu packages demo) #:hide (expat)) #:use-module ((guix licenses) #:select (expat))|(license expat)|expat|MIT|((guix) ((gnu) guix))
      (own)|(inputs (list cog))|pin|ISC|((((own))) ((gnu) guix))
      (gnu packages demo)|(inputs (list pin))|cog|ISC|(((gnu)) (((own)) guix))
      (gnu packages demo)|(inputs (list cog))|cog|ISC|(((gnu)) (((own)) guix))
      """)
  void anInsertionChangesNoMeaningAndGetsItsOwn(
      String imports, String oldField, String input, String license, String expected) {
    sandbox.write(
        "mine.scm",
        "(define-module (mine)\n  #:use-module "
            + imports
            + "\n  #:use-module (guix packages))\n(define-public old (package "
            + oldField
            + "))\n");
    run(input, license, "-L", "channel", "--insert=mine.scm");
    assertThat(meanings("old gear")).isEqualTo(expected);
  }

  @Test
  void aNameFromAModuleThatWeDoNotKnowIsNotCaptured() {
    sandbox.write(
        "mine.scm",
        "(define-module (mine)\n  #:use-module (elsewhere)\n  #:use-module (guix packages))\n(define-public old (package (inputs (list cog))))\n");
    run("pin", "ISC", "--insert=mine.scm");
    assertThat(meanings("old")).isEqualTo("(((elsewhere)))");
  }

  @ParameterizedTest
  @CsvSource({"zlib,Zlib", "pin,MIT", "expat,ISC"})
  void aWholeModuleWithoutALicencePrefixLoads(String input, String license) {
    sandbox.write("mine.scm", run(input, license, "--license-prefix=", "--module=(mine)").out());
    assertThat(meanings("gear")).isEqualTo("(((gnu) guix))");
  }
}
