package guiximport.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyFormOfUnicodeReadsTheSame(String charset) {
    for (String text : List.of("a é\nb\n", "\uFEFFa é\r\nb\r\n", "a é\rb\r")) {
      assertThat(Decoding.strict(text.getBytes(Charset.forName(charset)))).isEqualTo("a é\nb\n");
    }
  }

  @Test
  void aLegacyEncodingIsRefusedFromUsersAndGuessedFromUpstream() {
    byte[] latin = "a\nfaçade".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Decoding.strict(latin))
        .hasMessageStartingWith("2:3: expected UTF-8 text, found the byte 0xE7");
    assertThat(Decoding.lenient(latin)).isEqualTo("a\nfaçade");
  }

  @Test
  void dataKeepsNumbersAsWrittenAndKnowsItsPlace() {
    Data data = Json.parse("{\n \"version\": 1.10,\n \"list\": null}");
    assertThat(data.get("version").text()).isEqualTo("1.10");
    assertThat(data.get("list", "deeper").texts()).isEmpty();
    assertThatThrownBy(() -> data.required("name"))
        .hasMessage("1:1: expected text in the field \"name\", found nothing");
    assertThatThrownBy(() -> Json.parse("{\n\"a\": }"))
        .hasMessageStartingWith("2:")
        .hasMessageContaining("invalid JSON");
  }

  @Test
  void deepDataIsRefused() {
    assertThatThrownBy(() -> Json.parse("[".repeat(50_000))).isInstanceOf(SyntaxException.class);
    assertThatThrownBy(() -> Toml.parse("a = " + "[".repeat(50_000)))
        .isInstanceOf(SyntaxException.class);
    assertThatThrownBy(() -> Yaml.parse("[".repeat(50_000))).isInstanceOf(SyntaxException.class);
  }

  @ParameterizedTest
  @CsvSource({"1.9,1.10", "1.0rc1,1.0", "0.9-40,0.9-41", "v1.2,1.3", "2,99999999999999999999"})
  void versionsAreOrderedByTheirNumbers(String lower, String higher) {
    assertThat(VersionOrder.compare(lower, higher)).isNegative();
  }
}
