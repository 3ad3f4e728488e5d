package guiximport.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Catalog;
import guiximport.catalog.Index;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.importer.pypi.PypiFixture;
import guiximport.model.Licensing;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.print.Style;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.scheme.Syntax;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsertionTest {
  private static final String MODULE =
      """
      ;;; My packages.
      (define-module (mine)
        #:use-module ((guix licenses) #:prefix l:)
        #:use-module (gnu packages zile) ;for the editor
        #:use-module (guix packages)
        #:export (helper))

      (define-public python-belt   (package (name "python-belt") (version "1.0")))  ;oddly laid out

      ;; About the pin.
      ;; More about it.
      (define-public python-pin
        (package (name "python-pin")))
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void publish() {
    sandbox.guixHas("python-setuptools");
    for (String name : List.of("gear", "axle", "wheelie")) {
      PypiFixture.plain(name, "1.0", "belt").publish(sandbox);
    }
  }

  private Result insert(String file, String... names) {
    return sandbox.run(
        Stream.concat(Stream.of("-r", "--insert=" + file, "pypi"), Stream.of(names)).toList());
  }

  @Test
  void goesInOrderAboveCommentsInTheFilesOwnStyle() {
    sandbox.write("mine.scm", MODULE).write("dos.scm", "\uFEFF" + MODULE.replace("\n", "\r\n"));
    insert("mine.scm", "wheelie", "gear", "axle").succeeded();
    insert("dos.scm", "gear", "axle", "wheelie").succeeded();
    new Result(0, sandbox.read("mine.scm"), "").matchesGolden("core/inserted.scm");
    assertThat(sandbox.read("dos.scm"))
        .isEqualTo("\uFEFF" + sandbox.read("mine.scm").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "channel/modules/my/web.scm,'',(my web)",
    "path/a/b.scm,-Lpath,(a b)",
    "plain.scm,'',(plain)",
    "x.scm,--module=(given name),(given name)"
  })
  void aNewFileIsAModuleNamedAfterItsPlace(String file, String option, String module) {
    sandbox
        .guixHas("python-belt")
        .write("channel/.guix-channel", "(channel (version 0) (directory \"modules\"))");
    assertThat(insert(file, option.isEmpty() ? "-r" : option, "gear").succeeded().err())
        .doesNotContain("warning");
    assertThat(sandbox.read(file)).startsWith("(define-module " + module + "\n");
  }

  @Test
  void aScriptKeepsItsLastExpression() {
    sandbox
        .guixHas("python-belt")
        .write(
            "guix.scm",
            "(use-modules (guix licenses))\n\n(define-public python-a 1)\n\npython-a\n");
    insert("guix.scm", "gear").succeeded();
    assertThat(sandbox.read("guix.scm"))
        .contains("(guix download)", "(license expat)")
        .endsWith("\n\npython-a\n");
  }

  @Test
  void aBrokenFileIsRefusedBeforeAnyRequest() {
    sandbox.write("mine.scm", MODULE + "\n  (oops");
    assertThat(insert("mine.scm", "gear").err()).contains("mine.scm:15:3: expected ')'");
    assertThat(sandbox.read("mine.scm")).isEqualTo(MODULE + "\n  (oops");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void permissionsAndLinksSurviveAndNothingIsLeftBehind() throws IOException {
    sandbox
        .write("real/mine.scm", MODULE)
        .write("real/.mine.scm.lock", "")
        .write("real/.mine.scm.new", "left by a kill");
    Files.setPosixFilePermissions(
        sandbox.path("real/mine.scm"), PosixFilePermissions.fromString("rw-r-----"));
    Files.createSymbolicLink(sandbox.path("link.scm"), Path.of("real/mine.scm"));
    insert("link.scm", "gear").succeeded();
    assertThat(sandbox.path("link.scm")).isSymbolicLink().content().contains("python-gear");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(sandbox.path("real/mine.scm"))))
        .isEqualTo("rw-r-----");
    assertThat(sandbox.path("real").toFile().list()).containsExactly("mine.scm");
  }

  @Test
  void processesAtOnceLoseNothing() throws Exception {
    sandbox.write("mine.scm", MODULE);
    List<Process> processes = new ArrayList<>();
    for (String name : List.of("gear", "axle", "wheelie")) {
      processes.add(sandbox.process(List.of(), "--insert=mine.scm", "pypi", name).start());
    }
    for (Process process : processes) {
      assertThat(process.waitFor()).isZero();
    }
    new Result(0, sandbox.read("mine.scm"), "").matchesGolden("core/inserted.scm");
  }

  @Test
  void aFullDiskLeavesTheFileAsItWas() throws Exception {
    String large = MODULE + ";; padding\n".repeat(30_000);
    sandbox.write("mine.scm", large);
    ProcessBuilder builder = sandbox.process(List.of(), "--insert=mine.scm", "pypi", "gear");
    builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("error: ", "mine.scm: File too large");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(sandbox.read("mine.scm")).isEqualTo(large);
  }

  @Property(seed = "1", tries = 300)
  void everyOtherByteStaysInPlace(
      @ForAll("modules") String text, @ForAll("variables") String variable) {
    Release release =
        Release.builder(
                variable,
                "1",
                Source.archive("https://example.org/x", "1", Sha256.of(new byte[0])),
                "gnu-build-system")
            .licensing(Licensing.of(List.of("expat"), ""))
            .build();
    List<Definition> definitions =
        List.of(
            new Definition(
                variable,
                new PackageName("", variable, List.of()),
                release,
                true,
                List.of(),
                null,
                List.of()));
    UnaryOperator<String> insert =
        before ->
            Insertion.into(
                SchemeFile.parse(before, ""),
                definitions,
                SchemeFile.parse(before, "").style(new Style("license:", "", false)),
                Catalog.of(new Index.Builder().build()));
    String after = insert.apply(text);
    int at = 0;
    for (int i = 0; i < text.length(); i++) {
      at = after.indexOf(text.charAt(i), at) + 1;
      assertThat(at).isPositive();
    }
    List<Sexp> old = SexpReader.read(text).stream().skip(1).map(Syntax::value).toList();
    List<Syntax> forms = SexpReader.read(after);
    assertThat(
            forms.stream()
                .skip(1)
                .filter(form -> !PackageForm.variableOf(form).equals(Optional.of(variable)))
                .map(Syntax::value)
                .toList())
        .isEqualTo(old);
    assertThat(forms).hasSize(old.size() + 2);
    assertThat(
            SchemeFile.parse(after, "").importClauses().stream()
                .map(clause -> SchemeFile.moduleOf(clause.value())))
        .contains("guix packages", "guix licenses", "guix download");
    assertThat(insert.apply(after)).isEqualTo(after);
  }

  @Provide
  Arbitrary<String> variables() {
    return Arbitraries.of("aa", "cc", "mm", "zz");
  }

  @Provide
  Arbitrary<String> modules() {
    Arbitrary<String> header =
        Arbitraries.of(
            "(define-module (m))",
            "(define-module (m) ;c\n)",
            "(define-module (m)\n  #:use-module (guix utils) ;c\n  #:export (x))",
            "(define-module (m) #:use-module ((guix licenses) #:select (gpl3)))",
            "(use-modules (gnu)\n ((guix packages) #:select (package)))");
    Arbitrary<String> piece =
        Arbitraries.of(
            "\n",
            "\n\n",
            "\r\n",
            " ",
            "\t",
            "\f\n",
            "; note (\n",
            ";; note\n",
            "#|\n; block\n|#",
            "#| a\n; |#\n",
            "#;\n; why\n(gone)\n",
            "(define-public b 1)",
            "(define-public k\n \"\n; text\n\")",
            "(define-public y #\\;)",
            "(define (f) 'x)");
    return Combinators.combine(header, piece.list().ofMaxSize(12), Arbitraries.of("", "; end"))
        .as((first, rest, end) -> first + String.join("", rest) + end);
  }
}
