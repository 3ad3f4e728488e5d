package guiximport.source.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.net.Mirror;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** A bare repository or a bundle in a directory mirror. */
record LocalStore(Map<String, String> refs, Supplier<Repository> objects) implements Store {
  /** Looks for {@code HOST/PATH.bundle}, {@code HOST/PATH.git} and {@code HOST/PATH}. */
  static Optional<Store> find(Mirror.Directory mirror, String location, Supplier<Path> scratch) {
    String stem = location.replaceFirst("\\.git$", "");
    try {
      Optional<Path> bundle = mirror.resolve(stem + ".bundle").filter(Files::isRegularFile);
      if (bundle.isPresent()) {
        return Optional.of(bundle(bundle.get(), scratch));
      }
      Optional<Path> bare =
          Stream.of(stem + ".git", stem, stem + "/.git")
              .flatMap(name -> mirror.resolve(name).stream())
              .filter(path -> Files.isDirectory(path.resolve("objects")))
              .findFirst();
      return bare.isPresent() ? Optional.of(bare(bare.get())) : Optional.empty();
    } catch (IOException e) {
      throw Packs.damaged(location, e);
    }
  }

  @Override
  public Repository objectsOf(String commit) {
    return objects.get();
  }

  @Override
  public Repository everything() {
    return objects.get();
  }

  private static Store bare(Path directory) throws IOException {
    Isolation.install();
    Repository repository =
        new FileRepositoryBuilder().setGitDir(directory.toFile()).setBare().build();
    Map<String, String> refs = new TreeMap<>();
    for (Ref ref : repository.getRefDatabase().getRefs()) {
      if (ref.getObjectId() != null) {
        refs.put(ref.getName(), ref.getObjectId().name());
      }
    }
    return peeled(refs, () -> repository);
  }

  private static Store bundle(Path file, Supplier<Path> scratch) throws IOException {
    Map<String, String> refs = new TreeMap<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      readHeader(in, refs);
    }
    return peeled(
        refs,
        Packs.held(
            () -> {
              try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                readHeader(in, new HashMap<>());
                return Packs.read(in, Files.size(file), scratch);
              } catch (IOException e) {
                throw Packs.damaged(file.toString(), e);
              }
            }));
  }

  /** A bundle is a signature, a line for each reference, an empty line and a pack. */
  private static void readHeader(InputStream in, Map<String, String> refs) throws IOException {
    if (!line(in).endsWith(" git bundle")) {
      throw new IOException("not a bundle");
    }
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      SmartHttp.addRef(line, refs);
    }
  }

  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0 || line.size() > 1 << 16) {
        throw new EOFException("not a bundle");
      }
      line.write(b);
    }
    return line.toString(UTF_8);
  }

  private static Store peeled(Map<String, String> refs, Supplier<Repository> objects)
      throws IOException {
    try (RevWalk walk = new RevWalk(objects.get())) {
      for (Map.Entry<String, String> ref : refs.entrySet()) {
        ref.setValue(walk.peel(walk.parseAny(ObjectId.fromString(ref.getValue()))).name());
      }
    }
    return new LocalStore(refs, objects);
  }
}
