package guiximport.license;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Licensing;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LicenseTextsTest {
  private static final String BSD =
      """
      Redistribution and use in source and binary forms, with or without modification, are permitted
      provided that: 1. Redistributions of source code must retain the above copyright notice.
      2. Redistributions in binary form must reproduce the above copyright notice.
      """;
  private static final String BSD_3 =
      BSD + "3. The name may not be used to endorse or promote products.";
  private static final String EXPAT =
      """
      Permission is hereby granted, free of charge, to any person, to deal in the Software without
      restriction.  The above copyright notice and this permission notice shall be included.
      """;
  private static final String ISC =
      "Permission to use, copy, modify, and/or distribute this software with or without fee is hereby granted";
  private static final String GPL_3 =
      """
      GNU GENERAL PUBLIC LICENSE Version 3, 29 June 2007.  Everyone is permitted to copy and distribute verbatim copies.
      How to apply: ... under the terms of the GNU General Public License, either version 3, or any later version.
      """;
  private static final String NOTICE =
      " * under the terms of the GNU General Public License as published by\n * the Free Software Foundation, ";
  private static final String LATER =
      NOTICE + "either version 3 of the License, or (at your option) any later version.";

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of(BSD, "bsd-2"),
        Arguments.of(BSD_3, "bsd-3"),
        Arguments.of(BSD_3 + " All advertising materials must display this.", "bsd-4"),
        Arguments.of(BSD + BSD_3, "bsd-2 bsd-3"),
        Arguments.of(
            BSD + "3. It must come with information on how to obtain complete source code.",
            "sleepycat"),
        Arguments.of(EXPAT, "expat"),
        Arguments.of(
            EXPAT + "Except as contained in this notice, the name shall not be used.", "x11"),
        Arguments.of(ISC + ", provided that this notice appear in all copies.", "isc"),
        Arguments.of(ISC + ".\n\nTHE SOFTWARE IS PROVIDED AS IS", "bsd-0"),
        Arguments.of(GPL_3, "gpl3"),
        Arguments.of(LATER, "gpl3+"),
        Arguments.of(NOTICE + "version 2 of the License.", "gpl2"),
        Arguments.of(
            "You may use it subject to the terms and conditions of the GNU General Public License v.2.",
            "gpl2"),
        Arguments.of(
            "Licensed under the Apache License 2.0.  If you combine it with software that is licensed under the GPLv2...",
            "asl2.0"),
        Arguments.of("// SPDX-License-Identifier: LGPL-2.1-or-later OR MIT", "lgpl2.1+ expat"),
        Arguments.of(
            "Permission is hereby granted, free of charge, to reproduce the Font Software.",
            "unknown"),
        Arguments.of(EXPAT + "The Software shall be used for Good, not Evil.", "not free"),
        Arguments.of("\"Commons Clause\" License Condition v1.0\n" + EXPAT, "not free"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void knowsALicenceByItsText(String text, String expected) {
    assertThat(LicenseNamesTest.outcome(new LicenseEvidence().file("LICENSE", text)))
        .isEqualTo(expected);
  }

  static Stream<Arguments> evidence() {
    return Stream.of(
        Arguments.of("BSD", Map.of("LICENSE", BSD), "bsd-2"),
        Arguments.of("BSD", Map.of("LICENSE", BSD_3), "bsd-3"),
        Arguments.of("MIT", Map.of("LICENSE", BSD_3), "expat"),
        Arguments.of("GPL", Map.of("COPYING", GPL_3), "gpl3"),
        Arguments.of("GPL-3", Map.of("COPYING", GPL_3, "README", LATER), "gpl3+"),
        Arguments.of("GPL-3.0-only", Map.of("COPYING", GPL_3, "README", LATER), "gpl3"),
        Arguments.of("", Map.of("COPYING", GPL_3, "README", LATER), "gpl3+"),
        Arguments.of(
            "",
            Map.of(
                "COPYING",
                GPL_3,
                "COPYING.LESSER",
                "GNU LESSER GENERAL PUBLIC LICENSE Version 3, 29 June 2007"),
            "lgpl3"),
        Arguments.of("", Map.of("LICENSE", EXPAT, "LICENSE-THIRD-PARTY", BSD), "expat"),
        Arguments.of("Proprietary", Map.of("LICENSE", EXPAT), "not free"));
  }

  @ParameterizedTest
  @MethodSource("evidence")
  void filesSettleWhatAStatementLeavesOpen(
      String statement, Map<String, String> files, String expected) {
    assertThat(
            LicenseNamesTest.outcome(
                new LicenseEvidence()
                    .statement("the field", statement)
                    .files(SourceTree.of(files))))
        .isEqualTo(expected);
  }

  @Test
  void filesThatContradictAVagueStatementWinWithADoubt() {
    Licensing licensing =
        new LicenseEvidence().statement("the field", "BSD").file("LICENSE", EXPAT).decide();
    assertThat(licensing.licenses()).containsExactly(Sexp.symbol("expat"));
    assertThat(licensing.doubt()).contains("LICENSE", "\"BSD\"");
  }
}
