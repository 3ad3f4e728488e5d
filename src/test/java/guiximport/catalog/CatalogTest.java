package guiximport.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.importer.pypi.PypiFixture;
import guiximport.model.PackageName;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.text.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  private static final String CHANNEL =
      """
      (define-module (my tools) #:export (python-listed))
      (define-public python-odd-name
        (package (name "python-odd-name") (version "2.0") (source (origin (uri (pypi-uri "Cog_Wheel" version))))))
      (define-public python-belt-3
        (let ((commit "0123456789abcdef") (revision "1"))
          (package (name "python-belt") (version (git-version "3.0" revision commit)))))
      (define-public python-belt python-belt-3)
      (define-public python-belt-next (package (inherit python-belt) (version "4.0")))
      (define-deprecated-package python-old python-odd-name)
      (define python-listed (package (name "python-listed") (version "1")))
      (define python-private (package (name "python-private") (version "1")))
      (define-public python-made (make-variant python-belt))
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Result needing(String requirement, String... options) {
    PypiFixture.plain("gear", "1.0", requirement).publish(sandbox);
    return sandbox
        .run(
            Stream.concat(
                    Stream.of(options),
                    Stream.of("--no-cache", "--module=(demo)", "--format=scheme", "pypi", "gear"))
                .toList())
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "cog.wheel,python-odd-name,true",
    "belt>=3,python-belt,true",
    "old,python-odd-name,true",
    "listed,python-listed,true",
    "made,python-made,true",
    "private,python-private,false"
  })
  void aChannelIsReadForVariablesAliasesAndIdentity(
      String requirement, String variable, boolean found) {
    sandbox
        .guixHas("python-setuptools")
        .write("channel/.guix-channel", "(channel (version 0) (directory \"modules\"))")
        .write("channel/modules/my/tools.scm", CHANNEL);
    Result result = needing(requirement, "-L", "channel");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list " + variable + ")");
    assertThat(result.out().contains("#:use-module (my tools)")).isEqualTo(found);
    assertThat(result.err().isEmpty()).as(result.err()).isEqualTo(found);
  }

  @Test
  void aChannelIsReadAgainWhenItChangesAndABrokenModuleIsSkipped() {
    sandbox
        .env("GUIX_PACKAGE_PATH", "one:two")
        .write("one/broken.scm", "(define-module (broken)")
        .write("two/my/tools.scm", "(define-module (my tools))");
    assertThat(needing("belt").err())
        .contains("skipping " + sandbox.path("one/broken.scm") + ":1:1", "lacks python-belt");
    sandbox.write("two/my/tools.scm", CHANNEL);
    assertThat(needing("belt").err()).doesNotContain("python-belt", "skipping");
  }

  @Test
  void theUsersOwnGuixIsFoundThroughThePath() throws IOException {
    String site = "store/profile/share/guile/site/3.0/";
    sandbox
        .write(site + "guix/packages.scm", "")
        .write(
            site + "gnu/packages/tools.scm", CHANNEL.replace("(my tools)", "(gnu packages tools)"))
        .write("store/command", "");
    sandbox.path("store/command").toFile().setExecutable(true);
    Files.createSymbolicLink(
        Files.createDirectories(sandbox.path("store/profile/bin")).resolve("guix"),
        sandbox.path("store/command"));
    Files.createSymbolicLink(
        Files.createDirectories(sandbox.path("bin")).resolve("guix"),
        sandbox.path("store/profile/bin/guix"));
    sandbox.env("GUIX_IMPORT_PACKAGES", "").env("PATH", sandbox.path("bin").toString());
    assertThat(needing("belt").out()).contains("(gnu packages tools)");
    Files.createSymbolicLink(
        Files.createDirectories(sandbox.path(".config/guix")).resolve("current"),
        sandbox.path("store/profile"));
    sandbox.env("PATH", "");
    assertThat(needing("belt").out()).contains("(gnu packages tools)");
  }

  @Test
  void thePublishedListIsTheLastResort() {
    sandbox.env("GUIX_IMPORT_PACKAGES", "");
    Result without = needing("belt");
    assertThat(without.err().lines().filter(line -> line.contains("warning")))
        .singleElement()
        .asString()
        .contains("cannot tell what Guix has");
    assertThat(without.field("propagated-inputs")).isEqualTo("(list python-belt)");
    sandbox.serve(
        "https://guix.gnu.org/packages.json",
        Packed.gzip(
            "[{\"name\":\"belt\",\"version\":\"1\",\"location\":\"gnu/packages/x.scm:1\",\"source\":{\"urls\":[\"https://files.pythonhosted.org/packages/source/b/Belt/Belt-1.tar.gz\"]}},{\"name\":\"bare\"}]"
                .getBytes(UTF_8)));
    assertThat(needing("belt").out()).contains("(list belt)", "(gnu packages x)");
  }

  @Test
  void theOutputOfGuixPackageServesAsAList() {
    sandbox
        .write(
            "list",
            "python-belt   \t1.0 \tout\tgnu/packages/x.scm:3:2\r\npython-belt\t2.0\tout,doc\tgnu/packages/y.scm:9:2\r\n")
        .write("wrong", "python-belt\n");
    assertThat(needing("belt>=2", "--packages=list").out()).contains("(gnu packages y)");
    assertThat(sandbox.run("--packages=wrong", "pypi", "gear").err())
        .contains("wrong:1:1: expected packages.json")
        .hasLineCount(1);
    assertThat(sandbox.run("--packages=absent", "pypi", "gear").err())
        .contains("absent: no such file")
        .hasLineCount(1);
  }

  @Test
  void aDamagedIndexIsRebuilt() throws IOException {
    sandbox.guixHas("python-setuptools", "python-belt");
    Result first = needing("belt");
    try (Stream<Path> indexes = Files.list(sandbox.path(".cache/guix-import/catalogs"))) {
      for (Path index : indexes.toList()) {
        Files.writeString(index, Files.readString(index).replace("belt", "melt"));
      }
    }
    assertThat(needing("belt")).isEqualTo(first);
  }

  @Property(seed = "1", tries = 50)
  void anIndexFindsExactlyWhatWasAdded(
      @ForAll Set<@StringLength(max = 3) @Chars({'a', 'b', '-', 'é'}) String> names,
      @ForAll @StringLength(max = 3) @Chars({'a', 'b', '-', 'é'}) String probe) {
    Index.Builder builder = new Index.Builder();
    names.forEach(name -> builder.add(new Entry(name, name, "1", "m", "")));
    assertThat(builder.build().find(Index.NAME + probe))
        .extracting(Entry::name)
        .containsExactlyElementsOf(names.contains(probe) ? List.of(probe) : List.of());
  }

  @Test
  void aPulledProfileKeepsItsChannelsThoughItsBinIsALink() throws IOException {
    for (String root : List.of("store/bare/", "store/profile/")) {
      sandbox
          .write(root + "share/guile/site/3.0/guix/packages.scm", "")
          .write(root + "share/guile/site/3.0/gnu/packages/base.scm", "");
    }
    sandbox
        .write("store/profile/share/guile/site/3.0/my/tools.scm", CHANNEL)
        .write("store/bare/bin/guix", "")
        .path("store/bare/bin/guix")
        .toFile()
        .setExecutable(true);
    Files.createSymbolicLink(sandbox.path("store/profile/bin"), sandbox.path("store/bare/bin"));
    sandbox
        .env("GUIX_IMPORT_PACKAGES", "")
        .env("PATH", sandbox.path("store/profile/bin").toString());
    assertThat(needing("belt").out()).contains("(my tools)");
  }

  @Test
  void underPreInstEnvTheCheckoutIsTheCatalog() {
    sandbox
        .write("src/guix/packages.scm", "")
        .write("src/gnu/packages/tools.scm", CHANNEL)
        .write("src/scripts/guix", "")
        .path("src/scripts/guix")
        .toFile()
        .setExecutable(true);
    sandbox.env("GUIX_IMPORT_PACKAGES", "").env("PATH", sandbox.path("src/scripts").toString());
    assertThat(needing("belt").out()).contains("(my tools)");
    sandbox
        .env("PATH", "")
        .env("GUIX_UNINSTALLED", "1")
        .env("GUILE_LOAD_PATH", sandbox.path("build") + ":" + sandbox.path("src"));
    assertThat(needing("belt").out()).contains("(my tools)");
  }

  private Catalog listing(String... entries) {
    sandbox.write(
        "list.json",
        Stream.of(entries)
            .map(
                entry ->
                    "{\"variable_name\":\"%s\",\"name\":\"%s\",\"version\":\"%s\",\"location\":\"gnu/packages/golang-xyz.scm:1\"}"
                        .formatted((Object[]) entry.split(" ")))
            .collect(joining(",", "[", "]")));
    return Catalog.of(PackageList.read(sandbox.path("list.json"), "list.json").build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"go", "go-1.24"})
  void theDefaultVersionIsTheSameUnderEitherVariable(String listed) {
    Catalog catalog = listing(listed + " go 1.24.13", "go-1.26 go 1.26.1");
    assertThat(Stream.of(catalog.find("go").orElseThrow(), catalog.named("go").get(0)))
        .allSatisfy(
            entry -> assertThat(entry.variable() + " " + entry.version()).isEqualTo("go 1.24.13"));
    assertThat(catalog.find("go-1.24")).map(Entry::version).contains("1.24.13");
  }

  @ParameterizedTest
  @CsvSource({
    "pypi,python-,Cog6,python-cog-6",
    "pypi,python-,cog.wheel.clib,python-cog.wheel.clib",
    "go,go-,example.org/ann-/seed,go-example-org-ann--seed"
  })
  void punctuationDoesNotHideAPackage(
      String ecosystem, String prefix, String upstream, String name) {
    assertThat(
            listing(name + " " + name + " 1")
                .find(PackageName.prefixed(ecosystem, prefix, upstream)))
        .map(Entry::variable)
        .contains(name);
  }

  @Test
  void aHiddenLibraryCountsWhereItsModuleIsListed() {
    String hidden =
        Table.pairs(Catalog.class, "hidden.tsv").entrySet().stream()
            .filter(row -> row.getValue().endsWith("golang-xyz"))
            .findFirst()
            .orElseThrow()
            .getKey();
    assertThat(listing("a a 1").find(hidden)).isPresent();
    assertThat(listing().find(hidden)).isEmpty();
  }

  @Test
  void anEmptyListIsAnError() {
    PypiFixture.plain("gear", "1.0").publish(sandbox);
    Result result = sandbox.write("empty", "\n").run("--packages=empty", "pypi", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("found an empty file");
  }

  @Test
  void yesterdaysIndexServesWhenTheListCannotBeHad() throws IOException {
    sandbox
        .env("GUIX_IMPORT_PACKAGES", "")
        .serve(
            "https://guix.gnu.org/packages.json",
            "[{\"name\":\"python-belt\",\"version\":\"1\",\"location\":\"gnu/packages/x.scm:1\"}]");
    needing("belt");
    try (Stream<Path> indexes = Files.list(sandbox.path(".cache/guix-import/catalogs"))) {
      for (Path index : indexes.toList()) {
        Files.writeString(index, Files.readString(index).replaceFirst("\t\\d+\n", "\t1\n"));
      }
    }
    sandbox
        .server()
        .stubFor(WireMock.get("/guix.gnu.org/packages.json").willReturn(WireMock.status(502)));
    Result result = needing("belt");
    assertThat(result.out()).contains("(gnu packages x)");
    assertThat(result.err()).contains("an earlier day's list", "502");
  }

  @Test
  void anIndexOfTheFirstFormatIsRebuilt() throws IOException {
    Result first = needing("belt");
    try (Stream<Path> indexes = Files.list(sandbox.path(".cache/guix-import/catalogs"))) {
      for (Path index : indexes.toList()) {
        Files.writeString(index, Files.readString(index).replace("catalog 2", "catalog 1"));
      }
    }
    assertThat(needing("belt")).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "cog,cog,https://www.example.org/cog/,true",
    "cog,python-pycog,https://example.org/cog,true",
    "cog,cog,https://stranger.example,false",
    "opencv-python,opencv,https://stranger.example,true"
  })
  void aHomePageTellsAPackageFromItsNamesake(
      String upstream, String name, String homePage, boolean found) {
    PypiFixture.plain(upstream, "1.0").publish(sandbox);
    sandbox.write(
        "list.json",
        "[{\"name\":\"%s\",\"homepage\":\"%s\",\"location\":\"gnu/packages/x.scm:1\"}]"
            .formatted(name, homePage));
    assertThat(needing(upstream, "--packages=list.json").field("propagated-inputs"))
        .isEqualTo("(list " + (found ? name : "python-" + upstream) + ")");
  }
}
