package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgoTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /#include <a.h>/#  include "b.h"                                 | a.h b.h
      /#ifdef __APPLE__/#include <a.h>/#endif/#include <b.h>           | b.h
      /#ifdef __linux__/#include <a.h>/#else/#include <b.h>/#endif     | a.h
      /#if A/#if defined(__linux__)/#include <a.h>/#endif/#endif/#include <b.h> | b.h
      """)
  void onlyWhatLinuxIsSureToIncludeCounts(String lines, String headers) {
    assertThat(Cgo.headers(List.of(lines.split("/")))).containsExactly(headers.split(" "));
  }
}
