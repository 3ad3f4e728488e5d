package guiximport.benchmark;

import guiximport.source.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Times the launcher against invented graphs, and prints a table. See docs/performance.md. */
public final class Benchmark {
  private static final int ROUND_TRIP_MILLIS = 50;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String LAUNCHER = Path.of("guix-import").toAbsolutePath().toString();

  private record Measure(double seconds, long megabytes) {}

  private final Path scratch;
  private final Map<String, String> environment = new HashMap<>();

  private Benchmark(Path scratch) {
    this.scratch = scratch;
  }

  /** What start-up is compared with. */
  public static final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
      System.out.println("Hello");
    }
  }

  public static void main(String[] arguments) throws Exception {
    try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")))) {
      new Benchmark(scratch.directory()).run();
    }
  }

  private void run() throws Exception {
    environment.putAll(
        Map.of(
            "XDG_CACHE_HOME",
            scratch.toString(),
            "GUIX_IMPORT_PACKAGES",
            Files.writeString(scratch.resolve("packages.json"), Graph.catalog()).toString(),
            "GUIX_IMPORT_MIRROR",
            "",
            "no_proxy",
            "",
            "JAVA_HOME",
            System.getProperty("java.home")));
    System.out.println("| Work | Seconds | Peak MB |\n|---|---|---|");
    row(
        "A bare `java` hello world",
        11,
        false,
        JAVA,
        "-cp",
        "target/test-classes",
        Hello.class.getName());
    row("`--version`", 11, false, LAUNCHER, "--version");
    row("`--help`", 11, false, LAUNCHER, "--help");
    try (SlowProxy proxy = new SlowProxy(Graph.of(200).files(), ROUND_TRIP_MILLIS)) {
      route(proxy);
      row("200 projects, empty download cache", 5, true, LAUNCHER, "pypi", "-r", Graph.name(0));
      row("200 projects, warm cache", 5, false, LAUNCHER, "pypi", "-r", Graph.name(0));
      row("One project, empty download cache", 11, true, LAUNCHER, "pypi", Graph.name(199));
      row("One project, warm cache", 11, false, LAUNCHER, "pypi", Graph.name(199));
      row(
          "The same with no catalog",
          11,
          false,
          LAUNCHER,
          "--packages=none",
          "pypi",
          Graph.name(199));
      row(
          "200 projects, sequential client",
          1,
          false,
          JAVA,
          "-cp",
          System.getProperty("java.class.path"),
          SequentialClient.class.getName(),
          Graph.name(0));
    }
    try (SlowProxy proxy = new SlowProxy(Graph.of(2000).files(), ROUND_TRIP_MILLIS)) {
      route(proxy);
      row("2,000 projects, empty download cache", 3, true, LAUNCHER, "pypi", "-r", Graph.name(0));
    }
  }

  private void route(SlowProxy proxy) throws IOException {
    environment.putAll(
        Map.of(
            "https_proxy",
            proxy.url(),
            "SSL_CERT_FILE",
            Files.writeString(scratch.resolve("trusted.pem"), proxy.certificates()).toString()));
  }

  /** Prints the median run. One more comes first, to build, index and warm the server up. */
  private void row(String work, int runs, boolean cold, String... command) throws Exception {
    List<Measure> measures = new ArrayList<>();
    for (int run = runs == 1 ? 0 : -1; run < runs; run++) {
      if (cold) {
        new Scratch(scratch.resolve("guix-import/downloads")).close();
      }
      Measure measure = measure(command);
      if (run >= 0) {
        measures.add(measure);
      }
    }
    measures.sort(Comparator.comparingDouble(Measure::seconds));
    Measure median = measures.get(runs / 2);
    System.out.printf(
        Locale.ROOT, "| %s | %.3f | %d |%n", work, median.seconds(), median.megabytes());
  }

  private Measure measure(String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(List.of(command) + " failed");
    }
    return new Measure((System.nanoTime() - start) / 1e9, peak / 1024);
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
