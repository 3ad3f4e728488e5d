package guiximport.importer;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import guiximport.scheme.Sexp;
import guiximport.testing.Lint;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What every importer must do. Each has a subclass named after its {@code Ecosystem} class, such as
 * {@code PypiContractTest}, which says how to lay invented packages out as its registry would.
 */
public abstract class ImporterContract {
  /**
   * An invented package. Names are lower-case words, and versions have three numbers.
   *
   * @param needs the names of its run-time dependencies
   * @param text for the summary and the description, in whatever escaping the format has
   * @param sparse whether to make every optional field null or absent
   */
  public record Fake(String name, String version, List<String> needs, String text, boolean sparse) {
    public static Fake of(String name, String... needs) {
      return new Fake(
          name, "1.2.3", List.of(needs), "Turn the knobs of a " + name + " machine", false);
    }

    public Fake at(String other) {
      return new Fake(name, other, needs, text, sparse);
    }
  }

  /** What some importers have no use for. */
  public enum Ability {
    REGISTRY,
    VERSIONS,
    RECURSION,
    UPDATE
  }

  @RegisterExtension protected final Sandbox sandbox = new Sandbox();

  /** Serves these packages and no others. A later version of a name follows an earlier one. */
  protected abstract void publish(List<Fake> packages);

  /** The arguments that import a package; {@code version} is "" for the newest. */
  protected abstract List<String> command(String name, String version);

  /** The variable that a package gets. */
  protected abstract String variable(String name);

  protected Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  private Result run(String name, String version, String... options) {
    return sandbox.run(Stream.concat(Stream.of(options), command(name, version).stream()).toList());
  }

  private void needs(Ability ability) {
    assumeTrue(abilities().contains(ability), "this importer has no " + ability);
  }

  @Test
  void printsADefinitionThatPassesLint() {
    publish(List.of(Fake.of("gear")));
    Result result = run("gear", "").succeeded();
    assertThat(result.variables()).containsExactly(variable("gear"));
    assertThat(result.text("version")).isEqualTo("1.2.3");
    assertThat(result.text("home-page")).startsWith("http");
    Lint.check(result.last());
  }

  @Test
  void theBytesAreTheSameWithFaultsOneJobAndOffline() {
    publish(List.of(Fake.of("gear")));
    String expected = run("gear", "").succeeded().out();
    sandbox.freshCache().faulty();
    assertThat(run("gear", "", "--jobs=1").succeeded().out()).isEqualTo(expected);
    sandbox.server().resetAll();
    assertThat(run("gear", "", "--offline").succeeded().out()).isEqualTo(expected);
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void anUnknownPackageIsOneLine() {
    publish(List.of(Fake.of("gear")));
    for (Result result : List.of(run("ghost", ""), run("ghost", "", "-r"))) {
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out()).isEmpty();
      assertThat(result.err())
          .startsWith("guix-import: error: ")
          .containsIgnoringCase("ghost")
          .doesNotContain("internal error")
          .hasLineCount(1);
    }
  }

  @Test
  void anUnknownVersionNamesTheKnownOnes() {
    needs(Ability.VERSIONS);
    publish(List.of(Fake.of("gear")));
    Result result = run("gear", "9.9.9");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("9.9.9", "1.2.3");
  }

  @Test
  void recursionPrintsEachDependencyOnceAndFirst() {
    needs(Ability.RECURSION);
    publish(
        List.of(
            Fake.of("gear", "belt", "cog", "pin"),
            Fake.of("belt", "cog"),
            Fake.of("cog"),
            Fake.of("pin")));
    sandbox.guixHas(variable("pin") + "@1.2.3");
    Result result = run("gear", "", "-r").succeeded();
    assertThat(result.variables())
        .containsExactly(variable("cog"), variable("belt"), variable("gear"));
    assertThat(run("gear", "", "-r", "--offline").out()).isEqualTo(result.out());
    assertThat(run("gear", "", "-r", "--jobs=1", "--no-cache").out()).isEqualTo(result.out());
  }

  @Test
  void aMissingDependencyCostsOnlyItself() {
    needs(Ability.RECURSION);
    publish(List.of(Fake.of("gear", "cog", "ghost"), Fake.of("cog")));
    Result result = run("gear", "", "-r");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.variables()).containsExactly(variable("cog"), variable("gear"));
    assertThat(result.err())
        .containsPattern("(?i)error: .*ghost.*needed by " + Pattern.quote(variable("gear")));
  }

  @Test
  void aCycleIsBrokenWithAComment() {
    needs(Ability.RECURSION);
    publish(List.of(Fake.of("gear", "cog"), Fake.of("cog", "gear")));
    Result result = run("gear", "", "-r").succeeded();
    assertThat(result.variables()).containsExactly(variable("cog"), variable("gear"));
    assertThat(
            result
                .packages()
                .get(0)
                .body()
                .find(node -> node.value().equals(Sexp.symbol(variable("gear")))))
        .isEmpty();
    assertThat(result.out()).contains(";; " + variable("gear") + " is left out");
    assertThat(result.err()).contains("cycle");
  }

  @Test
  void nullAndAbsentFieldsAreNotInvented() {
    publish(List.of(new Fake("gear", "1.2.3", List.of(), "", true)));
    Result result = run("gear", "").succeeded();
    assertThat(result.field("license")).isEqualTo("#f");
    assertThat(result.out()).doesNotContain("null");
    assertThat(result.err()).contains("warning", "licence");
  }

  @Test
  void upstreamTextStaysText() {
    publish(
        List.of(
            new Fake(
                "gear",
                "1.2.3",
                List.of(),
                "Expand \"quoted\" {braces} for ann@home in façades",
                false)));
    Result result = run("gear", "").succeeded();
    assertThat(result.text("synopsis"))
        .isEqualTo("Expand \"quoted\" @{braces@} for ann@@home in façades");
    Lint.check(result.last());
  }

  @Test
  void aRateLimitIsNotAMissingPackage() {
    needs(Ability.REGISTRY);
    publish(List.of(Fake.of("gear")));
    sandbox
        .server()
        .stubFor(any(anyUrl()).willReturn(status(429).withHeader("Retry-After", "3600")));
    Result result = run("gear", "");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("rate limit").doesNotContain("no package");
  }

  @Test
  void insertingTwiceChangesNothing() {
    publish(List.of(Fake.of("gear")));
    run("gear", "", "--insert=my/packages.scm").succeeded();
    String first = sandbox.read("my/packages.scm");
    assertThat(first)
        .startsWith("(define-module (my packages)")
        .containsOnlyOnce("(define-public " + variable("gear") + "\n");
    run("gear", "", "--insert=my/packages.scm").succeeded();
    assertThat(sandbox.read("my/packages.scm")).isEqualTo(first);
  }

  @Test
  void updateGivesTheVersionAndSourceOfAFreshImport() {
    needs(Ability.UPDATE);
    publish(List.of(Fake.of("gear")));
    run("gear", "", "--insert=mine.scm").succeeded();
    publish(List.of(Fake.of("gear"), Fake.of("gear").at("2.0.1")));
    sandbox.freshCache().run("update", "mine.scm", variable("gear")).succeeded();
    Result updated = new Result(0, sandbox.read("mine.scm"), "");
    assertThat(updated.text("version")).isEqualTo("2.0.1");
    assertThat(updated.field("source")).isEqualTo(run("gear", "").field("source"));
  }
}
