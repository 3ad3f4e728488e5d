package guiximport.source.git;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jgit.internal.storage.dfs.DfsObjDatabase;
import org.eclipse.jgit.internal.storage.dfs.DfsOutputStream;
import org.eclipse.jgit.internal.storage.dfs.DfsPackDescription;
import org.eclipse.jgit.internal.storage.dfs.DfsReaderOptions;
import org.eclipse.jgit.internal.storage.dfs.DfsReftableDatabase;
import org.eclipse.jgit.internal.storage.dfs.DfsRepository;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryBuilder;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.ReadableChannel;
import org.eclipse.jgit.internal.storage.pack.PackExt;
import org.eclipse.jgit.lib.RefDatabase;
import org.jspecify.annotations.Nullable;

/**
 * Git objects in files that have no name, so that they are gone however the process ends. Only
 * JGit's block cache is in memory.
 */
final class DiskRepository extends DfsRepository {
  private static final int BLOCK_BYTES = 64 << 10;

  private final Database objects;
  private final RefDatabase refs = new DfsReftableDatabase(this) {};

  DiskRepository(Path directory, DfsReaderOptions options) {
    super(new Builder().setRepositoryDescription(new DfsRepositoryDescription()));
    objects = new Database(this, directory, options);
  }

  @Override
  public DfsObjDatabase getObjectDatabase() {
    return objects;
  }

  @Override
  public RefDatabase getRefDatabase() {
    return refs;
  }

  private static final class Builder extends DfsRepositoryBuilder<Builder, DiskRepository> {
    @Override
    public DiskRepository build() {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Database extends DfsObjDatabase {
    private static final AtomicInteger PACKS = new AtomicInteger();

    private final Path directory;
    private final List<DfsPackDescription> packs = new CopyOnWriteArrayList<>();
    private final Map<String, FileChannel> files = new ConcurrentHashMap<>();

    Database(DfsRepository repository, Path directory, DfsReaderOptions options) {
      super(repository, options);
      this.directory = directory;
    }

    @Override
    protected DfsPackDescription newPack(PackSource source) {
      // The block cache is shared by all repositories, and tells packs by their names.
      return new DfsPackDescription(
          getRepository().getDescription(), "disk-" + PACKS.incrementAndGet(), source);
    }

    @Override
    protected void commitPackImpl(
        Collection<DfsPackDescription> added, @Nullable Collection<DfsPackDescription> replaced) {
      packs.addAll(added);
    }

    @Override
    protected void rollbackPack(Collection<DfsPackDescription> abandoned) {}

    @Override
    protected List<DfsPackDescription> listPacks() {
      return new ArrayList<>(packs);
    }

    @Override
    public long getApproximateObjectCount() {
      return packs.stream().mapToLong(DfsPackDescription::getObjectCount).sum();
    }

    @Override
    protected ReadableChannel openFile(DfsPackDescription pack, PackExt extension)
        throws IOException {
      FileChannel file = files.get(pack.getFileName(extension));
      if (file == null) {
        throw new FileNotFoundException(pack.getFileName(extension));
      }
      return new Reader(file);
    }

    @Override
    protected DfsOutputStream writeFile(DfsPackDescription pack, PackExt extension)
        throws IOException {
      FileChannel file =
          FileChannel.open(
              Files.createTempFile(directory, "pack-", ".part"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      files.put(pack.getFileName(extension), file);
      return new DfsOutputStream() {
        @Override
        public int blockSize() {
          return BLOCK_BYTES;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
            file.write(rest);
          }
        }

        @Override
        public int read(long position, ByteBuffer buffer) throws IOException {
          return file.read(buffer, position);
        }
      };
    }
  }

  /** One reader's place in a file that others read too. */
  private static final class Reader implements ReadableChannel {
    private final FileChannel file;
    private long position;

    Reader(FileChannel file) {
      this.file = file;
    }

    @Override
    public int read(ByteBuffer buffer) throws IOException {
      int count = file.read(buffer, position);
      position += Math.max(0, count);
      return count;
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public void position(long next) {
      position = next;
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public int blockSize() {
      return BLOCK_BYTES;
    }

    @Override
    public void setReadAheadBytes(int bytes) {}

    @Override
    public boolean isOpen() {
      return file.isOpen();
    }

    @Override
    public void close() {}
  }
}
