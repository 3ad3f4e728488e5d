package guiximport.importer.egg;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
import guiximport.model.Dependency;
import guiximport.model.Digest;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Archives;
import guiximport.source.Decompression;
import guiximport.source.Selection;
import guiximport.text.Decoding;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports CHICKEN 5 eggs. */
final class EggImporter implements Importer {
  private static final String TARBALLS = "https://code.call-cc.org/egg-tarballs/5/";

  /** What comes with CHICKEN and is no egg, such as {@code srfi-4}. */
  private static final Pattern BUILT_IN = Pattern.compile("chicken(\\..+)?|scheme|srfi-4");

  private static final Selection FILES =
      Selection.whole("[^/]+\\.egg")
          .or(Selection.heads("[^/]+\\.scm", 4 << 10))
          .or(Selection.heads("(build|compile)[^/]*|[^/]+\\.sh", 64 << 10));

  private static final int NOTICES = 5;

  private final Context context;
  private final Lazy<EggIndex> index = new Lazy<>(this::loadIndex);

  EggImporter(Context context) {
    this.context = context;
  }

  @Override
  public PackageName name(String upstream) {
    return new PackageName(
        PackageName.identity("egg", upstream),
        "chicken-" + PackageName.hyphenated(upstream),
        List.of());
  }

  @Override
  public int compareVersions(String left, String right) {
    return EggVersion.compare(left, right);
  }

  @Override
  public Candidate find(Query query) {
    EggIndex.Entry entry = index.get().choose(query);
    return new Candidate(
        query.name(),
        entry.version(),
        eggs(entry.needs(), "dependencies", Role.RUN),
        () -> read(query.name(), entry));
  }

  private EggIndex loadIndex() {
    String url = TARBALLS + "index.gz";
    return context
        .http()
        .parse(Request.metadata(url), download -> EggIndex.parse(unpacked(download)))
        .orElseThrow(() -> new Problem.Gone(url).exception());
  }

  private static String unpacked(Download download) {
    try (InputStream packed = download.open();
        InputStream in = Decompression.open(packed, download.url())) {
      byte[] bytes = in.readNBytes((int) Limits.TEXT_BYTES);
      if (bytes.length == Limits.TEXT_BYTES) {
        throw Limits.exceeded(download.url(), Limits.TEXT_BYTES);
      }
      return Decoding.lenient(bytes);
    } catch (IOException e) {
      throw new SyntaxException(0, 0, "expected gzip data, found a damaged file");
    }
  }

  private Release read(String name, EggIndex.Entry entry) {
    Download download =
        context
            .http()
            .download(
                TARBALLS
                    + Urls.segment(name)
                    + "/"
                    + Urls.segment(name + "-" + entry.version() + ".tar.gz"),
                Digest.ifGiven("SHA-1", entry.sha1()));
    SourceTree tree = Archives.tree(download, FILES);
    Source source =
        new Source.Archive(
            download.url(),
            Sexp.call("egg-uri", Sexp.text(name), Sexp.symbol("version")),
            download.sha256(),
            null);
    Release.Builder release =
        Release.builder(name, entry.version(), source, "chicken-build-system");
    String file = name + ".egg";
    EggFile egg = eggFile(release, tree, file).orElse(entry.needs());
    release
        .argument("egg-name", Sexp.text(name))
        .homePage("https://wiki.call-cc.org/egg/" + Urls.segment(name))
        .texts(
            Prose.about(name(name).guix(), name).summary(egg.text("synopsis")).readme(tree).texts())
        .licensing(
            new LicenseEvidence()
                .statement(file, egg.text("license"))
                .files(tree)
                .notices(tree, path -> path.endsWith(".scm"), NOTICES)
                .decide())
        .dependencies(eggs(egg, "dependencies", Role.RUN))
        .dependencies(eggs(egg, "build-dependencies", Role.BUILD));
    if (tree.has("tests/run.scm")) {
      // chicken-install would try to download any that is missing.
      release.dependencies(eggs(egg, "test-dependencies", Role.TEST_RUNNER));
    }
    egg.dependencies("dependencies", Role.RUN).stream()
        .filter(need -> need.name().equals("chicken"))
        .forEach(
            need ->
                release.notes(
                    Runtimes.check(
                        "CHICKEN",
                        Runtimes.version(context.catalog(), "chicken", "5.4.0"),
                        need.constraint())));
    if (!egg.runsOnLinux()) {
      release.warn("the platform in " + file + " excludes GNU/Linux");
    }
    new Libraries(release, context.catalog()).add(egg, file, tree);
    return release.build();
  }

  private static Optional<EggFile> eggFile(Release.Builder release, SourceTree tree, String file) {
    String text =
        tree.text(file)
            .orElseThrow(
                () ->
                    new Problem.Refused("expected " + file + " in its tarball, found none", "")
                        .exception());
    try {
      return Optional.of(EggFile.parse(text));
    } catch (SyntaxException e) {
      release.warn("the inputs come from the index, for want of " + e.in(file).getMessage());
      return Optional.empty();
    }
  }

  private static List<Dependency> eggs(EggFile egg, String key, Role role) {
    return egg.dependencies(key, role).stream()
        .filter(need -> !BUILT_IN.matcher(need.name()).matches())
        .toList();
  }
}
