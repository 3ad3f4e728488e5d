package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Packages that are read from directories and repositories. */
class ProjectReaderTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static String library(String name, String requires) {
    return ";;; "
        + name
        + ".el --- Turn knobs -*- lexical-binding: t -*-\n;; Version: 1.2\n;; Package-Requires: ("
        + requires
        + ")\n;;; Code:\n(provide '"
        + name
        + ")\n";
  }

  @Test
  void aLoneFileIsTheSource() {
    sandbox.write("gear.el", library("gear", "(emacs \"27.1\") (cog \"1\")")).write("init.el", "");
    assertThat(flat(sandbox.run("gear.el")))
        .contains(
            "(version \"1.2\")", "/gear.el\")", "(list emacs-cog)", "(synopsis \"Turn knobs\")");
  }

  @Test
  void aPackageBelowTheTopLeavesItsNeighboursOut() {
    sandbox.serve(
        "https://example.org/ann/all",
        new GitFixture()
            .commit(
                Map.of(
                    "LICENSE",
                    "SPDX-License-Identifier: MIT\n",
                    "editors/gear/gear.el",
                    library("gear", "(gear-core \"1\")"),
                    "editors/gear/gear-core.el",
                    library("gear-core", "")))
            .tag("v1.2"));
    assertThat(flat(sandbox.run("elpa", "https://example.org/ann/all/tree/v1.2/editors/gear")))
        .contains(
            "(name \"emacs-gear\")",
            "#:lisp-directory \"editors/gear\"",
            "#:exclude",
            "(list emacs-gear-core)",
            "license:expat");
  }

  @Test
  void anOlderPackageHasADescriptor() {
    sandbox
        .write("x/gear.el", "(provide 'gear)")
        .write("x/gear-pkg.el", "(define-package \"gear\" \"0.4\" \"Turn knobs\" '((cog \"1\")))");
    assertThat(flat(sandbox.run("elpa", "./x"))).contains("(version \"0.4\")", "(list emacs-cog)");
  }

  @Test
  void severalPackagesAreAChoice() {
    sandbox.write("x/gear.el", library("gear", "")).write("x/cog.el", library("cog", ""));
    assertThat(sandbox.run("elpa", "./x").err()).contains("found cog.el, gear.el");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
