package guiximport.source;

import guiximport.model.Digest;
import guiximport.model.Sha256;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Tap;
import guiximport.text.Background;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Reads a large tar archive on another thread while it is downloaded. Any other archive is read
 * from its file.
 */
public final class Unpacking implements Tap {
  private static final int WORTHWHILE_CHUNKS = 32;
  private static final int WAITING_CHUNKS = 4 * WORTHWHILE_CHUNKS;
  private static final byte[] END = new byte[0];

  private final Supplier<Selection> selection;
  private final Map<Sha256, CompletableFuture<Optional<SourceTree>>> trees =
      new ConcurrentHashMap<>();

  /** Each reading gets a selection of its own, since one may count what it has granted. */
  public Unpacking(Supplier<Selection> selection) {
    this.selection = selection;
  }

  /** Like {@link Http#download(String, List)}. */
  public Download download(Http http, String url, List<Digest> digests) {
    return http.require(Request.file(url).tapped(this), digests);
  }

  public SourceTree tree(Download download) {
    return Optional.ofNullable(trees.get(download.sha256()))
        .flatMap(CompletableFuture::join)
        .orElseGet(() -> Archives.tree(download, selection.get()));
  }

  @Override
  public Flow open() {
    return new Pipe();
  }

  private final class Pipe implements Flow {
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(WAITING_CHUNKS);
    private final CompletableFuture<Optional<SourceTree>> tree = new CompletableFuture<>();
    private long written;

    @Override
    public void write(byte[] bytes, int count) {
      if (count > 0) {
        put(Arrays.copyOf(bytes, count));
        if (++written == WORTHWHILE_CHUNKS) {
          Background.start("unpack", this::unpack);
        }
      }
    }

    @Override
    public void finish(Sha256 body) {
      if (written >= WORTHWHILE_CHUNKS) {
        trees.put(body, tree);
      }
    }

    @Override
    public void close() {
      put(END);
    }

    private void put(byte[] chunk) {
      try {
        while (!tree.isDone() && !chunks.offer(chunk, 10, TimeUnit.MILLISECONDS)) {
          // The reader is behind, or is about to say that it wants no more.
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        tree.complete(Optional.empty());
      }
    }

    private void unpack() {
      try {
        tree.complete(Optional.of(Archives.tarTree(new Chunks(chunks), "", selection.get())));
      } catch (IOException | RuntimeException noTar) {
        // Reading the file says what is wrong with it, if anything is.
      } finally {
        tree.complete(Optional.empty());
      }
    }
  }

  private static final class Chunks extends InputStream {
    private final BlockingQueue<byte[]> chunks;
    private byte[] current = new byte[1];
    private int position = 1;

    Chunks(BlockingQueue<byte[]> chunks) {
      this.chunks = chunks;
    }

    @Override
    public int read() throws IOException {
      return available() == 0 ? -1 : current[position++] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = Math.min(length, available());
      System.arraycopy(current, position, buffer, offset, count);
      position += count;
      return count == 0 && length > 0 ? -1 : count;
    }

    /** Waits, since gzip takes "nothing yet" after one member for the end of all. */
    @Override
    public int available() throws IOException {
      try {
        if (position == current.length && current.length > 0) {
          current = chunks.take();
          position = 0;
        }
        return current.length - position;
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }
  }
}
