package guiximport.importer.texlive;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.source.Nar;
import guiximport.testing.Programs;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TexliveCommandTest {
  private static final String DATABASE =
      """
      name collection-gears
      shortdesc Packages for gears
      depend Gear_box
      depend texlive.infra
      depend hyphen-base
      depend hyphen-welsh

      name Gear_box
      shortdesc Draw gearboxes
      longdesc The package provides \\gear{teeth}, which draws a ``gear''
      longdesc of any size.
      depend Gear_box.ARCH
      execute AddFormat name=gearfmt engine=pdftex
      docfiles size=1
       texmf-dist/doc/man/man1/gear.1 details="Manual"
      runfiles size=3
       RELOC/fonts/gear/gear.mf
       RELOC/fonts/gear/tfm/gear.tfm
       texmf-dist/scripts/gear/gear.pl
       tlpkg/tlpostcode/gear.pl
      catalogue gearbox
      catalogue-license lppl1.3c ofl

      name Gear_box.x86_64-linux
      binfiles arch=x86_64-linux size=1
       bin/x86_64-linux/gear
       bin/x86_64-linux/gearfmt
       bin/x86_64-linux/gearc
      """;
  private static final Map<String, String> OWN =
      Map.of(
          "doc/man/man1/gear.1",
          "manual",
          "fonts/gear/gear.mf",
          "mf",
          "fonts/gear/tfm/gear.tfm",
          "tfm",
          "scripts/gear/gear.pl",
          "# $Id$\n");

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private void tag(String version) {
    Map<String, String> files = new HashMap<>(OWN);
    files.put("doc/man/man1/other.1", "of another package");
    TexliveFixture.tag(
        sandbox.guixHas(
            "perl", "texlive-metafont", "texlive-hyphen-complete", "texlive-gear-box-bin"),
        version,
        DATABASE,
        files);
  }

  @Test
  void aCollectionWithItsPackages() {
    tag("2025.2");
    sandbox
        .run("texlive", "-r", "--module=(my tex)", "collection-gears")
        .matchesGolden("texlive/collection.scm");
  }

  @Test
  void theHashIsThatOfThePackagesOwnFilesWithKeywordsUnexpanded() {
    tag("2025.2");
    OWN.forEach((path, text) -> sandbox.write("expected/" + path, text));
    assertThat(sandbox.path("expected/scripts/gear/gear.pl").toFile().setExecutable(true)).isTrue();
    assertThat(sandbox.run("texlive", "gear-box").field("source"))
        .contains(Nar.of(sandbox.path("expected")).base32());
  }

  @Test
  void aPartOfATagHoldsForDependenciesToo() {
    Stream.of("2025.0", "2025.2", "2026.0").forEach(this::tag);
    assertThat(sandbox.run("texlive", "-r", "collection-gears@2025").packages())
        .extracting(form -> form.text("version").orElseThrow())
        .containsExactly("2025.2", "2025.2");
  }

  @Test
  void withoutSubversionThereIsAHint() {
    Result result = sandbox.run("texlive", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no 'svn' program", "guix shell subversion");
  }

  @Test
  void anAbsentRepositoryIsNotAnAbsentPackage() {
    Programs.assume("svn");
    Result result =
        sandbox
            .write("empty/.keep", "")
            .env("PATH", System.getenv("PATH"))
            .run("--mirror=empty", "texlive", "gear");
    assertThat(result.err()).contains("could not get svn://www.tug.org/texlive/tags");
  }
}
