package guiximport.importer.stackage;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.ImporterContract;
import guiximport.importer.hackage.HackageFixture;
import guiximport.testing.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class StackageContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    packages.forEach(new HackageFixture(sandbox)::publish);
    snapshot("lts-20.26", "9.2.8", packages);
  }

  private void snapshot(String name, String ghc, List<Fake> packages) {
    sandbox.serve(
        "https://www.stackage.org/api/v1/snapshot/" + name,
        "{\"snapshot\":{\"ghc\":\"%s\"},\"packages\":%s}"
            .formatted(
                ghc,
                packages.stream()
                    .map(
                        fake ->
                            "{\"name\":\"%s\",\"version\":\"%s\"}"
                                .formatted(fake.name(), fake.version()))
                    .toList()));
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("stackage", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "ghc-" + name;
  }

  @Test
  void aSnapshotDecidesVersionsAndTheCompiler() {
    new HackageFixture(sandbox)
        .publish("cog", "1.2.3", "")
        .publish("cog", "9", "")
        .publish(
            "Gear",
            "1.2.3",
            "library\n  build-depends: Cabal-syntax\n  if impl(ghc >= 9.6)\n    build-depends: cog\n  else\n    build-depends: belt");
    snapshot("nightly-2026-01-01", "9.6.6", List.of(Fake.of("Gear"), Fake.of("cog")));
    sandbox.serve(
        "https://www.stackage.org/download/snapshots.json", "{\"nightly\":\"nightly-2026-01-01\"}");
    Result result = sandbox.run("stackage", "-r", "-l", "nightly-2026-01-01", "gear");
    result.matchesGolden("stackage/gear.scm");
    assertThat(result.err()).contains("is for GHC 9.6.6, but Guix builds with 9.2.8");
    assertThat(sandbox.run("stackage", "-r", "--lts-version=nightly", "gear").out())
        .isEqualTo(result.out());
  }

  @Test
  void pinningTakesTheSnapshotsVersionOverGuixs() {
    publish(List.of(Fake.of("gear", "cog"), Fake.of("cog")));
    sandbox.guixHas("ghc-cog@1.0");
    assertThat(sandbox.run("stackage", "--pin-versions", "gear").field("inputs"))
        .isEqualTo("(list ghc-cog-1.2.3)");
  }

  @Test
  void aWrongSnapshotIsNamed() {
    assertThat(sandbox.run("stackage", "-l", "99.1", "gear").err())
        .contains("no snapshot lts-99.1");
    assertThat(sandbox.run("stackage", "-l", "soon", "gear").status()).isEqualTo(2);
  }
}
