package guiximport.license;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import guiximport.model.Licensing;
import guiximport.scheme.Printer;
import guiximport.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LicenseNamesTest {
  /** The licences on one line, or else "not free" or "unknown". */
  static String outcome(LicenseEvidence evidence) {
    Licensing licensing = evidence.decide();
    return licensing.licenses().isEmpty()
        ? (licensing.doubt().contains("not free") ? "not free" : "unknown")
        : licensing.licenses().stream().map(Printer::print).collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      MIT; expat
      mit; expat
      X11; x11
      ISC License (ISCL); isc
      BSD-2-Clause; bsd-2
      BSD2; bsd-2
      Simplified BSD; bsd-2
      3-clause BSD; bsd-3
      New BSD License; bsd-3
      0BSD; bsd-0
      Apache License, Version 2.0; asl2.0
      Mozilla Public License 2.0 (MPL 2.0); mpl2.0
      MPL-2.0+; mpl2.0
      LPPL-1.3c; lppl1.3c
      LPPL 1.3c or later; lppl1.3c+
      GFDL-1.3-or-later; fdl1.3+
      Unlicense; unlicense
      GPL-2.0-only; gpl2
      GPL-2.0-or-later; gpl2+
      GPL-3.0+; gpl3+
      GPLv3; gpl3
      GPL (>= 2); gpl2+
      GNU General Public License v2 or later (GPLv2+); gpl2+
      GNU Lesser General Public License v2 (LGPLv2); lgpl2.0
      GNU Affero General Public License v3; agpl3
      LGPL-2.1-only WITH OCaml-LGPL-linking-exception; lgpl2.1
      LGPL-3 with OCaml linking exception; lgpl3
      LGPLv3 w/ linking exception; lgpl3
      GPL-2.0-only WITH Linux-syscall-note; gpl2
      MIT OR Apache-2.0; expat asl2.0
      MIT/Apache-2.0; expat asl2.0
      (ISC AND MIT) OR Frob-1.0; isc expat
      MIT OR Proprietary; expat
      PostgreSQL; (non-copyleft "https://spdx.org/licenses/PostgreSQL.html")
      MIT AND Frob-1.0; unknown
      MIT with restrictions; unknown
      MIT with some exceptions; unknown
      BSD; unknown
      GPL; unknown
      GPL-2.1; unknown
      See LICENSE; unknown
      UNLICENSED; not free
      Other/Proprietary License; not free
      CC-BY-NC-4.0; not free
      LicenseRef-Acme-Non-Commercial; not free
      Apache-2.0 WITH Commons-Clause; not free
      MIT AND BUSL-1.1; not free
      """)
  void readsAStatement(String statement, String expected) {
    assertThat(outcome(new LicenseEvidence().statement("the field", statement)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "BSD", "MIT AND Proprietary", "Frob"})
  void onlyOnePreciseNameHasAVariable(String name) {
    assertThat(LicenseNames.variable(name)).isEmpty();
  }

  @Test
  void andBindsTighterThanOr() {
    assertThat(Spdx.parse("A or B AND C+ WITH Font-exception-2.0"))
        .isEqualTo(
            new Spdx.Any(
                List.of(
                    new Spdx.Id("A"), new Spdx.All(List.of(new Spdx.Id("B"), new Spdx.Id("C+"))))));
  }

  @Test
  void aBrokenExpressionIsLocated() {
    assertThatThrownBy(() -> Spdx.parse("(MIT OR )"))
        .hasMessage("1:9: expected a licence identifier, found ')'");
  }

  @Test
  @Tag("shared")
  void everyLicenceAndIdentifierOfGuixIsKnown() throws IOException {
    Path table = Path.of("../shared/guix/licenses.tsv");
    assumeTrue(Files.exists(table));
    for (String line : Files.readAllLines(table)) {
      String[] cells = line.split("\t", -1);
      if (cells[1].equals("licence")) {
        assertThat(LicenseNames.isVariable(cells[0])).as(cells[0]).isTrue();
        Stream.of(cells[3].split(" "))
            .filter(id -> !id.isEmpty())
            .forEach(id -> assertThat(LicenseNames.variable(id)).as(id).contains(cells[0]));
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void anyExpressionParsesOrIsLocated(@ForAll("expressions") String text) {
    Fuzz.parsesOrLocates(text, Spdx::parse);
    Licensing licensing =
        new LicenseEvidence().statement("the field", text).file("LICENSE", text).decide();
    assertThat(licensing.licenses().isEmpty() ? licensing.doubt() : licensing.evidence())
        .isNotEmpty();
  }

  @Provide
  Arbitrary<String> expressions() {
    return Fuzz.textsOf(
        "MIT",
        "GPL-2.0",
        "+",
        " OR ",
        " AND ",
        " WITH ",
        "(",
        ")",
        "/",
        " ",
        "LicenseRef-x",
        " or later");
  }
}
