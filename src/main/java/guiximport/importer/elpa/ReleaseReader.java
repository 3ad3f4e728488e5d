package guiximport.importer.elpa;

import guiximport.catalog.Catalog;
import guiximport.importer.Context;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Licensing;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.prose.Markup;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Completes a release from a package's entry and its files, of which one is the main library. */
record ReleaseReader(
    Context context, PackageArchive archive, Listed entry, SourceTree tree, String main) {
  static final Selection FILES = Selection.heads(".*\\.el", 16 << 10);

  /** A phrase such as "under the MIT license". */
  private static final Pattern UNDER =
      Pattern.compile("(?:under|governed by) (?:the|an?) ([\\w. -]{2,40}?)\\s[Ll]icen[cs]e");

  private static final Map<String, String> WITH_EMACS =
      Table.pairs(ReleaseReader.class, "built-in.tsv");

  private static final Map<String, String> BUNDLED =
      Table.pairs(ReleaseReader.class, "bundled.tsv");

  /** A library that Emacs ships is needed only in a newer version than it ships. */
  static List<Dependency> dependencies(Listed entry, Catalog catalog) {
    List<Dependency> dependencies = new ArrayList<>();
    entry
        .requirements()
        .forEach(
            (name, version) -> {
              String shipped = WITH_EMACS.get(name);
              String whole = BUNDLED.get(name);
              if (whole != null
                  && !whole.equals(entry.name())
                  && catalog.find(ElpaImporter.nameOf(name)).isEmpty()
                  && catalog.find(ElpaImporter.nameOf(whole)).isPresent()) {
                dependencies.add(
                    Dependency.upstream(
                        whole, Role.RUN, Constraint.ANY, "includes " + name + " in Guix"));
              } else if (shipped == null
                  || !(shipped.isEmpty() || version.orLater().allows(shipped))) {
                dependencies.add(
                    Dependency.upstream(
                        name,
                        Role.RUN,
                        version.orLater(),
                        shipped == null
                            ? "listed in Package-Requires"
                            : "Emacs only ships version " + shipped));
              }
            });
    return dependencies;
  }

  /** The page is the home page if the package names none. */
  Release complete(Release.Builder release, String page) {
    LibraryHeader header = LibraryHeader.parse(tree.text(main).orElse(""));
    ElpaVersion emacs = entry.requirements().get("emacs");
    if (emacs != null) {
      release.notes(
          Runtimes.check(
              "Emacs", Runtimes.version(context.catalog(), "emacs", "30.2"), emacs.orLater()));
    }
    configureTests(release);
    return release
        .dependencies(dependencies(entry, context.catalog()))
        .homePage(entry.url(), header.field("URL"), header.field("Homepage"), page)
        .texts(
            Prose.about(ElpaImporter.nameOf(entry.name()).guix(), entry.name())
                .summary(entry.summary())
                .document(Markup.TEXT, header.commentary())
                .readme(tree)
                .document(
                    () ->
                        Markup.STRUCTURED.blocks(
                            context
                                .http()
                                .text(archive.url(entry.name() + "-readme.txt"))
                                .orElse("")))
                .texts())
        .licensing(licensing(header))
        .evidence("source", "found in the archive " + archive.word())
        .build();
  }

  private Licensing licensing(LibraryHeader header) {
    // The header speaks for the code, where a licence file may be that of the manual.
    Licensing stated =
        new LicenseEvidence()
            .statement("the header of " + main, header.field("SPDX-License-Identifier"))
            .notice(main, header.text())
            .decide();
    Licensing found =
        stated.licenses().isEmpty()
            ? new LicenseEvidence()
                .statement("the header of " + main, header.field("SPDX-License-Identifier"))
                .statement("the header of " + main, header.field("Licen[cs]e"))
                .statement(
                    "the header of " + main,
                    UNDER
                        .matcher(header.text())
                        .results()
                        .map(match -> match.group(1))
                        .findFirst()
                        .orElse(""))
                .files(tree)
                .decide()
            : stated;
    return found.licenses().isEmpty() && archive.isGnu()
        ? Licensing.of(List.of("gpl3+"), "GNU ELPA's packages are part of Emacs")
        : found;
  }

  private void configureTests(Release.Builder release) {
    List<String> tests = tree.matching("(.*/)?(tests?/[^/]*|[^/]*-tests?|tests?)\\.el");
    List<String> ert =
        tests.stream().filter(path -> tree.text(path).orElse("").contains("(ert-deftest")).toList();
    String up = "../".repeat((int) main.chars().filter(c -> c == '/').count());
    if (tests.stream()
        .anyMatch(
            path ->
                tree.text(path)
                    .orElse("")
                    .matches("(?s).*(\\(require 'buttercup|\n\\(describe \").*"))) {
      release.dependency(
          Dependency.upstream("buttercup", Role.TEST_RUNNER, Constraint.ANY, "runs the tests"));
      if (!up.isEmpty()) {
        release.amend(testCommand(List.of("buttercup", "-L", ".", up)));
      }
    } else if (tree.has(".ert-runner") && up.isEmpty()) {
      release.dependency(
          Dependency.upstream("ert-runner", Role.TEST_RUNNER, Constraint.ANY, "runs the tests"));
    } else if (!ert.isEmpty()) {
      List<String> words = new ArrayList<>(List.of("emacs", "--batch"));
      ert.stream()
          .map(RecipeFiles::directoryOf)
          .distinct()
          .filter(directory -> !directory.isEmpty())
          .forEach(directory -> words.addAll(List.of("-L", up + directory)));
      ert.forEach(path -> words.addAll(List.of("-l", up + path)));
      words.addAll(List.of("-f", "ert-run-tests-batch-and-exit"));
      release.amend(testCommand(words));
    } else {
      release.withoutTests(tests.isEmpty() ? "the source has none" : "their runner is unknown");
    }
  }

  private static Amendment testCommand(List<String> words) {
    return Amendment.argument("test-command", Sexp.stagedList(words), "").forTests();
  }
}
