package guiximport.importer.cpan;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.SourceUrls;
import guiximport.importer.common.project.Projects;
import guiximport.license.LicenseEvidence;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.source.Unpacking;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Imports Perl distributions. */
final class CpanImporter implements Importer {
  private static final Selection FILES = Selection.heads("(Build|Makefile)\\.PL", 128 << 10);

  /** Words such as {@code into the public domain}. */
  private static final Pattern DEDICATION =
      Pattern.compile("(?i)\\b(in|into|to)\\s+the\\s+public\\s+domain");

  /**
   * A statement of a cpanfile such as {@code requires 'Gear', git => 'https://example.org/gear';}.
   */
  private static final Pattern OWN_SOURCE =
      Pattern.compile(
          "(?m)^[ \\t]*+\\w*requires[ (]++['\"]([\\w:]++)[^;]{0,300}?\\b(?:git|url|dist|mirror)['\"]? *+=>");

  private static final int MANUAL_BYTES = 1 << 20;
  private static final Map<String, String> LICENSES =
      Table.pairs(CpanImporter.class, "licenses.tsv");

  private final Context context;
  private final MetaCpan site;

  CpanImporter(Context context) {
    this.context = context;
    this.site = new MetaCpan(context.http());
  }

  static PackageName nameOf(String distribution) {
    // "Perl" is said once: Perl-Tidy is perl-tidy, and libwww-perl is perl-libwww.
    String plain = PackageName.hyphenated(distribution);
    String guix = plain.startsWith("perl-") ? plain : "perl-" + plain.replaceFirst("-perl$", "");
    return new PackageName(
        PackageName.identity("cpan", distribution), guix, List.of("perl-" + plain));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return Importer.required(operands).stream()
        .map(
            operand ->
                Query.parse(
                    operand,
                    context,
                    name ->
                        MetaFile.NAMES.contains(name)
                            || name.endsWith(".PL")
                            || name.equals("dist.ini")))
        .toList();
  }

  @Override
  public PackageName name(String upstream) {
    return nameOf(upstream);
  }

  @Override
  public List<String> providersOf(String module) {
    return Prerequisites.providersOf(module);
  }

  @Override
  public Candidate find(Query query) {
    Distribution distribution = site.find(query);
    return new Candidate(distribution.name(), distribution.version(), () -> read(distribution));
  }

  @Override
  public Candidate open(SourceProject project) {
    MetaFile meta = MetaFile.of(project);
    Distribution distribution = meta.distribution();
    SourceTree tree = Projects.tree(project, selection(distribution));
    Release.Builder release =
        Projects.enter(
                project, describe(distribution, project.source(distribution.version()), tree))
            .homePage(
                Stream.concat(meta.pages().stream(), project.repository().stream())
                    .toArray(String[]::new));
    if (!tree.has("Build.PL") && !tree.has("Makefile.PL")) {
      release.warn(
          "has neither Build.PL nor Makefile.PL, which its author's tools make for a release");
    } else if (meta.dynamic()) {
      release.warn("its metadata says that the build script may ask for more modules");
    }
    project.text("cpanfile").stream()
        .flatMap(text -> OWN_SOURCE.matcher(text).results())
        .forEach(
            match ->
                release.warn(
                    "cpanfile gives a source of its own for "
                        + match.group(1)
                        + ", but CPAN's stands in"));
    return Candidate.of(release.build());
  }

  /** The metadata has no name for the public domain, whose dedications say "unrestricted". */
  private static String spelling(String license, SourceTree tree) {
    boolean dedicated =
        license.equals("unrestricted")
            && tree.texts().values().stream().anyMatch(DEDICATION.asPredicate());
    return dedicated ? "Public Domain" : LICENSES.getOrDefault(license, license);
  }

  @Override
  public int compareVersions(String left, String right) {
    return PerlVersion.compare(left, right);
  }

  private Release read(Distribution distribution) {
    Unpacking unpacking = new Unpacking(() -> selection(distribution));
    Download download =
        unpacking.download(context.http(), distribution.url(), distribution.digests());
    SourceTree tree = unpacking.tree(download);
    String address = SourceUrls.contracted(download.url());
    Source source =
        new Source.Archive(
            download.url(),
            Source.withVersion(address, distribution.version()),
            download.sha256(),
            null);
    Release.Builder release =
        describe(distribution, source, tree)
            .homePage("https://metacpan.org/release/" + Urls.segment(distribution.name()));
    return (download.url().endsWith(".zip") ? release.dependency(Dependency.UNZIP) : release)
        .build();
  }

  private static Selection selection(Distribution distribution) {
    List<String> manuals = distribution.manuals();
    return FILES.or(TestFiles.selection()).or(path -> manuals.contains(path) ? MANUAL_BYTES : 0);
  }

  private Release.Builder describe(Distribution distribution, Source source, SourceTree tree) {
    Prose prose =
        Prose.about(
                nameOf(distribution.name()).guix(), distribution.name(), distribution.mainModule())
            .summary(Pod.plain(distribution.summary()));
    LicenseEvidence evidence =
        new LicenseEvidence()
            .files(tree)
            .statements(
                "the metadata",
                distribution.licenses().stream().map(name -> spelling(name, tree)).toList());
    for (String path : distribution.manuals()) {
      tree.text(path)
          .ifPresent(
              code -> {
                prose.manual(() -> Pod.section(code, "DESCRIPTION"));
                evidence.notice(path, Pod.legalText(code));
              });
    }
    Release.Builder release =
        Release.builder(distribution.name(), distribution.version(), source, "perl-build-system")
            .texts(prose.readme(tree).texts())
            .licensing(evidence.decide());
    new Prerequisites(context, site, release).add(distribution, tree);
    BuildScript.of(tree).addTo(release, distribution.name(), context.catalog());
    new TestFiles(tree).home().ifPresent(release::amend);
    return release;
  }
}
