package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesTest {
  @ParameterizedTest
  @CsvSource({
    "rake/extensiontask,rake-compiler",
    "rake/testtask,''",
    "net/http,''",
    "net/ssh,net-ssh net",
    "json,''",
    "rack/test,rack-test rack",
    "rubocop/rake_task,rubocop-rake_task rubocop",
    "a/b/c,a-b a a-b-c",
    "active_support/core_ext.rb,activesupport",
    "rspec/core/rake_task,rspec"
  })
  void providersComeLikeliestFirst(String feature, String packages) {
    assertThat(String.join(" ", Features.providersOf(feature))).isEqualTo(packages);
  }
}
