package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RubyFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      require "x"|ALWAYS
      module A;  require "x";end|ALWAYS
      unless ENV["NO"];  require "x";end|PERHAPS
      if ENV["CI"] != "no";  require "x";end|PERHAPS
      begin;  require "x";rescue LoadError;end|RESCUED
      task :a do;  require "x";end|LATER
      if ENV["COVERAGE"];  require "x";end|NEVER
      require "x" if RUBY_ENGINE == "jruby"|NEVER
      a = <<~TEXT;require "x";TEXT|
      =begin;require "x";=end|
      """)
  void aLineRunsAsItsBlocksAllow(String code, RubyFile.@Nullable Runs runs) {
    assertThat(
            RubyFile.parse("a.rb", code.replace(';', '\n')).lines().stream()
                .filter(line -> line.required().equals("x"))
                .map(RubyFile.Line::runs)
                .findFirst())
        .isEqualTo(Optional.ofNullable(runs));
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesItsOwnLines(@ForAll("texts") String text) {
    assertThat(RubyFile.parse("a.rb", text).lines())
        .allMatch(line -> !line.text().isEmpty() && text.contains(line.text()));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf("begin", "rescue LoadError", "if ENV[", "<<A", "A", "\n", "  ", ",", "#");
  }
}
