package guiximport.importer.cpan;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.SourceUrls;
import guiximport.license.LicenseEvidence;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Imports Perl distributions. */
final class CpanImporter implements Importer {
  private static final Selection FILES = Selection.heads("(Build|Makefile)\\.PL", 128 << 10);

  /** Words such as {@code into the public domain}. */
  private static final Pattern DEDICATION =
      Pattern.compile("(?i)\\b(in|into|to)\\s+the\\s+public\\s+domain");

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
    Download download = context.http().download(distribution.url(), distribution.digests());
    List<String> manuals = distribution.manuals();
    SourceTree tree =
        Archives.tree(
            download,
            FILES.or(TestFiles.selection()).or(path -> manuals.contains(path) ? MANUAL_BYTES : 0));
    String address = SourceUrls.contracted(download.url());
    Source source =
        new Source.Archive(
            download.url(),
            Source.withVersion(address, distribution.version()),
            download.sha256(),
            null);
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
    for (String path : manuals) {
      tree.text(path)
          .ifPresent(
              code -> {
                prose.document(() -> Pod.section(code, "DESCRIPTION"));
                evidence.notice(path, Pod.legalText(code));
              });
    }
    Release.Builder release =
        Release.builder(distribution.name(), distribution.version(), source, "perl-build-system")
            .homePage("https://metacpan.org/release/" + Urls.segment(distribution.name()))
            .texts(prose.readme(tree).texts())
            .licensing(evidence.decide());
    new Prerequisites(context, site, release).add(distribution, tree);
    BuildScript.of(tree).addTo(release, distribution.name(), context.catalog());
    new TestFiles(tree).home().ifPresent(release::amend);
    if (download.url().endsWith(".zip")) {
      release.dependency(Dependency.UNZIP);
    }
    return release.build();
  }
}
