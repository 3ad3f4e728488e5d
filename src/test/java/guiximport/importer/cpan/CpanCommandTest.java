package guiximport.importer.cpan;

import static guiximport.importer.cpan.CpanFixture.API;
import static guiximport.importer.cpan.CpanFixture.USUAL;
import static guiximport.importer.cpan.CpanFixture.module;
import static guiximport.importer.cpan.CpanFixture.release;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpanCommandTest {
  private static final Map<String, String> CODE = Map.of("Makefile.PL", "");

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @Test
  void phasesRelationshipsAndCoreModules() {
    sandbox.guixHas(
        "perl-cgi",
        "perl-libwww",
        "perl-text-csv-xs",
        "perl-test-simple",
        "perl-module-build",
        "perl-nice",
        "perl-rival",
        "perl-extra",
        "zlib");
    module(sandbox, "LWP::UserAgent", "libwww-perl");
    module(sandbox, "Test::More", "Test-Simple");
    release(
        sandbox,
        "Gear-Box-v1.2.3",
        USUAL,
        Map.of(
            "Build.PL",
            "extra_linker_flags => '-lz'",
            "lib/Gear/Box.xs",
            "",
            "lib/Gear/Box.pm",
            "1;\n\n=head1 SYNOPSIS\n\n  turn();\n\n=head1 DESCRIPTION\n\nThis module drives a L<gearbox|Gear::Manual> through\nC<< $box->turn >>, B<quietly>.\n\n=head2 turn\n\nTurns it.\n\n=cut\n"),
        "runtime requires perl 5.008",
        "runtime requires strict 0",
        "runtime requires CGI 0",
        "test requires CGI 0",
        "runtime requires LWP::UserAgent 6",
        "runtime requires Text::CSV_XS 0",
        "runtime requires List::Util 1.45",
        "test requires Test::More 9",
        "test requires Test::Pod 0",
        "runtime recommends Nice 0",
        "runtime recommends Ghost 0",
        "runtime suggests Extra 0",
        "runtime conflicts Rival 0",
        "develop requires Extra 0");
    sandbox.run("cpan", "Gear::Box").matchesGolden("cpan/gear-box.scm");
  }

  @Test
  void anyModuleNamesItsDistribution() {
    release(sandbox, "gears-perl-1.0", USUAL, CODE);
    module(sandbox, "Gear::Tooth", "gears-perl");
    module(sandbox, "strict", "perl");
    assertThat(sandbox.run("cpan", "Gear::Tooth").variables()).containsExactly("perl-gears");
    assertThat(sandbox.run("cpan", "strict").err()).contains("part of Perl itself");
  }

  @Test
  void anOlderVersionCanBeChosen() {
    release(sandbox, "Gear-0.19", USUAL, CODE);
    release(sandbox, "Gear-0.2", USUAL, CODE);
    sandbox.serve(
        API + "release/versions/Gear",
        "{\"releases\":[{\"author\":\"ANN\",\"name\":\"Gear-0.19\",\"version\":\"0.19\"}]}");
    assertThat(sandbox.run("cpan", "Gear@0.19").text("version")).isEqualTo("0.19");
  }

  @Test
  void updateOrdersVersionsAsDecimals() {
    release(sandbox, "Gear-0.19", USUAL, CODE);
    sandbox.run("cpan", "-i", "mine.scm", "Gear").succeeded();
    release(sandbox, "Gear-0.2", USUAL, CODE);
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains("(version \"0.2\")");
  }

  @ParameterizedTest
  @CsvSource({"1.10,1.10", "1.1,1.10", "'\"2.0\"',2.0"})
  void theVersionIsText(String stated, String version) {
    release(sandbox, "Gear-1.10", USUAL + ",\"version\":" + stated, CODE);
    Result result = sandbox.run("cpan", "Gear");
    assertThat(result.text("version")).isEqualTo(version);
    assertThat(result.last().evaluate(result.last().uri().orElseThrow().value()))
        .hasValue("mirror://cpan/authors/id/A/AN/ANN/Gear-1.10.tar.gz");
  }

  @Test
  void anUnknownLicenceIsReadFromTheManual() {
    release(
        sandbox,
        "Gear-1.0",
        "\"abstract\":\"turn knobs\",\"license\":[\"unknown\"]",
        Map.of(
            "Gear.pm",
            "=head1 COPYRIGHT\n\nThis library is free software; you can redistribute it and/or modify\nit under the same terms as Perl itself.\n"));
    assertThat(sandbox.run("cpan", "Gear").field("license")).isEqualTo("license:perl-license");
  }
}
