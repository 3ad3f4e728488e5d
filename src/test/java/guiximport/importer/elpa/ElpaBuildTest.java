package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an archive's source adds to a definition. */
class ElpaBuildTest {
  private static final String TEST = "(require 'gear)\n(ert-deftest turns ())\n";
  private static final String RUN = "emacs --batch -l test/a.el -f ert-run-tests-batch-and-exit";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  /** Takes paths and their texts in turn. */
  private Result with(String... pathsAndTexts) {
    Map<String, String> files = new HashMap<>(Map.of("gear.el", "(provide 'gear)"));
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
    }
    return sandbox
        .guixHas(
            "texinfo",
            "direnv",
            "git-minimal",
            "emacs-paredit",
            "emacs-helm",
            "emacs-buttercup",
            "emacs-ert-runner")
        .serve(
            PackageArchive.GNU.url("archive-contents"),
            "(1 (gear . [(1) ((ansi-color (3)) (tabulated-list (1)) (cedet (1))) \"Turn knobs\" tar nil]))")
        .serve(PackageArchive.GNU.url("gear-1.tar"), Packed.tar("gear-1", files))
        .freshCache()
        .run("elpa", "-v", "gear")
        .succeeded();
  }

  @Test
  void aPlainLibraryGetsNothing() {
    assertThat(with("words.txt", "").out()).doesNotContain("inputs", "#:phases", "#:include");
  }

  @Test
  void dataThatALibraryFindsBesideItselfIsInstalled() {
    Result result =
        with(
            "gear.el",
            "(list load-file-name \"Gear.wsdl\" \"icons/a.svg\" \"absent\")",
            "Gear.wsdl",
            "",
            "icons/a.svg",
            "",
            "other.txt",
            "");
    assertThat(result.field("arguments"))
        .contains("(cons* \"^Gear\\\\.wsdl$\" \"^icons(/|$)\" %default-include)");
  }

  @Test
  void librariesBelowTheTopAreMovedThere() {
    assertThat(
            with(
                    "extensions/gear-x.el",
                    "(provide 'gear-x)",
                    "examples/gear-y.el",
                    "(provide 'gear-y)")
                .field("arguments"))
        .contains("move-libraries", "(find-files \"extensions\"")
        .doesNotContain("examples", "#:include");
  }

  @Test
  void whatALibraryRequiresIsAnInputOrCostsThatLibrary() {
    Result result =
        with(
            "gear-helm.el",
            "(require 'helm-lib)",
            "gear-rare.el",
            "(require 'rare)",
            "gear-soft.el",
            "(require 'paredit nil t)");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list emacs-helm)");
    assertThat(result.field("arguments"))
        .contains("(cons \"^gear-rare\\\\.el$\" %default-exclude)");
    assertThat(result.err()).contains("gear-rare.el is left out");
  }

  @Test
  void manualsAreBuiltUnlessTheyAreThereOrIncomplete() {
    Result result =
        with("doc/gear.texi", "\\input texinfo\n@include fdl.texi", "doc/fdl.texi", "@node FDL");
    assertThat(result.field("arguments"))
        .contains("\"--no-split\" \"doc/gear.texi\"")
        .doesNotContain("fdl");
    assertThat(result.field("native-inputs")).isEqualTo("(list texinfo)");
    assertThat(with("README.org", "#+texinfo_dir_title: Gear").out()).contains("(emacs-makeinfo)");
    assertThat(with("gear.texi", "\\input texinfo", "gear.info", "").out())
        .doesNotContain("makeinfo");
    assertThat(with("gear.texi", "\\input texinfo\n@include version.texi").err())
        .contains("includes version.texi");
  }

  @Test
  void anOptionThatNamesAProgramPointsIntoTheStore() {
    Result result =
        with(
            "gear.el",
            "(defcustom gear-executable \"direnv\" \"Doc.\")",
            "gear-tests.el",
            TEST + "(defun f () (call-process \"git\"))");
    assertThat(result.field("arguments"))
        .contains("(\"gear-executable\" (search-input-file inputs \"bin/direnv\"))", "set-HOME");
    assertThat(result.field("inputs")).isEqualTo("(list direnv)");
    assertThat(result.field("native-inputs")).isEqualTo("(list git-minimal)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"/bin/sh\"|false",
        "\"/bin/git\"|false",
        "\"/bin/rare\"|true",
        "\"Use \\\"/bin/bash\\\".\"|true"
      })
  void aFileNameThatNoInputHasStopsThePatching(String code, boolean deleted) {
    assertThat(with("gear.el", code).out().contains("(delete 'patch-el-files)")).isEqualTo(deleted);
  }

  @Test
  void aModuleInCIsPointedOut() {
    assertThat(with("gear-module.c", "#include <emacs-module.h>\n#include <zlib.h>\n").err())
        .contains("module in C", "zlib");
  }

  @Test
  void writingOnLoadNeedsAHomeFromTheStart() {
    assertThat(with("gear.el", "(unless (file-exists-p d)\n  (make-directory d))").out())
        .contains("'unpack 'set-HOME");
    assertThat(with("gear.el", "(defun f ()\n  (make-directory d))").out()).doesNotContain("HOME");
  }

  @Test
  void theProjectsOwnCommandIsUsedIfItWorksInABuild() {
    assertThat(
            with("test/a.el", TEST, "Makefile", "test:\n\temacs -nw\nunit:\n\t" + RUN)
                .field("arguments"))
        .contains("(list \"make\" \"unit\")");
    assertThat(with("test/a.el", TEST, "run-tests.sh", RUN).field("arguments"))
        .contains("\"run-tests.sh\"");
    assertThat(
            with(
                    "test/a.el",
                    TEST,
                    "Makefile",
                    "C = cask\ntest: deps\n\t" + RUN + "\ndeps:\n\t$(C) install")
                .field("arguments"))
        .contains("\"-l\" \"test/a.el\"");
  }

  @Test
  void eachFileOfTestsIsLoadedOnce() {
    assertThat(
            with(
                    "test/all.el",
                    "(require 'part)\n" + TEST,
                    "test/part.el",
                    TEST,
                    "test/macros.el",
                    "(defmacro m (n) `(ert-deftest ,n ()))")
                .field("arguments"))
        .contains("\"--batch\" \"-L\" \"test\" \"-l\" \"test/all.el\" \"-f\"");
  }

  @Test
  void whatTestsRequireIsANativeInputOrCostsThatFile() {
    Result result =
        with("test/a.el", "(require 'paredit)\n" + TEST, "test/b.el", "(require 'rare)\n" + TEST);
    assertThat(result.field("native-inputs")).isEqualTo("(list emacs-paredit)");
    assertThat(result.field("arguments")).doesNotContain("test/b.el");
    assertThat(result.err()).contains("test/b.el is not run");
    assertThat(with("test/b.el", "(require 'rare)\n" + TEST).out())
        .contains("#:tests? #f", ";needs emacs-rare");
  }

  @Test
  void runnersAreNativeInputs() {
    assertThat(with("test/a-test.el", "(describe \"Gear\")").field("native-inputs"))
        .isEqualTo("(list emacs-buttercup)");
    assertThat(with("test/a-test.el", TEST, ".ert-runner", "").field("native-inputs"))
        .isEqualTo("(list emacs-ert-runner)");
  }

  @Test
  void whatErtRunnerPreloadsIsFollowed() {
    assertThat(
            with(
                    "test/a-test.el",
                    TEST,
                    "test/init.el",
                    "(require 'paredit)",
                    ".ert-runner",
                    "-l test/init.el")
                .field("native-inputs"))
        .contains("emacs-paredit");
  }

  @Test
  void testsWithAMakefileOfTheirOwnRunInItsDirectory() {
    assertThat(with("test/a.el", TEST, "test/Makefile", "test:\n\t" + RUN).field("arguments"))
        .contains("(cd \\\"test/\\\")");
  }

  @Test
  void theArchivesReadmeIsOptional() {
    sandbox
        .server()
        .stubFor(
            WireMock.get(WireMock.urlPathMatching(".*-readme.txt"))
                .atPriority(1)
                .willReturn(WireMock.serviceUnavailable()));
    assertThat(with().err()).contains("gear-readme.txt could not be fetched");
  }
}
