package guiximport.importer.elpa;

import guiximport.catalog.Catalog;
import guiximport.importer.Context;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Licensing;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Completes a release from a package's entry and its files, of which one is the main library. */
record ReleaseReader(
    Context context, Optional<PackageArchive> archive, Listed entry, SourceTree tree, String main) {
  static final Selection FILES =
      Selection.heads(".*\\.el", 512 << 10)
          .or(Manuals.FILES)
          .or(Programs.FILES)
          .or(TestSuite.FILES);

  /** A phrase such as "under the MIT license". */
  private static final Pattern UNDER =
      Pattern.compile("(?:under|governed by) (?:the|an?) ([\\w. -]{2,40}?)\\s[Ll]icen[cs]e");

  private static final Map<String, String> BUNDLED =
      Table.pairs(ReleaseReader.class, "bundled.tsv");

  /** A library that Emacs ships is needed only in a newer version than it ships. */
  static List<Dependency> dependencies(Listed entry, Catalog catalog) {
    List<Dependency> dependencies = new ArrayList<>();
    entry
        .requirements()
        .forEach(
            (name, version) -> {
              String shipped =
                  Features.shippedVersion(name).orElse(Features.isBuiltIn(name) ? "" : null);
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
  Release complete(Release.Builder release, Function<Project, RecipeFiles> files, String page) {
    LibraryHeader header = LibraryHeader.parse(tree.text(main).orElse(""));
    ElpaVersion emacs = entry.requirements().get("emacs");
    if (emacs != null) {
      release.notes(
          Runtimes.check(
              "Emacs", Runtimes.version(context.catalog(), "emacs", "30.2"), emacs.orLater()));
    }
    Project project = new Project(tree, main);
    Providers providers = new Providers(context.catalog(), project, entry);
    release.dependencies(dependencies(entry, context.catalog()));
    List<LispFile> libraries =
        new Libraries(project, files.apply(project), providers).configure(release);
    Programs.configure(release, project);
    if (context.tests()) {
      new TestSuite(project, libraries, providers).configure(release);
    }
    Manuals.configure(release, project);
    archive.ifPresent(found -> release.evidence("source", "found in the archive " + found.word()));
    return release
        .homePage(entry.url(), header.field("URL"), header.field("Homepage"), page)
        .texts(
            Prose.about(ElpaImporter.nameOf(entry.name()).guix(), entry.name())
                .summary(entry.summary())
                .keywords(List.of(header.field("Keywords")))
                .document(Markup.TEXT, header.commentary())
                .readme(tree)
                .document(() -> Markup.STRUCTURED.blocks(archiveReadme(release)))
                .texts())
        .licensing(licensing(header))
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
    return found.licenses().isEmpty() && archive.filter(PackageArchive::isGnu).isPresent()
        ? Licensing.of(List.of("gpl3+"), "GNU ELPA's packages are part of Emacs")
        : found;
  }

  private String archiveReadme(Release.Builder release) {
    if (archive.isEmpty()) {
      return "";
    }
    String url = archive.get().url(entry.name() + "-readme.txt");
    try {
      return context.http().text(url).orElse("");
    } catch (ImportException unavailable) {
      release.warn(url + " could not be fetched, so the description does without it");
      return "";
    }
  }
}
