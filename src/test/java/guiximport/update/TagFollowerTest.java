package guiximport.update;

import static guiximport.update.Channels.GIT;
import static guiximport.update.Channels.HEADER;
import static guiximport.update.Channels.ZEROS;
import static guiximport.update.Channels.body;
import static guiximport.update.Channels.define;
import static guiximport.update.Channels.definition;
import static guiximport.update.Channels.snapshot;
import static guiximport.update.Channels.tagged;
import static guiximport.update.Channels.update;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.OriginForm;
import guiximport.model.Sha256;
import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagFollowerTest {
  private static final String REPOSITORY = "https://example.org/gear";
  private static final String V_TAG = GIT.formatted("(string-append \"v\" version)");

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private String file() {
    return sandbox.read("mine.scm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      (string-append "v" version)|v1.0 v1.9 v1.10 v2.0-rc1 v2.0b1 v3 2.5 v20240101 other-v9.0|(version "1.10")
      version|1.0 1.1 v7.0|(version "1.1")
      "gear-1_0"|gear-1_0 gear-1_2 gear-2.0|(commit "gear-1_2")
      (string-append "R" (string-replace-substring version "." "_"))|R1_0 R1_0_1|(version "1.0.1")
      (string-append "gear/v" version "-stable")|gear/v1.0-stable gear/v1.1-stable gear/v1.2|(version "1.1")
      """)
  void followsTagsOfThePresentPattern(String commit, String tags, String expected) {
    sandbox.serve(REPOSITORY, tagged(tags.split(" ")));
    update(sandbox, definition("gear", GIT.formatted(commit), "gnu", "")).succeeded();
    assertThat(file()).contains(expected).doesNotContain(ZEROS);
  }

  @ParameterizedTest
  @CsvSource({
    "3.3a,3.3 3.3a 3.3b 3.4-rc,3.3b",
    "1.2-3,1.2-3 1.2-10 1.3-beta,1.2-10",
    "2.0-rc1,1.9 2.0-rc1 2.0-rc2 2.0,2.0",
    "2023.1,9.9 2023.1 2024.2,2024.2"
  })
  void aProjectsOwnNumberingIsKept(String present, String tags, String newest) {
    assertThat(TagPattern.of(present, present).orElseThrow().versions(List.of(tags.split(" "))))
        .startsWith(newest);
  }

  @Test
  void aCommitThatIsATagFollowsTags() {
    GitFixture repository = tagged("rel-1.0");
    String old = repository.head();
    sandbox.serve(REPOSITORY, repository.commit(Map.of()).tag("rel-1.1"));
    update(
            sandbox,
            define(
                "gear",
                "(let ((v \"1.0\") (id \""
                    + old
                    + "\")) "
                    + body("gear", "v", GIT.formatted("id"), "gnu", "")
                    + ")"))
        .succeeded();
    assertThat(file()).contains("(v \"1.1\")", repository.head());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/releases/download/v%s/gear-%s.tar.xz",
        "/archive/refs/tags/v%s.tar.gz",
        "/archive/v%s/gear-%s.tar.gz",
        "/-/archive/v%s/gear-v%s.tar.gz",
        "/-/releases/v%s/downloads/gear.zip",
        "/snapshot/gear-%s.tar.gz"
      })
  void aForgesFileFollowsItsTags(String path) {
    String url = "https://forge.example/ann/gear" + path;
    sandbox
        .serve("https://forge.example/ann/gear", tagged("v1.0", "v1.1", "v1.2"))
        .serve(url.replace("%s", "1.1"), "new");
    for (String uri :
        List.of(
            "(string-append \"" + url.replace("%s", "\" version \"") + "\")",
            "\"" + url.replace("%s", "1.0") + "\"")) {
      assertThat(update(sandbox, definition("gear", uri, "gnu", "")).succeeded().err())
          .contains("1.0 -> 1.1", "1.2 is tagged too");
      assertThat(OriginForm.of(new Result(0, file(), "").last()).orElseThrow().url())
          .contains(url.replace("%s", "1.1"));
      assertThat(file()).contains(Sha256.of("new".getBytes(UTF_8)).base32());
    }
  }

  @Test
  void aTargetVersionMayBeOlder() {
    sandbox.serve(REPOSITORY, tagged("v0.9", "v1.0", "v2.0"));
    update(sandbox, definition("gear", V_TAG, "gnu", ""), "gear@0.9").succeeded();
    assertThat(file()).contains("\"0.9\"");
    assertThat(sandbox.run("update", "mine.scm", "gear@1.5").err()).contains("has no version 1.5");
  }

  @Test
  void aSnapshotFollowsItsOwnBranchWhenNamed() {
    GitFixture repository = tagged("v1.0");
    String old = repository.commit(Map.of("a", "")).head();
    sandbox.serve(REPOSITORY, repository.commit(Map.of("b", "")));
    String before = snapshot("gear", "1.0", old, "gnu", "");
    assertThat(update(sandbox, before).succeeded().err()).contains("name it to follow its branch");
    assertThat(file()).isEqualTo(HEADER + before);
    update(sandbox, before, "gear").succeeded();
    assertThat(file()).contains(repository.head(), "(revision \"4\")", "(git-version \"1.0\"");
    assertThat(sandbox.run("update", "mine.scm", "gear").succeeded().err()).contains("1 current");
  }

  @Test
  void aGoModuleStaysInItsMajorVersion() {
    GitFixture repository = new GitFixture();
    Map.of("v1.0", "", "v1.1", "", "v2.0", "/v2").entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            tag ->
                repository
                    .commit(
                        Map.of(
                            "go.mod",
                            "module example.org/gear" + tag.getValue() + "\n",
                            "NEWS",
                            tag.getKey()))
                    .tag(tag.getKey()));
    sandbox.serve(REPOSITORY, repository);
    Result result =
        update(
                sandbox,
                definition(
                    "go-example-org-gear",
                    V_TAG,
                    "go",
                    "(arguments (list #:import-path \"example.org/gear\"))"))
            .succeeded();
    assertThat(result.err())
        .contains("1.0 -> 1.1", "version 2.0 is another module, example.org/gear/v2");
  }

  @Test
  void aStringOfTheFileChangesUnlessAnotherDefinitionSharesIt() {
    sandbox.serve(REPOSITORY, tagged("v1.0", "v1.1"));
    String own =
        "(define %version \"1.0\")\n" + define("gear", body("gear", "%version", V_TAG, "gnu", ""));
    update(sandbox, own).succeeded();
    assertThat(file()).contains("(define %version \"1.1\")");
    assertThat(
            update(
                    sandbox,
                    own
                        + define(
                            "manual",
                            body("manual", "%version", "\"https://example.org/m\"", "gnu", "")))
                .err())
        .contains("gear: left alone, as it shares %version with manual");
  }

  @Test
  void aChangedLicenceIsSaid() {
    sandbox.serve(
        REPOSITORY,
        new GitFixture()
            .commit(
                Map.of(
                    "LICENSE",
                    "Permission is hereby granted, free of charge, to any person obtaining a copy of this software, to deal in the Software without restriction. The above copyright notice and this permission notice shall be included in all copies"))
            .tag("v1.0")
            .commit(Map.of("LICENSE", "All rights reserved."))
            .tag("v2.0"));
    assertThat(update(sandbox, definition("gear", V_TAG, "gnu", "(license license:expat)")).err())
        .contains("check its licence");
  }
}
