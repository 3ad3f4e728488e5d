package guiximport.importer.texlive;

import static java.util.Objects.requireNonNull;

import guiximport.importer.Host;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.net.Urls;
import guiximport.source.Nar;
import guiximport.text.Decoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the user's {@code svn} on TeX Live's repository, or on the mirror's copy of it. */
final class Subversion {
  private static final String LOCATION = "www.tug.org/texlive";
  static final String ROOT = "svn://" + LOCATION + "/";

  private static final Duration PATIENCE = Duration.ofMinutes(30);
  private static final int CONNECTIONS = 4;
  private static final Pattern ABSENT = Pattern.compile("[EW](160013|170000|200009)");

  private final Host host;
  private final Http http;
  private final Semaphore connections = new Semaphore(CONNECTIONS);

  Subversion(Host host, Http http) {
    this.host = host;
    this.http = http;
  }

  /** What a subcommand prints of a path at a revision. */
  byte[] output(String path, String revision, String... command) {
    return inScratch(
        scratch -> {
          Path output =
              run(
                  scratch,
                  path,
                  Stream.concat(Stream.of(command), Stream.of(url(path, revision))).toList());
          if (Files.size(output) > Limits.TEXT_BYTES) {
            throw Limits.exceeded(ROOT + path, Limits.TEXT_BYTES);
          }
          return Files.readAllBytes(output);
        });
  }

  /** Exports each location as Guix will, which is the only way to learn the hash. */
  Sha256 hashOfExport(String base, long revision, List<String> locations) {
    return inScratch(
        scratch -> {
          Path tree = scratch.resolve("tree");
          for (String location : locations) {
            Path target = tree.resolve(location);
            Path parent = requireNonNull(target.getParent());
            Files.createDirectories(parent);
            if (!parent.toRealPath().startsWith(tree.toRealPath())) {
              throw new Problem.Refused(
                      "the location " + location + " lies outside the package's tree", "")
                  .exception();
            }
            String path = base + "/" + location.replaceFirst("/$", "");
            run(
                scratch,
                path,
                List.of(
                    "export",
                    "--quiet",
                    "--ignore-keywords",
                    "--ignore-externals",
                    url(path, Long.toString(revision)),
                    target + "@"));
          }
          return Nar.of(tree);
        });
  }

  private String url(String path, String revision) {
    Mirror mirror = http.mirror().orElse(null);
    String root =
        mirror instanceof Mirror.Directory directory
            ? directory.root().resolve(LOCATION).toUri().toString().replaceFirst("/?$", "/")
            : mirror instanceof Mirror.Server server ? server.base() + "/" + LOCATION + "/" : ROOT;
    return root + Urls.path(path) + "@" + revision;
  }

  private Path run(Path scratch, String path, List<String> arguments) throws IOException {
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    // The user's configuration could change what is exported, and Guix's build has none.
    List<String> command =
        new ArrayList<>(
            List.of(
                program().toString(),
                "--non-interactive",
                "--config-dir",
                scratch.resolve("config").toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().clear();
    builder.environment().putAll(host.environment());
    builder.environment().put("LC_ALL", "C.UTF-8");
    if (!succeeds(builder, path)) {
      String message =
          Decoding.lenient(Files.readAllBytes(errors))
              .lines()
              .filter(line -> line.startsWith("svn: "))
              .reduce((first, last) -> last)
              .orElse("svn failed");
      throw (ABSENT.matcher(message).find()
              ? new Problem.Gone(ROOT + path)
              : new Problem.Unreachable(ROOT + path, message))
          .exception();
    }
    return output;
  }

  private boolean succeeds(ProcessBuilder builder, String path) throws IOException {
    connections.acquireUninterruptibly();
    try {
      Process process = builder.start();
      try {
        if (process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
          return process.exitValue() == 0;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        process.destroyForcibly();
      }
      throw new Problem.Unreachable(
              ROOT + path, "svn did not finish within " + PATIENCE.toMinutes() + " minutes")
          .exception();
    } finally {
      connections.release();
    }
  }

  private Path program() {
    return host.variable("PATH").stream()
        .flatMap(path -> Stream.of(path.split(":")))
        .filter(directory -> !directory.isEmpty())
        .map(directory -> host.path(directory).resolve("svn"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new Problem.Refused(
                        "TeX Live is kept in Subversion, and there is no 'svn' program in PATH",
                        "install it, or run this in 'guix shell subversion'")
                    .exception());
  }

  private interface Work<T> {
    T in(Path directory) throws IOException;
  }

  private <T> T inScratch(Work<T> work) {
    Path parent = host.path(host.variable("TMPDIR").orElse("/tmp"));
    try {
      Path scratch = Files.createTempDirectory(parent, "guix-import-svn-");
      try {
        return work.in(scratch);
      } finally {
        try (Stream<Path> paths = Files.walk(scratch)) {
          for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    } catch (IOException e) {
      throw Problem.ofFile(parent, e).exception();
    }
  }
}
