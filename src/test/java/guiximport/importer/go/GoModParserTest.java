package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import guiximport.testing.Fuzz;
import guiximport.text.Data;
import guiximport.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoModParserTest {
  private static GoMod.Coordinate at(String path, String version) {
    return new GoMod.Coordinate(path, version);
  }

  @Test
  void readsEveryDirective() {
    GoMod mod =
        GoModParser.parse(
            """
        // Deprecated: use cog.
        module "example.org/ge\\x61r"
        go 1.90
        toolchain go1.90.1
        godebug (
          panicnil=1
        )
        tool example.org/gen/cmd
        ignore ./web
        exclude example.org/a v1.0.0
        replace `example.org/a` v1.1.0 => "../a b"
        // Broken.
        retract (
          [v1.0.0, v1.0.5]
          v1.1.0 // Leaked.
        )
        require ()
        require(
          example.org/a v1.1.0//indirect; see above
          example.org/b v2.0.0+incompatible // indirectly useful
        )""");
    assertThat(mod)
        .isEqualTo(
            new GoMod(
                "example.org/gear",
                "use cog.",
                "1.90",
                "go1.90.1",
                Map.of("panicnil", "1"),
                List.of(
                    new GoMod.Require(at("example.org/a", "v1.1.0"), true),
                    new GoMod.Require(at("example.org/b", "v2.0.0+incompatible"), false)),
                List.of(at("example.org/a", "v1.0.0")),
                List.of(new GoMod.Replace(at("example.org/a", "v1.1.0"), at("../a b", ""))),
                List.of(
                    new GoMod.Retract("v1.0.0", "v1.0.5", "Broken."),
                    new GoMod.Retract("v1.1.0", "v1.1.0", "Leaked.")),
                List.of("example.org/gen/cmd"),
                List.of("./web"),
                List.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frob a b",
        "require a",
        "require \"a v1.0.0",
        "go one",
        "replace a b",
        "retract [v1.0.0]",
        ")",
        "/* no */",
        "module other",
        "module \"\\q\""
      })
  void aBadLineIsKeptAndCostsNoOther(String line) {
    GoMod mod = GoModParser.parse("module m\r\n" + line + "\r\nrequire a.org/b v1.0.0");
    assertThat(mod.unknown()).containsExactly(new GoMod.Unknown(2, line));
    assertThat(mod.requires()).hasSize(1);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "module ",
        "require ",
        "replace ",
        "retract ",
        "go ",
        "(",
        ")",
        "[",
        "]",
        ",",
        "\n",
        "//",
        "Deprecated:",
        "\"",
        "`",
        "\\",
        "U000",
        " => ",
        "a.b/c ",
        "v1.0.0 ");
  }

  @Property(seed = "1", tries = 200)
  void neverFails(@ForAll("texts") String text) {
    assertThat(GoModParser.parse(text).unknown()).allMatch(line -> line.line() >= 1);
  }

  @Test
  @org.junit.jupiter.api.Tag("shared")
  void agreesWithTheGoCommand() throws IOException {
    Path directory = Path.of("../shared/corpus/files/go.mod");
    assumeTrue(Files.isDirectory(directory));
    List<Path> files;
    try (Stream<Path> all = Files.list(directory)) {
      files = all.filter(file -> file.toString().endsWith(".mod")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Data answer =
          Json.parse(Files.readString(Path.of(file.toString().replaceFirst("mod$", "json"))));
      assertThat(GoModParser.parse(Files.readString(file)))
          .as(file.toString())
          .isEqualTo(
              new GoMod(
                  answer.get("Module", "Path").text(),
                  answer.get("Module", "Deprecated").text(),
                  answer.get("Go").text(),
                  answer.get("Toolchain").text(),
                  answer.get("Godebug").items().stream()
                      .collect(
                          Collectors.toMap(
                              item -> item.get("Key").text(), item -> item.get("Value").text())),
                  each(
                      answer,
                      "Require",
                      item -> new GoMod.Require(coordinate(item), item.get("Indirect").isTrue())),
                  each(answer, "Exclude", GoModParserTest::coordinate),
                  each(
                      answer,
                      "Replace",
                      item ->
                          new GoMod.Replace(
                              coordinate(item.get("Old")), coordinate(item.get("New")))),
                  each(
                      answer,
                      "Retract",
                      item ->
                          new GoMod.Retract(
                              item.get("Low").text(),
                              item.get("High").text(),
                              item.get("Rationale").text())),
                  each(answer, "Tool", item -> item.get("Path").text()),
                  each(answer, "Ignore", item -> item.get("Path").text()),
                  List.of()));
    }
  }

  private static <T> List<T> each(Data answer, String key, Function<Data, T> reader) {
    return answer.get(key).items().stream().map(reader).toList();
  }

  private static GoMod.Coordinate coordinate(Data item) {
    return at(item.get("Path").text(), item.get("Version").text());
  }
}
