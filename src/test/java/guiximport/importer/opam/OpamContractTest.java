package guiximport.importer.opam;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.ImporterContract;
import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpamContractTest extends ImporterContract {
  private final Map<String, String> index = new HashMap<>();

  @Override
  protected void publish(List<Fake> packages) {
    for (Fake fake : packages) {
      add(
          fake.name(),
          fake.version(),
          fake.sparse()
              ? ""
              : "license: \"ISC\" synopsis: \"\"\"%s\"\"\" depends: [\"dune\" %s]"
                  .formatted(
                      fake.text(), fake.needs().stream().map(Sandbox::json).collect(joining(" "))));
    }
  }

  /** Adds a release whose source is an archive, unless its fields say otherwise. */
  private void add(String name, String version, String fields) {
    String url = "https://example.org/" + name + "-" + version + ".tgz";
    index.put(
        "packages/%s/%1$s.%s/opam".formatted(name, version),
        "url { src: \"" + url + "\" }\n" + fields);
    sandbox
        .serve(url, Packed.tarGz(name + version, Map.of("pkg/pkg.ml", "")))
        .serve("https://opam.ocaml.org/index.tar.gz", Packed.tarGz("", index));
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("opam", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "ocaml-" + name;
  }

  @Test
  void importsATaggedPackageWithItsSystemLibraries() {
    sandbox
        .guixHas("ocaml-alcotest", "ocaml-belt", "ocaml-cppo", "ocaml-core@0.15.0", "gmp", "sqlite")
        .serve(
            "https://github.com/acme/gear",
            new GitFixture().commit(Map.of("big_gear.opam", "", "other.opam", "")).tag("v1.2"));
    add(
        "conf-database",
        "1",
        "depends: \"conf-pkg-config\" {build} depexts: [[\"db\"] {os = \"macos\"} [\"libsqlite3-dev\"] {os-family = \"debian\"}]");
    add(
        "big_gear",
        "v1.2",
        """
        synopsis: "A knob turner" description: "Big_gear turns `knobs` of any size."
        homepage: "https://example.org/gear" license: "LGPL-2.1-only WITH OCaml-LGPL-linking-exception"
        depends: [
          "ocaml" {>= "4.08"} "dune" {>= "3.0"} "cppo" {build} "core" {>= "v0.15" & < "v0.16"}
          ("pin" | "belt") ("ocaml" {>= "4.10"} | "shim") "conf-gmp" "conf-database" "conf-rare"
          "alcotest" {with-test} "base-bytes" {with-test} "odoc" {with-doc} "win" {os = "win32"} "fmt" {with-dev-setup}
        ]
        depopts: ["lwt"]
        extra-source "f" { src: "https://example.org/f" }
        url { src: "https://github.com/acme/gear/archive/refs/tags/v1.2.tar.gz" }
        """);
    Result result = sandbox.run("opam", "big-gear.1.2");
    result.matchesGolden("opam/gear.scm");
    assertThat(result.err()).contains("conf-rare").doesNotContain("but Guix has");
  }

  @Test
  void takesTheNewestReleaseForGuixsCompiler() {
    Stream.of("1.9", "1.10~beta", "1.10").forEach(version -> add("gear", version, ""));
    add("gear", "2.0", "depends: [\"ocaml\" {>= \"5\"}]");
    add("gear", "3.0", "flags: avoid-version");
    Result result = sandbox.run("opam", "gear");
    assertThat(result.text("version")).isEqualTo("1.10");
    assertThat(result.field("build-system")).isEqualTo("ocaml-build-system");
    assertThat(result.field("arguments")).contains("#:build-flags", "(delete 'configure)");
    assertThat(result.err()).contains("the newest release, 2.0, is not for Guix's OCaml 4.14.1");
    assertThat(sandbox.run("opam", "gear@2.0").succeeded().err()).contains("needs OCaml >= 5");
  }

  @Test
  void theFirstRepositoryThatHasAPackageWins() {
    add("coq-gear", "1", "");
    add("cog", "1", "");
    sandbox
        .write(
            "mine/packages/coq-gear/coq-gear.0.5/opam",
            "depends: \"cog\" url { src: \"https://example.org/coq-gear-1.tgz\" }")
        .serve("https://example.org/repo/index.tar.gz", Packed.tarGz("", Map.of("repo", "")));
    Result result =
        sandbox.run("opam", "-r", "--repo=https://example.org/repo/", "--repo=mine", "coq-gear");
    assertThat(result.variables()).containsExactly("ocaml-cog", "coq-gear");
    assertThat(result.text("version")).isEqualTo("0.5");
    assertThat(sandbox.run("opam", "--repo=nowhere", "cog").status()).isEqualTo(2);
  }

  @Test
  void aWrongChecksumIsRefused() {
    add(
        "gear",
        "1",
        "url { src: \"https://example.org/gear-1.tgz\" checksum: [\"md5="
            + "0".repeat(32)
            + "\"] }");
    Result result = sandbox.run("opam", "gear");
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("0".repeat(32));
  }

  @Test
  void aBoundOnDuneCountsLikeOneOnTheCompiler() {
    sandbox.guixHas("dune@3.10.0");
    add("gear", "1.0", "depends: [\"dune\" {>= \"3.9\"}]");
    add("gear", "2.0", "depends: [\"dune\" {>= \"3.11\"}]");
    Result result = sandbox.run("opam", "gear");
    assertThat(result.text("version")).isEqualTo("1.0");
    assertThat(result.err()).contains("2.0, is not for Guix's Dune 3.10.0");
    assertThat(sandbox.run("opam", "gear@2.0").succeeded().err()).contains("needs Dune >= 3.11");
  }

  @Test
  void topkgGetsItsInstallerAndItsOptions() {
    sandbox.guixHas("opam-installer");
    add(
        "gear",
        "1",
        "build: [[\"ocaml\" \"pkg/pkg.ml\" \"build\" \"--with-lwt\" \"%{lwt:installed}%\" \"--with-unix\" \"%{base-unix:installed}%\"]]");
    Result result = sandbox.run("opam", "gear");
    assertThat(result.field("native-inputs")).isEqualTo("(list opam-installer)");
    assertThat(result.field("arguments"))
        .contains(
            "\"build\" \"--with-lwt\" \"false\" \"--with-unix\" \"true\" \"--tests\" \"true\"");
    assertThat(sandbox.run("opam", "-t", "gear").field("arguments")).doesNotContain("--tests");
  }

  @Test
  void aMirrorServesWhenTheFirstAddressIsDown() {
    sandbox
        .server()
        .stubFor(get(urlMatching("/down.example/.*")).willReturn(aResponse().withStatus(502)));
    add(
        "gear",
        "1",
        "url { src: \"https://down.example/gear-1.tgz\" mirrors: \"https://example.org/gear-1.tgz\" }");
    assertThat(sandbox.run("opam", "gear").succeeded().err()).contains("going on with the mirror");
  }
}
