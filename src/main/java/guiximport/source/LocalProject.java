package guiximport.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.git.LocalTags;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project on the user's machine, given as a directory, an archive or a manifest. */
public final class LocalProject implements SourceProject {
  private static final int MAX_PARENTS = 6;

  private static final Pattern ARCHIVE =
      Pattern.compile("(?i).*\\.(tar|tar\\.(gz|bz2|xz|lz)|tgz|tbz2?|txz|zip)");

  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("(?im)(^en|#.{0,40})coding[:=][ \\t]*(?!utf-?8)\\w");

  private final Path root;
  private final @Nullable Path manifest;
  private final int climbed;

  private LocalProject(Path root, @Nullable Path manifest, int climbed) {
    this.climbed = climbed;
    this.root = root;
    this.manifest = manifest;
  }

  public static boolean isArchiveName(String name) {
    return ARCHIVE.matcher(name).matches();
  }

  public static LocalProject at(Path path) {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    }
    return Files.isDirectory(real) || isArchiveName(path.toString())
        ? new LocalProject(real, null, 0)
        : new LocalProject(requireNonNull(real.getParent()), real, 0);
  }

  @Override
  public String place() {
    return root.toString();
  }

  @Override
  public Optional<String> manifestName() {
    return Optional.ofNullable(manifest).map(file -> file.getFileName().toString());
  }

  @Override
  public Source source(String version) {
    boolean directory = Files.isDirectory(root);
    return new Source.Local(root, directory, directory && isTopOfCheckout(root));
  }

  @Override
  public String directory() {
    return "";
  }

  /** Only a few levels are climbed, since there may be no checkout to end the way. */
  @Override
  public Optional<SourceProject> parent() {
    return Optional.ofNullable(root.getParent())
        .filter(above -> Files.isDirectory(root) && !isTopOfCheckout(root) && climbed < MAX_PARENTS)
        .map(above -> new LocalProject(above, null, climbed + 1));
  }

  @Override
  public String pathFrom(SourceProject ancestor) {
    return Path.of(ancestor.place()).relativize(root).toString();
  }

  @Override
  public Optional<String> text(String file) {
    return !Files.isDirectory(root)
        ? tree(Selection.whole(Pattern.quote(file))).text(file)
        : Optional.of(root.resolve(file)).filter(Files::isRegularFile).map(UserFiles::read);
  }

  @Override
  public Optional<String> taggedVersion() {
    return Stream.iterate(root, Objects::nonNull, Path::getParent)
        .filter(LocalProject::isTopOfCheckout)
        .findFirst()
        .filter(top -> Files.isDirectory(root))
        .flatMap(top -> LocalTags.version(top, top.relativize(root).toString()));
  }

  @Override
  public Optional<String> repository() {
    return Optional.empty();
  }

  private static boolean isTopOfCheckout(Path directory) {
    return Files.exists(directory.resolve(".git"));
  }

  /** Hidden directories and Python's virtual environments are left out. */
  @Override
  public SourceTree tree(Selection selection) {
    if (!Files.isDirectory(root)) {
      return Archives.tree(root, root.toString(), selection);
    }
    TreeBuilder builder = new TreeBuilder(root.toString());
    try {
      Files.walkFileTree(
          root,
          Set.of(),
          Limits.TREE_DEPTH,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(
                Path directory, BasicFileAttributes attributes) {
              boolean foreign =
                  !directory.equals(root)
                      && (directory.getFileName().toString().startsWith(".")
                          || Files.exists(directory.resolve("pyvenv.cfg")));
              return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              String path = root.relativize(file).toString();
              if (Files.isRegularFile(file)) {
                builder.file(
                    path,
                    file.equals(manifest)
                        ? Limits.KEPT_FILE_BYTES
                        : TreeBuilder.wanted(selection, path),
                    bytes -> {
                      try (InputStream in = Files.newInputStream(file)) {
                        byte[] content = in.readNBytes(bytes);
                        if (bytes == Limits.KEPT_FILE_BYTES
                            && content.length < bytes
                            && !path.contains("/")) {
                          requireKnownEncoding(file, content);
                        }
                        return content;
                      }
                    });
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw Problem.ofFile(
              e instanceof FileSystemException system && system.getFile() != null
                  ? Path.of(system.getFile())
                  : root,
              e)
          .exception();
    }
    return builder.build();
  }

  /** The user can mend a manifest in an unnamed code page, so we do not guess at it. */
  private static void requireKnownEncoding(Path file, byte[] content) {
    if (!DECLARED_ENCODING.matcher(new String(content, ISO_8859_1)).find()) {
      SyntaxException.in(file.toString(), () -> Decoding.strict(content));
    }
  }
}
