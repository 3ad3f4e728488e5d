package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GemspecCodeTest {
  private static final Map<String, String> FILES =
      Map.of(
          "lib/gear/version.rb",
          "module Gear\n  MAJOR = 1\n  MINOR = 2\n  PRE = nil\n  VERSION = [MAJOR, MINOR, PRE].compact.join('.')\nend\n",
          "lib/cog/version.rb",
          "OTHER = '9.9'\n",
          "VERSION",
          "1.2\n");

  private static GemspecCode parse(String... lines) {
    return GemspecCode.parse(
        "require_relative 'lib/gear/version'\nminor = '2'\nGem::Specification.new do |s|\n  "
            + String.join("\n  ", lines)
            + "\nend\n",
        FILES.keySet(),
        path -> Optional.ofNullable(FILES.get(path)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'1.2'",
        "\"1.2\".freeze",
        "%q{1.2} # Stable.",
        "Gear::VERSION",
        "\"1.#{minor}\"",
        "'1.' + minor",
        "File.read(File.expand_path('../VERSION', __FILE__)).strip"
      })
  void plainDataIsRead(String expression) {
    assertThat(parse("s.version = " + expression).version()).isEqualTo("1.2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cog::OTHER",
        "`git describe`",
        "'1.2'.succ",
        "ENV['V'] || '1.2'",
        "1.5 * 2",
        "\"#{Time.now}\""
      })
  void codeIsUnknown(String expression) {
    assertThat(parse("s.name = " + expression).name()).isEmpty();
  }

  @Test
  void aChainOfAssignmentsSetsEachField() {
    Gemspec spec = parse("s.description = s.summary = 'Turns knobs'").spec();
    assertThat(spec.summary()).isEqualTo(spec.description()).isEqualTo("Turns knobs");
  }

  @Test
  void whatIsConditionalOrComputedIsSaid() {
    GemspecCode code =
        parse(
            "s.description = <<~TEXT",
            "  Turns knobs.",
            "TEXT",
            "s.licenses = %w[MIT Ruby]",
            "s.add_runtime_dependency(%q<cog>.freeze, ['>= 1',",
            "  '< 3'])",
            "# s.add_dependency 'ghost'",
            "s.add_dependency 'belt' unless minimal?",
            "s.add_dependency 'jar' if RUBY_PLATFORM == 'java'",
            "%w[a b].each { |name| s.add_dependency name }",
            "s.add_development_dependency 'rake'");
    assertThat(code.spec().description()).isEqualTo("Turns knobs.");
    assertThat(code.spec().licenses()).containsExactly("MIT", "Ruby");
    assertThat(code.spec().runtime())
        .extracting(need -> need.name() + need.constraint().text().replace(" ", ""))
        .containsExactly("cog>=1,<3", "belt");
    assertThat(code.spec().development()).containsExactly("rake");
    assertThat(code.doubts())
        .extracting(doubt -> doubt.split(" ", 2)[0])
        .containsExactly("belt", "jar", "a");
  }

  @Property(tries = 300, seed = "1")
  void noTextBreaksIt(@ForAll("texts") String text) {
    assertThat(parse("s.name = 'gear'", "s.summary = " + text).name()).isEqualTo("gear");
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "\"",
        "'",
        "#{",
        "}",
        "[",
        "]",
        ",",
        "%w",
        "%",
        "<<A\n",
        "\\",
        "\n",
        "+",
        "minor",
        "x = x",
        ".dup",
        "s.add_dependency ");
  }
}
