package guiximport.importer.nix;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.importer.ImporterContract;
import guiximport.testing.GitFixture;
import guiximport.testing.Programs;
import guiximport.testing.Result;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NixContractTest extends ImporterContract {
  private static final String HEX =
      "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
  private static final String BASE32 = "0mdqa9w1p6cmli6976v4wi0sw9r4p5prkj7lzfd1877wk11c9c73";
  private static final String SOURCE =
      "src = { urls = [ \"https://example.org/a.tar.gz\" ]; outputHash = \"" + HEX + "\"; };";

  @BeforeEach
  void findNix() {
    Programs.assume("nix-instantiate");
    sandbox.env("PATH", System.getenv("PATH"));
  }

  @Override
  protected void publish(List<Fake> packages) {
    sandbox.write(
        "nixpkgs/default.nix",
        packages.stream()
            .map(
                fake ->
                    "%s = { name = \"%1$s-%s\"; %s %s };"
                        .formatted(
                            fake.name(),
                            fake.version(),
                            SOURCE,
                            fake.sparse()
                                ? ""
                                : "meta = { description = ''%s''; homepage = https://example.org; license = \"MIT\"; };"
                                    .formatted(fake.text())))
            .collect(joining("\n", "{ }: {", "}")));
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("nix", "nixpkgs", name);
  }

  @Override
  protected String variable(String name) {
    return name;
  }

  @Override
  protected Set<Ability> abilities() {
    return EnumSet.noneOf(Ability.class);
  }

  private Result with(String attributes) {
    return sandbox
        .write(
            "nixpkgs/default.nix",
            "{ config ? { } }: { set.\"a.é\" = { name = \"gear-1.2\"; } // { "
                + attributes
                + " }; }")
        .run("nix", "nixpkgs", "set.\"a.é\"");
  }

  @Test
  void translatesADerivation() {
    sandbox
        .guixHas("zlib", "libx11", "python-six")
        .serve(
            "https://github.com/acme/gear", new GitFixture().commit(Map.of("a", "b")).tag("v1.2"));
    with("""
        pname = "gear"; version = "1.2"; weight = 1.5; broken = throw "never looked at";
        src = { urls = [ "https://github.com/acme/gear/archive/v1.2.tar.gz" ]; outputHashMode = "recursive"; outputHash = "%s"; };
        nativeBuildInputs = [ { name = "cmake-3.30"; } { name = "pkg-config-wrapper-0.29"; } { name = "make-shell-wrapper-hook"; } ];
        buildInputs = [ null [ { name = "zlib-1.3"; } ] { name = "libX11-1.8"; pname = "libX11"; } { name = "rare-1"; } ];
        propagatedBuildInputs = [ { name = "python3.12-six-1.16"; pname = "six"; } ];
        cmakeFlags = [ "-DFAST=ON" "-DZ=/nix/store/z" ]; patches = [ ./a.patch ];
        meta = {
          homepage = [ "https://example.org/gear" ]; description = "A knob turner."; longDescription = "Gear turns `knobs` of any size.";
          license = [ { spdxId = "MIT"; } { shortName = "lgpl21Plus"; } ];
        };
        """
            .formatted(HEX))
        .matchesGolden("nix/gear.scm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      urls = [ "mirror://savannah/g/g-1.2.tgz" ]; outputHash = "sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";|"mirror://savannah/g/g-" version ".tgz"
      urls = [ "https://example.org/empty" ]; outputHashAlgo = "md5"; outputHash = "d41d8cd98f00b204e9800998ecf8427e";|url-fetch
      urls = [ "https://example.org/empty" ]; outputHashMode = "recursive"; outputHash = "1111111111111111111111111111111111111111111111111111";|url-fetch
      url = "https://example.org/g"; rev = "refs/tags/1.2"; fetchSubmodules = true; outputHashMode = "recursive"; outputHash = "HASH";|(commit version) (recursive? #t)
      urls = [ "https://github.com/acme/gone/archive/v1.2.tar.gz" ]; outputHashMode = "recursive"; outputHash = "HASH";|git-fetch
      """)
  void everyKindOfSourceGetsTheHashThatGuixChecks(String source, String expected) {
    sandbox.serve("https://example.org/empty", "");
    assertThat(with("src = { " + source.replace("HASH", BASE32) + " };").field("source"))
        .contains(expected, BASE32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "src = ./.;"})
  void aSourceWithoutAnAddressIsLeftToTheUser(String source) {
    Result result = with(source);
    assertThat(result.field("source")).isEqualTo("#f");
    assertThat(result.err()).contains("please write the source");
  }

  @Test
  void aGnuPackageGetsTheCanonicalTexts() {
    sandbox.serve(
        "https://web.cvs.savannah.gnu.org/viewvc/*checkout*/www/www/prep/gnumaint/rec/gnupackages.rec",
        "package: gear\ndoc_summary: The canonical gear");
    assertThat(
            with(SOURCE
                    + "meta = { homepage = http://gnu.org/software/gear/; description = \"Other\"; };")
                .text("synopsis"))
        .isEqualTo("The canonical gear");
  }

  @Test
  void anAttributeIsNeverCode() {
    publish(List.of(Fake.of("gear")));
    assertThat(sandbox.run("nix", "nixpkgs", "${abort \"ran\"}").err())
        .contains("no package named")
        .doesNotContain("failed");
  }

  @Test
  void evaluationDownloadsNothing() {
    sandbox.serve("https://example.org/name", "gear-1");
    Result result =
        with(
            "name = builtins.readFile (builtins.fetchurl \""
                + sandbox.address()
                + "/example.org/name\");");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("restricted mode");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void withoutNixThereIsAHint() {
    publish(List.of(Fake.of("gear")));
    assertThat(sandbox.env("PATH", "").run("nix", "nixpkgs", "gear").err())
        .contains("nix-instantiate is not on the PATH", "guix shell nix");
  }

  @ParameterizedTest
  @CsvSource({"'',inputs", "depsBuildBuild = [ ];,native-inputs"})
  void onlyOldTreesMergeTheirInputs(String sign, String field) {
    sandbox.guixHas("frobnicator");
    assertThat(
            with(SOURCE
                    + sign
                    + "propagatedNativeBuildInputs = [ ]; nativeBuildInputs = [ { name = \"frobnicator-1\"; } ];")
                .field(field))
        .isEqualTo("(list frobnicator)");
  }

  @Test
  void theHookOfPytestStandsForIt() {
    sandbox.guixHas("python-pytest");
    assertThat(
            with(SOURCE + "nativeBuildInputs = [ { name = \"pytest-check-hook\"; } ];")
                .field("native-inputs"))
        .isEqualTo("(list python-pytest)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "gitRepoUrl = \"https://git.example.org/a/b/c.d.git\";"})
  void gitLabsArchiveStandsForItsRepository(String stated) {
    sandbox.serve(
        "https://git.example.org/a/b/c.d.git",
        new GitFixture().commit(Map.of("a", "b")).tag("v1.2"));
    assertThat(
            with("src = { urls = [ \"https://git.example.org/api/v4/projects/a%2Fb%2Fc%2Ed/repository/archive.tar.gz?sha=refs%2Ftags%2Fv1.2\" ]; outputHashMode = \"recursive\"; outputHash = \""
                    + HEX
                    + "\"; "
                    + stated
                    + " };")
                .field("source"))
        .contains("\"https://git.example.org/a/b/c.d.git\"", "(string-append \"v\" version)")
        .doesNotContain(BASE32);
  }

  @ParameterizedTest
  @CsvSource({"postCheckout = \"rm a\";,postCheckout", "fetchLFS = true;,Git LFS"})
  void theHashOfAChangedCheckoutIsNotKept(String change, String warning) {
    sandbox.serve("https://example.org/g", new GitFixture().commit(Map.of("a", "b")).tag("1.2"));
    Result result =
        with(
            "src = { url = \"https://example.org/g\"; rev = \"1.2\"; fetchSubmodules = false; outputHashMode = \"recursive\"; outputHash = \""
                + HEX
                + "\"; "
                + change
                + " };");
    assertThat(result.field("source")).contains("git-fetch").doesNotContain(BASE32);
    assertThat(result.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { operator = "AND"; licenses = [ mit { operator = "OR"; licenses = [ gpl mit ]; } ]; }|(list license:expat license:gpl2)
      { operator = "OR"; licenses = [ mit { shortName = "unfree"; free = false; } ]; }|license:expat
      { operator = "WITH"; license = gpl; exception = { spdxId = "Classpath-exception-2.0"; }; }|license:gpl2
      { operator = "+"; license = gpl; }|license:gpl2+
      [ { shortName = "artistic1"; } { shortName = "gpl1Plus"; } ]|license:perl-license
      """)
  void compoundLicencesAreRead(String license, String expected) {
    assertThat(
            with(SOURCE
                    + "meta.license = let mit = { spdxId = \"MIT\"; }; gpl = { spdxId = \"GPL-2.0-only\"; }; in "
                    + license
                    + ";")
                .field("license"))
        .isEqualTo(expected);
  }

  @Test
  void savannahIsOptional() {
    sandbox
        .server()
        .stubFor(
            WireMock.get(WireMock.urlPathMatching(".*savannah.*"))
                .atPriority(1)
                .willReturn(WireMock.serviceUnavailable()));
    Result result =
        with(
            SOURCE
                + "meta = { homepage = http://gnu.org/software/gear/; description = \"Other\"; };");
    assertThat(result.text("synopsis")).isEqualTo("Other");
    assertThat(result.err()).containsOnlyOnce("Savannah");
  }
}
