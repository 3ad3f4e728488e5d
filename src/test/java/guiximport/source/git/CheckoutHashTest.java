package guiximport.source.git;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.net.Cache;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.testing.Programs;
import guiximport.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares our hashes with those that nix-hash gives to what the real git checks out. */
class CheckoutHashTest {
  private static final List<String> NAMES =
      List.of(
          "a",
          "a.txt",
          "a-b",
          "a.b",
          "B.txt",
          "run.sh",
          "x.bat",
          "id.c",
          "wide.ps1",
          "data.bin",
          "sp ace.txt",
          "zz");
  private static final List<String> DIRECTORIES =
      List.of("", "", "dir/", "dir.d/", "dir/deep/", "docs/");
  private static final List<String> CONTENTS =
      List.of(
          "",
          "one\ntwo\n",
          "one\r\ntwo\r\n",
          "mixed\r\nends\n",
          "lone\rreturn\n",
          "nul\0byte\n",
          "$Id$ and $Id: old $ and $Id: two words $\n",
          "é\n",
          "no end",
          "\1\2\3\n");
  private static final List<String> RULES =
      List.of(
          "* text=auto",
          "*.bat eol=crlf",
          "* text=auto eol=crlf",
          "*.txt text eol=crlf",
          "*.bin binary",
          "*.c ident",
          "* ident",
          "a* -text",
          "/a eol=crlf",
          "dir/* eol=crlf",
          "dir/** eol=crlf",
          "docs eol=crlf",
          "docs/ eol=crlf",
          "**/deep/*.txt eol=lf",
          "*.sh !eol",
          "\"sp ace.txt\" eol=crlf",
          "[attr]dos text eol=crlf",
          "zz dos",
          "*.ps1 working-tree-encoding=UTF-16LE-BOM",
          "a.b working-tree-encoding=UTF-16 eol=crlf",
          "a-b working-tree-encoding=ISO-8859-1",
          "* export-ignore",
          "[aB].txt -crlf",
          "# * eol=crlf");

  @TempDir Path root;

  @BeforeEach
  void needsTheRealPrograms() {
    Programs.assume("git", "nix-hash");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void generatedRepositoriesHashAsGitChecksThemOut(int seed) throws IOException {
    Random random = new Random(seed);
    Path work = create("work");
    for (int i = 0; i < 40; i++) {
      String content = pick(random, CONTENTS);
      Path file = work.resolve(pick(random, DIRECTORIES) + pick(random, NAMES));
      Files.createDirectories(file.getParent());
      Files.writeString(file, content);
      file.toFile().setExecutable(random.nextInt(4) == 0);
    }
    Programs.run(
        work,
        "sh",
        "-c",
        "ln -s a.txt link; ln -s ../nowhere dangling; for n in '\\303\\251' '\\357\\254\\201' '\\360\\237\\230\\200' '\\351'; do echo x > \"$(printf \"$n\")\"; done");
    // The files are added first, so that the repository holds them unconverted.
    git(work, "add", "-A");
    for (String directory : List.of("", "dir/")) {
      Files.createDirectories(work.resolve(directory));
      Files.writeString(
          work.resolve(directory + ".gitattributes"),
          Stream.generate(() -> pick(random, RULES))
              .limit(directory.isEmpty() ? 7 : 2)
              .collect(joining("\n")));
      git(work, "add", directory + ".gitattributes");
    }
    git(work, "commit", "-qm", "one");
    git(work, "tag", "-am", "release", "v1");
    Files.createDirectories(root.resolve("mirror/example.org"));
    git(
        work,
        "bundle",
        "create",
        "-q",
        root.resolve("mirror/example.org/bundled.bundle").toString(),
        "--all");
    git(root, "clone", "-q", "--bare", "work", "mirror/example.org/bare.git");
    String expected = realHash("work");
    for (String name : List.of("bundled", "bare")) {
      assertThat(open(name).checkout("v1").orElseThrow().hash().base32())
          .as(Files.readString(work.resolve(".gitattributes")))
          .isEqualTo(expected);
    }
    assertThat(
            open("bare")
                .checkout(git(work, "rev-parse", "--short=8", "HEAD"))
                .orElseThrow()
                .hash()
                .base32())
        .isEqualTo(expected);
  }

  @Test
  void submodulesAreEmptyUnlessRecursive() throws IOException {
    for (String name : List.of("inner", "middle", "outer")) {
      Path work = create("mirror/example.org/" + name);
      Files.writeString(work.resolve(name + ".txt"), name);
      if (!name.equals("inner")) {
        git(
            work,
            "submodule",
            "add",
            "-q",
            name.equals("outer") ? "../middle" : "../inner",
            "lib/sub");
      }
      git(work, "add", "-A");
      git(work, "commit", "-qm", "one");
    }
    Checkout checkout = open("outer").checkout("HEAD").orElseThrow();
    assertThat(checkout.hash().base32()).isEqualTo(realHash("mirror/example.org/outer"));
    assertThat(checkout.hash(true).base32())
        .isEqualTo(
            realHash("--recurse-submodules", root.resolve("mirror/example.org/outer").toString()))
        .isNotEqualTo(checkout.hash().base32());
  }

  private Path create(String name) throws IOException {
    Path work = Files.createDirectories(root.resolve(name));
    git(work, "init", "-q");
    return work;
  }

  private String realHash(String... cloneArguments) {
    String clone = "clone-" + cloneArguments.length;
    git(
        root,
        Stream.of(List.of("clone", "-q"), List.of(cloneArguments), List.of(clone))
            .flatMap(List::stream)
            .toArray(String[]::new));
    Programs.run(root, "find", clone, "-name", ".git", "-prune", "-exec", "rm", "-rf", "{}", "+");
    return Programs.run(root, "nix-hash", "--type", "sha256", "--base32", clone);
  }

  private Remote open(String name) {
    Http http =
        new Http(
            new Cache(root.resolve("cache"), warning -> {}),
            Mirror.of("mirror", root),
            Http.Policy.USUAL,
            Map.of(),
            Sandbox.BRISK,
            line -> {});
    return new Git(http).open("https://example.org/" + name).orElseThrow();
  }

  private static String git(Path directory, String... arguments) {
    return Programs.run(
        directory,
        Stream.concat(Stream.of("git", "-c", "protocol.file.allow=always"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
