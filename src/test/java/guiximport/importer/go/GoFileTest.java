package guiximport.importer.go;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.source.TreeBuilder;
import guiximport.testing.Fuzz;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoFileTest {
  @Test
  void readsAsFarAsTheFirstDeclaration() {
    assertThat(
            GoFile.parseTop(
                """
        // Copyright Ann.

        //go:build linux

        /*
        Package gear turns knobs.
        */
        package gear // import "example.org/gear"

        // #cgo LDFLAGS: -lz
        import "C"
        import (
          . "a.org/dot"; _ `a.org/raw`
          // "a.org/comment"
          named /* here */ "a.org/named"
        )
        const s = `import "a.org/text"`
        """))
        .isEqualTo(
            new GoFile(
                " linux",
                "\nPackage gear turns knobs.",
                "gear",
                List.of("C", "a.org/dot", "a.org/raw", "a.org/named"),
                List.of("LDFLAGS: -lz"),
                List.of(),
                true,
                GoCode.NONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a_windows.go; ''; false
      a_darwin_arm64_test.go; ''; false
      a_linux_arm64.go; ''; true
      a_wasm.go; ''; false
      windows.go; ''; true
      a.go; //go:build ignore; false
      a.go; //go:build !windows && (unix || js); true
      a.go; //go:build !go1.18; false
      a.go; //go:build amd64 && arm64; false
      a.go; //go:build !amd64; true
      a.go; // +build darwin linux,cgo; true
      a.go; // +build darwin,cgo !linux; false
      """)
  void buildConstraints(String name, String line, boolean built) {
    assertThat(
            BuildConstraints.allow(
                "dir/" + name, GoFile.parse(line + "\n\npackage a").constraint()))
        .isEqualTo(built);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Package gear is a [Knob]~turner.~~Like so:~~  gear.Turn() | Package gear is a `Knob` turner.
      Package gear turns.~~# Use~~Call it.                      | Package gear turns.
      The go-gear package turns knobs.                          | Package go-gear turns knobs.
      Gear is a knob turner.                                    | Gear is a knob turner.
      This file has helpers.                                    | ''
      """)
  void packageComments(String comment, String introduction) {
    assertThat(PackageComment.introduction(comment.replace('~', '\n'), "gear"))
        .isEqualTo(introduction);
  }

  @Test
  void aCommentThatCameWithACopiedFileYieldsToThePackagesOwn() {
    GoFile copied = GoFile.parse("// Package terminal provides helpers.\npackage gear\n");
    GoFile own = GoFile.parse("// Package gear turns knobs.\npackage gear\n");
    assertThat(PackageComment.of(List.of(copied, own))).contains("Package gear turns knobs.");
    assertThat(PackageComment.of(List.of(copied))).contains("Package gear provides helpers.");
  }

  @Test
  void aHugeModuleIsReadInBatchesAndLongTopsInFull() {
    String padding = "// A line of the licence.\n".repeat(400);
    Map<String, String> files =
        new TreeMap<>(Map.of("long.go", padding + "package a\nimport \"a.org/late\"\n"));
    String usual = "package a\nvar x int\n" + padding;
    IntStream.range(0, 17_000).forEach(i -> files.put("p/" + i + ".go", usual));
    ModuleSource source =
        ModuleSource.read(
            selection -> {
              TreeBuilder builder = new TreeBuilder("huge");
              files.forEach(
                  (path, text) ->
                      org.junit.jupiter.api.Assertions.assertDoesNotThrow(
                          () ->
                              builder.file(
                                  path,
                                  selection.bytes(path),
                                  new ByteArrayInputStream(text.getBytes(UTF_8))::readNBytes)));
              return builder.build();
            },
            GoModParser.parse(""));
    assertThat(source.files()).hasSameSizeAs(files);
    assertThat(source.files().get("long.go").imports()).containsExactly("a.org/late");
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "package a\n",
        "import ",
        "(",
        ")",
        "\"a\"",
        "\"",
        "`",
        "//",
        "/*",
        "*/",
        "\n",
        "//go:build ",
        "// +build ",
        "!",
        "&&",
        "||",
        "linux",
        "#cgo ",
        ":",
        "[",
        " ");
  }

  @Property(seed = "1", tries = 200)
  void neverFails(@ForAll("texts") String text) {
    assertThat(GoFile.parse(text).imports().size()).isLessThanOrEqualTo(text.length());
    assertThat(BuildConstraints.allow("a_windows.go", text)).isFalse();
    assertThat(BuildConstraints.allow("a.go", "linux || " + text.replace("&&", ""))).isTrue();
    assertThat(PackageComment.introduction(text, "a")).matches("(?s)|Package .*|(?i:a) is .*");
  }
}
