package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a gem's source and its Git tag add to a definition. */
class GemBuildTest {
  private static final String REPOSITORY = "https://github.com/ann/gear";
  private static final String LIBRARY = "module Gear; end\n";
  private static final String TASK = "Rake::TestTask.new\n";
  private static final String TEST = "require 'minitest/autorun'\nrequire 'gear'\n";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void fillGuix() {
    sandbox.guixHas(
        "ruby-minitest", "ruby-rspec", "ruby-rack-test", "ruby-rake-compiler", "git-minimal");
  }

  /** Takes paths and their texts in turn. */
  private static Map<String, String> files(String... pathsAndTexts) {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "lib/gear.rb",
                LIBRARY,
                "gear.gemspec",
                "",
                "Rakefile",
                TASK,
                "test/a_test.rb",
                TEST));
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
    }
    return files;
  }

  private void publish(String version, String yaml, Map<String, String> files) {
    new GemFixture(sandbox, "gear")
        .release(version, GemFixture.USUAL + "homepage: " + REPOSITORY + "#readme\n" + yaml, files);
  }

  private Result tagged(String tag, String... pathsAndTexts) {
    publish("1.0", "", Map.of("lib/gear.rb", LIBRARY));
    return sandbox
        .serve(REPOSITORY, new GitFixture().commit(files(pathsAndTexts)).tag(tag))
        .freshCache()
        .run("gem", "gear")
        .succeeded();
  }

  private Result packed(String... pathsAndTexts) {
    publish("1.0", "", files(pathsAndTexts));
    return sandbox.freshCache().run("gem", "-v", "gear").succeeded();
  }

  @Test
  void aGemWithoutTestsGivesWayToItsTag() {
    assertThat(tagged("v1.0").out())
        .contains("git-fetch", "(list ruby-minitest)")
        .doesNotContain("arguments");
    assertThat(sandbox.run("gem", "--source=gem", "gear").out())
        .contains("rubygems-uri", "#:tests? #f");
    assertThat(sandbox.run("gem", "-t", "gear").out()).contains("rubygems-uri");
  }

  @Test
  void aGemWithTestsStaysUnlessTheTagIsAskedFor() {
    tagged("v1.0");
    assertThat(packed().out()).contains("rubygems-uri");
    assertThat(sandbox.run("gem", "--source=git", "gear").out()).contains("git-fetch");
  }

  @ParameterizedTest
  @CsvSource({
    "v0.9,README,no tag for it",
    "v1.0,lib/gear.rb,differs from the release in lib/gear.rb"
  })
  void anUnfitTagIsPassedOverAloud(String tag, String changed, String reason) {
    Result result = tagged(tag, changed, "other");
    assertThat(result.field("source")).contains("rubygems-uri");
    assertThat(result.err()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"gem,rubygems-uri", "git,git-fetch"})
  void anUpdateKeepsTheKindOfSource(String kind, String expected) {
    tagged("v1.0");
    sandbox.run("gem", "--source=" + kind, "-i", "mine.scm", "gear").succeeded();
    publish("1.1", "", Map.of("lib/gear.rb", LIBRARY));
    sandbox.serve(
        REPOSITORY,
        new GitFixture().commit(files()).tag("v1.0").commit(files("NEWS", "")).tag("v1.1"));
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains("\"1.1\"", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      s.files = `git ls-files -- lib bin`.split|`find lib bin -type f`
      IO.popen(%w[git ls-files -z], chdir: __dir__)|find * ! -name '*.gem' -type f -print0
      s.files = %x(git ls-files lib).split|%x(find lib -type f)
      s.signing_key = File.expand_path("key.pem")|signing_key = nil
      """)
  void aGemspecDoesWithoutGitAndKeys(String line, String replacement) {
    assertThat(tagged("v1.0", "gear.gemspec", line).field("arguments"))
        .contains("patch-gemspec", replacement);
  }

  @Test
  void aHandWrittenTaskIsKept() {
    assertThat(
            packed(
                    "Rakefile",
                    "require 'bundler/setup'\ntask :test do\n  sh 'ruby test/a_test.rb'\nend")
                .field("arguments"))
        .contains("(substitute* \"Rakefile\"", "RUBYOPT")
        .doesNotContain("(replace 'check");
  }

  @Test
  void aProjectsSiteLeadsToItsRepository() {
    tagged("v1.0");
    new GemFixture(sandbox, "gear")
        .release(
            "1.0",
            GemFixture.USUAL + "homepage: https://ann.github.io/gear/\n",
            Map.of("lib/gear.rb", LIBRARY));
    assertThat(sandbox.freshCache().run("gem", "gear").field("source")).contains(REPOSITORY);
  }

  @Test
  void aRubyThatTestsStartFindsTheLibrary() {
    assertThat(packed("test/b_test.rb", "Open3.capture3('ruby', '-e', script)").field("arguments"))
        .contains("(setenv \"RUBYOPT\"");
  }

  @Test
  void onlyWhatTheBuildSystemMissesIsPatched() {
    String gemspec = "s.files = `git ls-files -z`.split";
    assertThat(tagged("v1.0", "gear.gemspec", gemspec).out()).doesNotContain("#:phases");
    assertThat(tagged("v1.0", "gear.gemspec", gemspec, "a/b.gemspec", "").field("arguments"))
        .contains("\"build\" \"gear.gemspec\"", "patch-gemspec");
  }

  @Test
  void coverageToolsAndBundlerAreCutOutOfHelpers() {
    String arguments =
        packed(
                "test/helper.rb",
                "require 'bundler/setup'\nrequire 'simplecov'\nSimpleCov.start do\n  add_filter 'test'\nend\n")
            .field("arguments");
    assertThat(arguments)
        .contains("require 'bundler/setup'", "require 'simplecov'", "false and SimpleCov.start do");
    assertThat(
            packed(
                    "test/helper.rb",
                    "if ENV['COVERAGE']\n  require 'simplecov'\n  SimpleCov.start\nend\n")
                .out())
        .doesNotContain("arguments");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require 'rubocop/rake_task'\n" + TASK,
        "require 'rare'\n" + TASK,
        "Bundler.setup\n" + TASK,
        "task :other",
        "def files\n  `git ls-files`\nend\n" + TASK
      })
  void aRakefileThatCannotRunTheTestsIsPassedBy(String rakefile) {
    Result result = packed("Rakefile", rakefile);
    assertThat(result.field("arguments")).contains("(replace 'check", "./test/**/*_test.rb");
    assertThat(result.field("native-inputs")).isEqualTo("(list ruby-minitest)");
  }

  @Test
  void theTasksThatARakefileLoadsAreFollowed() {
    publish(
        "1.0",
        "extensions: [ext/extconf.rb]\n",
        files(
            "Rakefile",
            "Dir['tasks/*.rake'].each { |f| load f }",
            "tasks/a.rake",
            "require 'rake/extensiontask'\nRake::ExtensionTask.new('gear')\nRake::TestTask.new(:unit)"));
    Result result = sandbox.run("gem", "gear");
    assertThat(result.field("arguments"))
        .contains("#:test-target \"unit\"", "\"rake\" \"compile\"");
    assertThat(result.field("native-inputs")).contains("ruby-rake-compiler");
  }

  @Test
  void whatTestsLoadAndRunIsANativeInputOrCostsThatFile() {
    Result result =
        packed(
            "test/b_test.rb",
            "require 'rack/test'\nrequire 'json'\nsystem('git init')\nDir.home",
            "test/c_test.rb",
            "require 'rare'");
    assertThat(result.field("native-inputs"))
        .isEqualTo("(list git-minimal ruby-minitest ruby-rack-test)");
    assertThat(result.field("arguments")).contains("(delete-file \"test/c_test.rb\")", "set-HOME");
    assertThat(packed("test/helper.rb", "require 'rare'").out())
        .contains("#:tests? #f", ";needs ruby-rare");
  }
}
