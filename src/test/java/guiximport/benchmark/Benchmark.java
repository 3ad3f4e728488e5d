package guiximport.benchmark;

import guiximport.source.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times the launcher against baselines on invented sources, and prints a table. See
 * docs/performance.md.
 */
public final class Benchmark {
  private static final int ROUND_TRIP_MILLIS = 50;
  private static final String LAST_RELEASE = "4abdf22";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Path scratch;
  private final Site site;
  private final Stopwatch stopwatch;

  private Benchmark(Path scratch, Site site, SlowProxy proxy) throws IOException {
    this.scratch = scratch;
    this.site = site;
    this.stopwatch =
        new Stopwatch(
            Map.of(
                "GUIX_IMPORT_PACKAGES",
                    Files.writeString(scratch.resolve("packages.json"), Graph.catalog()).toString(),
                "GUIX_IMPORT_MIRROR", "",
                "no_proxy", "",
                "https_proxy", proxy.url(),
                "SSL_CERT_FILE",
                    Files.writeString(scratch.resolve("trusted.pem"), proxy.certificates())
                        .toString(),
                "JAVA_HOME", System.getProperty("java.home")));
  }

  public static void main(String[] arguments) throws Exception {
    try (Scratch scratch = Scratch.in(Path.of("target").toAbsolutePath())) {
      Site site = new Site(scratch.directory().resolve("site"));
      try (SlowProxy proxy = new SlowProxy(site, ROUND_TRIP_MILLIS)) {
        new Benchmark(scratch.directory(), site, proxy).run();
      }
    }
  }

  private void run() throws Exception {
    stopwatch.medians(
        1,
        false,
        other(
            "sh",
            "-ec",
            "mkdir \"$0\"; git archive $1 | tar -xC \"$0\"; \"$0/guix-import\" --version",
            scratch.resolve("release").toString(),
            LAST_RELEASE));
    System.out.println(
        "| Work | Seconds | Peak MB | Baseline | Its seconds | Its MB | Time ratio |\n|---|---|---|---|---|---|---|");
    graphs();
    largeSources();
  }

  private void graphs() throws Exception {
    Graph.publish(site, "cog", 200);
    Graph.publish(site, "dial", 2000);
    String root = Graph.name("cog", 0);
    againstRelease("`--version`", 11, false, "--version");
    againstRelease("One project", 11, true, "pypi", Graph.name("cog", 199));
    againstRelease("One project, warm cache", 11, false, "pypi", Graph.name("cog", 199));
    row(
        "200 projects",
        stopwatch.medians(5, true, ours("pypi", "-r", root)).get(0),
        "sequential client",
        stopwatch
            .medians(
                1,
                false,
                other(
                    JAVA,
                    "-cp",
                    System.getProperty("java.class.path"),
                    SequentialClient.class.getName(),
                    root))
            .get(0));
    againstRelease("200 projects, warm cache", 7, false, "pypi", "-r", root);
    againstRelease("2,000 projects", 1, true, "pypi", "-r", Graph.name("dial", 0));
    againstRelease(
        "`update --dry-run`, 1,000 definitions",
        1,
        true,
        "update",
        "--dry-run",
        Files.writeString(scratch.resolve("channel.scm"), Graph.channel("dial", 1000)).toString());
  }

  private void largeSources() throws Exception {
    String sdist = Graph.publishLarge(site, "gear");
    List<Stopwatch.Measure> large =
        stopwatch.medians(
            5,
            true,
            ours("pypi", "gear"),
            other(
                "sh",
                "-ec",
                "curl -fsS --cacert \"$SSL_CERT_FILE\" $0 | tee \"$1\" | sha256sum; tar tf \"$1\"",
                sdist,
                scratch.resolve("gear.tar.gz").toString()));
    row("One 40 MB sdist", large.get(0), "`curl \\| sha256sum; tar t`", large.get(1));
    againstRelease(
        "A 200 MB Git repository",
        1,
        true,
        "cran",
        "--archive=git",
        LargeRepository.publish(site, 200));
    Stopwatch.Measure gigabyte =
        stopwatch
            .medians(1, true, ours("cran", "--archive=git", LargeRepository.publish(site, 1000)))
            .get(0);
    System.out.printf(
        Locale.ROOT,
        "| A 1 GB Git repository | %.2f | %d | | | | |%n",
        gigabyte.seconds(),
        gigabyte.megabytes());
  }

  private void againstRelease(String work, int runs, boolean cold, String... arguments)
      throws Exception {
    List<Stopwatch.Measure> both =
        stopwatch.medians(
            runs,
            cold,
            ours(arguments),
            launcher(scratch.resolve("release"), "release-cache", arguments));
    row(work, both.get(0), "last release", both.get(1));
  }

  private static void row(
      String work, Stopwatch.Measure ours, String baseline, Stopwatch.Measure theirs) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %d | %s | %.2f | %d | %.2f |%n",
        work,
        ours.seconds(),
        ours.megabytes(),
        baseline,
        theirs.seconds(),
        theirs.megabytes(),
        ours.seconds() / theirs.seconds());
  }

  private Stopwatch.Contender ours(String... arguments) {
    return launcher(Path.of("").toAbsolutePath(), "cache", arguments);
  }

  private Stopwatch.Contender launcher(Path checkout, String cache, String... arguments) {
    return new Stopwatch.Contender(
        scratch.resolve(cache),
        Stream.concat(Stream.of(checkout.resolve("guix-import").toString()), Stream.of(arguments))
            .toList());
  }

  private Stopwatch.Contender other(String... command) {
    return new Stopwatch.Contender(scratch.resolve("other-cache"), List.of(command));
  }
}
