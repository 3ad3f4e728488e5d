package guiximport.importer.nuget;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NugetCommandTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"nuget", "nuget Gear@1.0", "nuget -r -a nuget -p license: Gear"})
  void itIsRefusedInOneLine(String command) {
    Result result = sandbox.run(command.split(" "));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains("Guix has no build system");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void itIsNotAdvertised() {
    assertThat(sandbox.run("--help").succeeded().out()).contains("hexpm").doesNotContain("nuget");
  }
}
