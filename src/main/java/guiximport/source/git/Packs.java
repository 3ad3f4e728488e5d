package guiximport.source.git;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jgit.internal.storage.dfs.DfsReaderOptions;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PackParser;

/** Turns pack data into objects that can be read. */
final class Packs {
  private static final long MAX_OBJECT_BYTES = 1L << 30;
  private static final int MAX_BYTES_IN_MEMORY = 2 << 20;

  private Packs() {}

  /** A pack of more than a few megabytes is kept in the given directory. */
  static Repository read(InputStream pack, long size, Supplier<Path> directory) throws IOException {
    Isolation.install();
    Repository repository =
        size <= MAX_BYTES_IN_MEMORY
            ? new InMemoryRepository(new DfsRepositoryDescription())
            : new DiskRepository(
                directory.get(),
                new DfsReaderOptions().setStreamFileThreshold(MAX_BYTES_IN_MEMORY));
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      PackParser parser = inserter.newPackParser(pack);
      parser.setMaxObjectSizeLimit(MAX_OBJECT_BYTES);
      parser.parse(NullProgressMonitor.INSTANCE);
      inserter.flush();
    }
    return repository;
  }

  /** Keeps a repository while memory allows; its pack is still on disk when it does not. */
  static Supplier<Repository> held(Supplier<Repository> load) {
    return new Supplier<>() {
      private SoftReference<Repository> holder = new SoftReference<>(null);

      @Override
      public synchronized Repository get() {
        Repository repository = holder.get();
        if (repository == null) {
          repository = load.get();
          holder = new SoftReference<>(repository);
        }
        return repository;
      }
    };
  }

  static ImportException damaged(String url, IOException cause) {
    return new Problem.Malformed(
            url, "expected Git objects, found damaged data (" + cause.getMessage() + ")")
        .exception();
  }
}
