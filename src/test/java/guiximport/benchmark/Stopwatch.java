package guiximport.benchmark;

import guiximport.source.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs commands in turn, so that a change in the machine's load meets them all. */
record Stopwatch(Map<String, String> environment) {
  record Measure(double seconds, long megabytes) {}

  /** A command, and the directory that it has for its cache. */
  record Contender(Path cache, List<String> command) {}

  /** The median run of each. One more comes first, to build, index and warm the server up. */
  List<Measure> medians(int runs, boolean cold, Contender... contenders)
      throws IOException, InterruptedException {
    List<List<Measure>> measures =
        Stream.of(contenders).<List<Measure>>map(unused -> new ArrayList<>()).toList();
    for (int run = runs == 1 ? 0 : -1; run < runs; run++) {
      for (int i = 0; i < contenders.length; i++) {
        if (cold) {
          new Scratch(contenders[i].cache().resolve("guix-import/downloads")).close();
        }
        Measure measure = measure(contenders[i]);
        if (run >= 0) {
          measures.get(i).add(measure);
        }
      }
    }
    return measures.stream()
        .map(
            all ->
                all.stream()
                    .sorted(Comparator.comparingDouble(Measure::seconds))
                    .toList()
                    .get(runs / 2))
        .toList();
  }

  private Measure measure(Contender contender) throws IOException, InterruptedException {
    Path log = Files.createDirectories(contender.cache()).resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(contender.command())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("XDG_CACHE_HOME", contender.cache().toString());
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(contender.command() + " failed: " + Files.readString(log));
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
