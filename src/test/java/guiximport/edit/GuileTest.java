package guiximport.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.print.PackageWriter;
import guiximport.print.Style;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever upstream writes, the real Guile reads back the same strings and valid Texinfo. */
class GuileTest {
  private static final List<String> PIECES =
      List.of(
          "Frob",
          "turns knobs",
          "is a tool for",
          " ",
          " ",
          ". ",
          ", ",
          "\"",
          "\\",
          "@",
          "{",
          "}",
          "@code{x}",
          "`",
          "`a,b`",
          "'it'",
          "camelCase",
          "f()",
          "\n",
          "\n\n",
          "\r",
          "\t",
          "\0",
          "\033[2J",
          "é",
          "😀",
          "\ud800",
          "\u2028",
          ")",
          "(",
          ";",
          "#;",
          "|#",
          "}#",
          "#{",
          "https://example.org/a,b@c",
          "@c comment",
          "--",
          "1e3",
          ".");
  private static final String SCRIPT =
      """
      (use-modules (texinfo) (ice-9 match))
      (define (show text)
        (display (string-join (map (compose number->string char->integer) (string->list text)) " "))
        (newline))
      (define (walk form)
        (match form
          (((or 'synopsis 'description) (? string? text)) (texi-fragment->stexi text) (show text))
          ((head . tail) (walk head) (walk tail))
          ((? string?) (show form))
          ((? symbol?) (show (symbol->string form)))
          (_ #t)))
      (call-with-input-file "out.scm"
        (lambda (port)
          (let loop ((form (read port)))
            (unless (eof-object? form) (walk form) (loop (read port)))))
        #:encoding "UTF-8")
      """;

  @TempDir Path directory;

  @Test
  void guileAgreesOnEveryStringAndSymbol() throws IOException {
    Programs.assume("guile");
    Random random = new Random(1);
    Supplier<String> text =
        () ->
            Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                .limit(1 + random.nextInt(14))
                .collect(joining());
    List<Sexp> forms = Stream.generate(() -> definition(text)).limit(400).toList();
    Files.writeString(
        directory.resolve("out.scm"), forms.stream().map(Printer::print).collect(joining("\n")));
    List<String> expected = new ArrayList<>();
    forms.forEach(
        form ->
            form.walk(
                part -> {
                  String atom =
                      part instanceof Sexp.Text string
                          ? string.value()
                          : part instanceof Sexp.Symbol symbol
                                  && !symbol.name().matches("synopsis|description")
                              ? symbol.name()
                              : null;
                  if (atom != null) {
                    expected.add(
                        atom.codePoints()
                            .map(c -> c == 0xd800 ? 0xfffd : c)
                            .mapToObj(Integer::toString)
                            .collect(joining(" ")));
                  }
                }));
    assertThat(Programs.run(directory, "guile", "--no-auto-compile", "-c", SCRIPT).lines())
        .containsExactlyElementsOf(expected);
  }

  private static Sexp definition(Supplier<String> text) {
    Release release =
        Release.builder(
                "gear",
                text.get(),
                Source.archive(text.get(), "1", Sha256.of(new byte[0])),
                "gnu-build-system")
            .texts(
                Prose.about("gear")
                    .summary(text.get())
                    .document(Markup.MARKDOWN, text.get())
                    .description(text.get())
                    .texts())
            .comment("license", text.get())
            .build();
    Input input =
        new Input(
            Dependency.system("x", Role.RUN, ""),
            text.get(),
            "",
            "",
            "",
            Input.Status.PACKAGED,
            null);
    return PackageWriter.form(
        new Definition(
            text.get(),
            new PackageName("", text.get(), List.of()),
            release,
            true,
            List.of(input),
            text.get(),
            release.notes()),
        new Style("license:", "", false));
  }
}
