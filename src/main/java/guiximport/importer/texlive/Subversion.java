package guiximport.importer.texlive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import guiximport.importer.Host;
import guiximport.importer.common.Program;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.net.Urls;
import guiximport.source.Nar;
import guiximport.source.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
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
        scratch ->
            run(
                    scratch,
                    path,
                    Stream.concat(Stream.of(command), Stream.of(url(path, revision))).toList())
                .getBytes(UTF_8));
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

  private String run(Path scratch, String path, List<String> arguments) {
    // The user's configuration could change what is exported, and Guix's build has none.
    List<String> command =
        new ArrayList<>(
            List.of("--non-interactive", "--config-dir", scratch.resolve("config").toString()));
    command.addAll(arguments);
    Program.Outcome outcome;
    connections.acquireUninterruptibly();
    try {
      outcome = program().run(command, Map.of("LC_ALL", "C.UTF-8"), PATIENCE);
    } finally {
      connections.release();
    }
    if (outcome.status() != 0) {
      String message =
          outcome
              .errors()
              .lines()
              .filter(line -> line.startsWith("svn: "))
              .reduce((first, last) -> last)
              .orElse("svn failed");
      throw (ABSENT.matcher(message).find()
              ? new Problem.Gone(ROOT + path)
              : new Problem.Unreachable(ROOT + path, message))
          .exception();
    }
    return outcome.text();
  }

  private Program program() {
    return Program.find(host, "svn")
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
    try (Scratch scratch = Scratch.in(parent)) {
      return work.in(scratch.directory());
    } catch (IOException e) {
      throw Problem.ofFile(parent, e).exception();
    }
  }
}
