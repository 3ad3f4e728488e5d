package guiximport.importer.opam;

import static java.util.Objects.requireNonNull;

import guiximport.importer.Context;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.source.Archives;
import guiximport.source.UserFiles;
import guiximport.text.Credentials;
import guiximport.text.Decoding;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An opam repository: a directory, or the index that a server offers. It is read on first use. */
final class Repository {
  /** What may end a repository's address, such as {@code /index.tar.gz}. */
  private static final Pattern INDEX_SUFFIX = Pattern.compile("/*(/index\\.tar\\.gz)?$");

  private static final Map<String, String> KNOWN =
      Table.pairs(Repository.class, "repositories.tsv");

  /** The end of {@code packages/lwt/lwt.5.9.0/opam}. */
  private static final Pattern OPAM_FILE = Pattern.compile("(?:^|/)([^/.]+)\\.([^/]+)/opam$");

  private static final long MOST_BYTES = 160L << 20;

  /** One version of a package, in opam's spelling. */
  record Listed(String name, String version, Supplier<OpamFile> file) {}

  private final String label;
  private final Lazy<Map<String, List<Listed>>> packages;

  private Repository(String label, Supplier<List<Listed>> read) {
    this.label = label;
    this.packages =
        new Lazy<>(
            () ->
                read.get().stream()
                    .collect(
                        Collectors.groupingBy(listed -> PackageName.hyphenated(listed.name()))));
  }

  static Repository of(String written, Context context) {
    String url = KNOWN.getOrDefault(written, written);
    if (url.contains("://")) {
      return new Repository(
          Credentials.removed(written),
          () -> index(context.http(), INDEX_SUFFIX.matcher(url).replaceFirst("/index.tar.gz")));
    }
    Path directory = context.host().path(written).resolve("packages");
    if (!Files.isDirectory(directory)) {
      throw new Problem.Usage(
              "expected a repository's name, URL or directory for --repo, found '" + written + "'",
              "the names are "
                  + String.join(", ", KNOWN.keySet())
                  + "; a directory must hold packages/")
          .exception();
    }
    return new Repository(written, () -> walk(directory));
  }

  String label() {
    return label;
  }

  /** Newest first. Case and the choice of - or _ only matter where two packages differ in them. */
  List<Listed> versions(String name) {
    List<Listed> alike = packages.get().getOrDefault(PackageName.hyphenated(name), List.of());
    String spelling =
        alike.stream()
            .map(Listed::name)
            .min(
                Comparator.<String, Boolean>comparing(other -> !other.equals(name))
                    .thenComparing(Comparator.naturalOrder()))
            .orElse(name);
    return alike.stream()
        .filter(listed -> listed.name().equals(spelling))
        .sorted(
            Comparator.comparing(Listed::version, OpamVersion::compare)
                .thenComparing(Listed::version)
                .reversed())
        .toList();
  }

  private static List<Listed> index(Http http, String url) {
    Request request = Request.metadata(url);
    Download index =
        http.get(request).orElseThrow(() -> new Problem.Gone(request.url()).exception());
    List<Listed> all = new ArrayList<>();
    AtomicLong kept = new AtomicLong();
    Archives.visit(
        index.file(),
        index.url(),
        (path, content) -> {
          if (path.startsWith("packages/") && path.endsWith("/opam")) {
            byte[] bytes = content.readNBytes(Limits.KEPT_FILE_BYTES);
            if (kept.addAndGet(bytes.length) > MOST_BYTES) {
              throw Limits.exceeded("the content of " + index.url(), MOST_BYTES);
            }
            listed(path, path, () -> Decoding.lenient(bytes)).ifPresent(all::add);
          }
        });
    return all;
  }

  private static List<Listed> walk(Path directory) {
    try (Stream<Path> files =
        Files.find(
            directory,
            6,
            (file, attributes) -> attributes.isRegularFile() && file.endsWith("opam"),
            FileVisitOption.FOLLOW_LINKS)) {
      return files
          .flatMap(
              file ->
                  listed(
                      directory.relativize(file).toString(),
                      file.toString(),
                      () -> UserFiles.read(file))
                      .stream())
          .toList();
    } catch (IOException e) {
      throw Problem.ofFile(directory, e).exception();
    } catch (UncheckedIOException e) {
      throw Problem.ofFile(directory, requireNonNull(e.getCause())).exception();
    }
  }

  private static Optional<Listed> listed(String path, String place, Supplier<String> text) {
    Matcher parts = OPAM_FILE.matcher(path);
    return !parts.find()
        ? Optional.empty()
        : Optional.of(
            new Listed(
                parts.group(1),
                parts.group(2),
                new Lazy<>(() -> SyntaxException.in(place, () -> OpamSyntax.parse(text.get())))));
  }
}
