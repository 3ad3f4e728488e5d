package guiximport.importer.gnu;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.cli.Cli;
import guiximport.cli.World;
import guiximport.importer.Host;
import guiximport.importer.ImporterContract;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GnuContractTest extends ImporterContract {
  private static final String RECORDS =
      "https://web.cvs.savannah.gnu.org/viewvc/*checkout*/www/www/prep/gnumaint/rec/";
  private static final String SERVER = "https://ftp.gnu.org/gnu/";
  private static final String KEYRING = SERVER + "gnu-keyring.gpg";
  private static final String ARCHIVE = SERVER + "gear/gear-1.2.3.tar.gz";
  private static final Maintainer MAINTAINER = new Maintainer("one");
  private static final Maintainer STRANGER = new Maintainer("two");
  private static final Map<String, String> FILES =
      Map.of(
          "COPYING", "GNU GENERAL PUBLIC LICENSE Version 3, 29 June 2007",
          "src/gear.c",
              "under the terms of the GNU General Public License, either version 3, or any later version.",
          "configure.ac",
              "PKG_CHECK_MODULES([Z], [zlib >= 1.2])\nAC_CHECK_LIB([gmp], [f])\nAC_PATH_PROG([M], [makeinfo])\n");

  @Override
  protected void publish(List<Fake> packages) {
    sandbox.guixHas("zlib", "texinfo").serve(KEYRING, MAINTAINER.certificate());
    Map<String, String> listings = new HashMap<>();
    for (Fake fake : packages) {
      String file = fake.name() + "-" + fake.version() + ".tar.gz";
      sandbox.serve(
          SERVER + fake.name() + "/", listings.merge(fake.name(), link(file), String::concat));
      MAINTAINER.release(
          sandbox,
          SERVER + fake.name() + "/" + file,
          Packed.tarGz(fake.name() + fake.version(), fake.sparse() ? Map.of("NEWS", "") : FILES));
    }
    sandbox.serve(
        RECORDS + "gnupackages.rec",
        packages.stream()
            .map(fake -> "package: " + fake.name() + "\ndoc_summary: " + fake.text() + "\n")
            .collect(joining("\n")));
  }

  private static String link(String file) {
    return "<a href=\"" + file + "\">" + file + "</a>\n";
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("gnu", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return name;
  }

  @Override
  protected Set<Ability> abilities() {
    return EnumSet.complementOf(EnumSet.of(Ability.RECURSION));
  }

  private String failure(String... arguments) {
    Result result = sandbox.freshCache().run(arguments);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    return result.err();
  }

  @Test
  void followsTheRecordIntoAVersionsDirectory() {
    publish(List.of());
    sandbox
        .serve(
            RECORDS + "gnupackages.rec",
            "package: gear\ndoc_summary: A knob turner\ndoc_url: /software/gear/manual/\ndownload_url: ftp://ftp.gnu.org/pub/gnu/tools\n")
        .serve(
            RECORDS + "pkgblurbs.rec",
            "package: gear\nblurb: GNU Gear turns camelCase knobs.\n+ It has @code{turn}.\n")
        .serve(SERVER + "tools/", link("gear-1.9/") + link("gear-1.10/") + link("gear-2.0/"))
        .serve(SERVER + "tools/gear-1.10/", link("gear-1.10.tgz"));
    MAINTAINER.release(
        sandbox, SERVER + "tools/gear-1.10/gear-1.10.tgz", Packed.tarGz("gear", FILES));
    sandbox.run("gnu", "gear").matchesGolden("gnu/gear.scm");
  }

  @Test
  void anLzipReleaseNeedsLzipToUnpack() {
    publish(List.of());
    sandbox.guixHas("lzip").serve(SERVER + "gear/", link("gear-1.tar.lz"));
    MAINTAINER.release(
        sandbox, SERVER + "gear/gear-1.tar.lz", Packed.tar("gear", Map.of("NEWS", "")));
    assertThat(sandbox.run("gnu", "gear").field("native-inputs")).isEqualTo("(list lzip)");
  }

  @Test
  void aChangedArchiveIsRefusedAndNotKept() {
    publish(List.of(Fake.of("gear")));
    sandbox.serve(ARCHIVE, Packed.tarGz("other", FILES));
    assertThat(failure("gnu", "gear")).contains("bad signature", MAINTAINER.fingerprint());
    publish(List.of(Fake.of("gear")));
    sandbox.run("gnu", "gear").succeeded();
  }

  @Test
  void aMissingOrUnreadableSignatureIsRefused() {
    publish(List.of(Fake.of("gear")));
    sandbox.serve(ARCHIVE + ".sig", "<html>");
    assertThat(failure("gnu", "gear")).contains("expected a detached OpenPGP signature");
    sandbox.serve(SERVER + "gear/", link("gear-2.tar.gz"));
    assertThat(failure("gnu", "gear")).contains("gear-2.tar.gz.sig is missing");
  }

  @Test
  void aRevokedKeyIsRefused() {
    publish(List.of(Fake.of("gear")));
    sandbox.serve(KEYRING, MAINTAINER.revokedCertificate());
    assertThat(failure("gnu", "gear")).contains("revoked key " + MAINTAINER.fingerprint());
  }

  @Test
  void aSubkeyCountsOnlyOnItsPrimaryKeysWord() {
    publish(List.of(Fake.of("gear")));
    sandbox.serve(KEYRING, STRANGER.certificateWith(MAINTAINER, STRANGER));
    assertThat(sandbox.run("gnu", "-v", "gear").succeeded().err())
        .contains("good signature by " + STRANGER.fingerprint());
    sandbox.serve(KEYRING, STRANGER.certificateWith(MAINTAINER, MAINTAINER));
    assertThat(failure("gnu", "gear")).contains(MAINTAINER.keyId(), "neither in the GNU keyring");
  }

  private void signByAKeyThatOnlyAServerHas() {
    publish(List.of(Fake.of("gear")));
    STRANGER.release(sandbox, ARCHIVE, Packed.tarGz("gear", FILES));
    sandbox.serve(
        "https://keys.openpgp.org/vks/v1/by-keyid/" + STRANGER.keyId(), STRANGER.certificate());
  }

  @ParameterizedTest
  @CsvSource({"auto,0", "always,0", "never,1", "interactive,1"})
  void withoutATerminalThePolicyDecides(String policy, int status) {
    signByAKeyThatOnlyAServerHas();
    Result result = sandbox.run("gnu", "--key-download=" + policy, "gear");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(STRANGER.keyId(), "not in the GNU keyring");
  }

  @ParameterizedTest
  @CsvSource({"true,0", "false,1"})
  void atATerminalTheUserDecides(boolean answer, int status) {
    signByAKeyThatOnlyAServerHas();
    World usual = sandbox.world(new ByteArrayOutputStream(), new ByteArrayOutputStream(), false);
    List<String> questions = new ArrayList<>();
    Host host =
        new Host(
            usual.host().environment(),
            usual.host().directory(),
            usual.host().input(),
            question -> questions.add(question) && answer);
    assertThat(
            Cli.run(
                new World(host, usual.out(), usual.err(), false, false, Sandbox.BRISK),
                List.of("gnu", "gear")))
        .isEqualTo(status);
    assertThat(questions).singleElement().asString().contains(STRANGER.keyId());
  }

  @Test
  void savannahIsOptional() {
    publish(List.of(Fake.of("gear")));
    down("https://web.cvs.savannah.gnu.org/");
    assertThat(sandbox.run("gnu", "gear").succeeded().err())
        .containsOnlyOnce("Savannah")
        .doesNotContain("no record");
    assertThat(failure("gnu", "cog")).contains("no release is listed");
  }

  @Test
  void aDeadAddressInTheRecordGivesWayToTheUsualOne() {
    publish(List.of(Fake.of("gear")));
    sandbox.serve(
        RECORDS + "gnupackages.rec", "package: gear\ndownload_url: https://example.org/gear/\n");
    down("https://example.org/");
    assertThat(sandbox.run("gnu", "gear").succeeded().err())
        .contains("example.org/gear/ could not be reached");
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://ftpmirror.gnu.org/gnu/", "https://mirrors.kernel.org/gnu/"})
  void aMirrorStandsInForTheServer(String mirror) {
    down(SERVER);
    sandbox
        .serve(mirror + "gnu-keyring.gpg", MAINTAINER.certificate())
        .serve(mirror + "gear/", link("gear-1.tar.gz"));
    MAINTAINER.release(sandbox, mirror + "gear/gear-1.tar.gz", Packed.tarGz("gear", FILES));
    Result result = sandbox.run("gnu", "gear");
    assertThat(result.field("source")).contains("mirror://gnu/gear/gear-");
    assertThat(result.err()).containsOnlyOnce("taken from " + mirror);
    sandbox.serve(mirror + "gear/gear-1.tar.gz", Packed.tarGz("other", FILES));
    assertThat(failure("gnu", "gear")).contains("bad signature");
  }

  @Test
  void oneKeyServerIsEnough() {
    signByAKeyThatOnlyAServerHas();
    down("https://keyserver.ubuntu.com/");
    assertThat(sandbox.run("gnu", "gear").succeeded().err())
        .contains("keyserver.ubuntu.com could not be asked");
  }

  private void down(String url) {
    sandbox
        .server()
        .stubFor(
            WireMock.get(WireMock.urlPathMatching(Pattern.quote(Sandbox.pathOf(url)) + ".*"))
                .atPriority(1)
                .willReturn(WireMock.serviceUnavailable()));
  }
}
