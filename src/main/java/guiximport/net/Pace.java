package guiximport.net;

import guiximport.text.Lazy;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gives up on a server that drips. A socket's own timeout starts anew with every byte. */
final class Pace extends FilterInputStream {
  /** Less than this in a whole period of patience counts as silence. */
  private static final int LEAST_BYTES = 4 << 10;

  private static final Lazy<Timer> WATCHDOG = new Lazy<>(() -> new Timer("watchdog", true));

  private final long periodNanos;
  private long periodStart = System.nanoTime();
  private long received;

  Pace(InputStream in, Duration period) {
    super(in);
    this.periodNanos = period.toNanos();
  }

  /**
   * Waits for the status. Java reads the headers itself, so only another thread can cut them short.
   */
  static int status(HttpURLConnection connection, Duration period) throws IOException {
    AtomicBoolean late = new AtomicBoolean();
    TimerTask cut =
        new TimerTask() {
          @Override
          public void run() {
            late.set(true);
            connection.disconnect();
          }
        };
    WATCHDOG.get().schedule(cut, period.toMillis() * 3 / 2);
    try {
      int status = connection.getResponseCode();
      if (cut.cancel()) {
        return status;
      }
    } catch (IOException | RuntimeException e) {
      if (cut.cancel() || !late.get()) {
        throw e;
      }
    }
    throw new SocketTimeoutException();
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count(next < 0 ? -1 : 1);
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    count(count);
    return count;
  }

  private void count(int bytes) throws SocketTimeoutException {
    received += bytes;
    if (received >= LEAST_BYTES) {
      received = 0;
      periodStart = System.nanoTime();
    } else if (bytes >= 0 && System.nanoTime() - periodStart > periodNanos) {
      throw new SocketTimeoutException();
    }
  }
}
