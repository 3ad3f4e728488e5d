package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElpaCommandTest {
  private static final String REPOSITORY = "https://codeberg.org/ann/gear";
  private static final String LIBRARY =
      """
      ;;; gear.el --- Turn knobs  -*- lexical-binding: t -*-
      ;; Version: 1.4
      ;; Package-Requires: ((emacs "27.1")
      ;;                    (belt "1.0"))

      ;; This program is free software; you can redistribute it and/or modify it under the terms of
      ;; the GNU General Public License as published by the Free Software Foundation, either
      ;; version 2 of the License, or (at your option) any later version.

      ;;; Commentary:

      ;; Gear turns the knobs of any buffer with `gear-turn', and remembers
      ;; where each of them stood before.
      ;;
      ;;     (gear-mode 1)

      ;;; Code:
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private void index(PackageArchive archive, String entries) {
    sandbox.serve(archive.url("archive-contents"), "(1 " + entries + ")");
  }

  private void onMelpa(String recipe, GitFixture repository) {
    index(
        PackageArchive.MELPA,
        "(gear . [(20240102 304) ((cog (20200101 1))) \"Turn knobs\" tar nil])");
    sandbox
        .guixHas("emacs-cog", "emacs-belt")
        .serve(REPOSITORY, repository)
        .serve(
            "https://raw.githubusercontent.com/melpa/melpa/master/recipes/gear",
            "(gear " + recipe + ")");
  }

  @Test
  void dependenciesAreFoundInOtherArchivesUnlessEmacsShipsThem() {
    sandbox.guixHas("emacs-org@99", "emacs-xref", "emacs-hydra");
    index(
        PackageArchive.NONGNU,
        "(gear . [(1 0) ((emacs (27)) (seq (2 0)) (xref (1 0)) (org (99)) (lv (0)) (cog (0 9))) \"Turn knobs\" tar ((:url . \"https://example.org/gear\"))])");
    index(PackageArchive.GNU, "(cog . [(0 9 2) nil \"A cog for knobs\" single nil])");
    sandbox
        .serve(
            PackageArchive.NONGNU.url("gear-1.0.tar"),
            Packed.tar("gear-1.0", Map.of("gear.el", LIBRARY)))
        .serve(PackageArchive.GNU.url("cog-0.9.2.el"), ";;; cog.el\n");
    sandbox.run("elpa", "-r", "-a", "nongnu", "gear").matchesGolden("elpa/gear.scm");
  }

  @Test
  void aPrereleaseIsSpeltAsItsFeedSpellsIt() {
    index(PackageArchive.GNU_DEVEL, "(gear . [(2 1 -1 1) nil \"Turn knobs\" single nil])");
    sandbox
        .serve(
            PackageArchive.GNU_DEVEL.url("gear.xml"),
            "<feed><title>gear 2.0</title><title>gear 2.1rc1</title></feed>")
        .serve(PackageArchive.GNU_DEVEL.url("gear-2.1rc1.el"), LIBRARY);
    assertThat(sandbox.run("elpa", "-a", "gnu-devel", "gear").text("version")).isEqualTo("2.1rc1");
  }

  @Test
  void aRecipeBecomesAGitSourceWithItsFiles() {
    onMelpa(
        ":fetcher git :url \""
            + REPOSITORY
            + "\" :files (\"lisp/*.el\" (\"data\" \"lisp/data/*\") (:exclude \"lisp/gear-old.el\"))",
        new GitFixture("trunk")
            .commit(
                Map.of("lisp/gear.el", LIBRARY, "test/gear-test.el", "(ert-deftest turns ())")));
    sandbox.run("elpa", "-a", "melpa", "gear").matchesGolden("elpa/melpa.scm");
  }

  @Test
  void aRecipesBranchOrCommitIsHashed() {
    GitFixture repository = new GitFixture().commit(Map.of("gear.el", LIBRARY)).branch("stable");
    String first = repository.head();
    repository.commit(Map.of("gear.el", LIBRARY + ";"));
    for (String choice : List.of(":branch \"stable\"", ":commit \"" + first + "\"")) {
      onMelpa(":fetcher codeberg :repo \"ann/gear\" " + choice, repository);
      assertThat(sandbox.freshCache().run("elpa", "-a", "melpa", "gear").succeeded().out())
          .contains(first);
    }
  }

  @Test
  void releasesComeFromTags() {
    onMelpa(
        ":fetcher codeberg :repo \"ann/gear\"",
        new GitFixture()
            .commit(Map.of("gear.el", LIBRARY))
            .tag("v1.4")
            .commit(Map.of("gear.el", ";; Version: 1.5\n")));
    Result old = sandbox.run("elpa", "-a", "melpa", "gear@1.4");
    assertThat(old.field("source")).contains("(commit (string-append \"v\" version))");
    assertThat(old.field("propagated-inputs")).isEqualTo("(list emacs-belt)");
    index(PackageArchive.MELPA_STABLE, "(gear . [(1 4) nil \"Turn knobs\" tar nil])");
    assertThat(sandbox.run("elpa", "-a", "melpa-stable", "gear").field("source"))
        .isEqualTo(old.field("source"));
  }

  @Test
  void updateFollowsASnapshot() {
    GitFixture repository = new GitFixture().commit(Map.of("gear.el", LIBRARY));
    onMelpa(":fetcher codeberg :repo \"ann/gear\"", repository);
    sandbox.run("elpa", "-a", "melpa", "-i", "mine.scm", "gear").succeeded();
    repository.commit(Map.of("gear.el", LIBRARY + ";"));
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains(repository.head());
  }

  @Test
  void mercurialIsRefused() {
    onMelpa(
        ":fetcher hg :url \"https://example.org/gear\"", new GitFixture().commit(Map.of("a", "")));
    assertThat(sandbox.run("elpa", "-a", "melpa", "gear").err()).contains("error", "'hg'");
  }

  @Test
  void theArchivesAreListed() {
    assertThat(sandbox.run("elpa", "-l").succeeded().out())
        .contains("\n  nongnu: https://elpa.nongnu.org/nongnu\n");
  }

  @Test
  void onlyTheFirstFormOfARecipeIsRead() {
    onMelpa(
        ":fetcher codeberg ; (\n :repo \"ann/gear\")) (other",
        new GitFixture().commit(Map.of("gear.el", LIBRARY)));
    assertThat(sandbox.run("elpa", "-a", "melpa", "gear").field("source")).contains(REPOSITORY);
  }

  @ParameterizedTest
  @CsvSource({"v1.10,1.10", "1.3,1.4", "20240102,1.4"})
  void theNewerOfHeaderAndTagIsTheVersion(String tag, String version) {
    onMelpa(
        ":fetcher codeberg :repo \"ann/gear\"",
        new GitFixture()
            .commit(Map.of("gear.el", LIBRARY))
            .tag(tag)
            .commit(Map.of("gear.el", LIBRARY + ";")));
    assertThat(sandbox.run("elpa", "-a", "melpa", "gear").field("version"))
        .contains("\"" + version + "\"");
  }

  @Test
  void librariesThatARecipeFlattensAreMoved() {
    onMelpa(
        ":fetcher codeberg :repo \"ann/gear\" :files (\"gear.el\" \"more/gear-*.el\")",
        new GitFixture()
            .commit(Map.of("gear.el", LIBRARY, "more/gear-x.el", "", "more/other.el", "")));
    assertThat(sandbox.run("elpa", "-a", "melpa", "gear").field("arguments"))
        .contains("(list \"more/gear-x.el\")", "\"^gear-[^/]*\\\\.el$\"");
  }

  @Test
  void theFeedIsOptional() {
    index(PackageArchive.GNU, "(gear . [(2 -1 1) nil \"Turn knobs\" single nil])");
    sandbox.serve(PackageArchive.GNU.url("gear-2pre1.el"), LIBRARY);
    sandbox
        .server()
        .stubFor(
            WireMock.get(WireMock.urlPathMatching(".*xml"))
                .atPriority(1)
                .willReturn(WireMock.serviceUnavailable()));
    assertThat(sandbox.run("elpa", "gear").succeeded().err())
        .contains("gear.xml could not be fetched");
  }
}
