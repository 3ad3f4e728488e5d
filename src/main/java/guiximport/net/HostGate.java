package guiximport.net;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** Keeps our requests to one host within its limits. */
final class HostGate {
  private final Semaphore connections;
  private final long spacingMillis;
  private long nextStart;
  private long pausedUntil;

  HostGate(int connections, long spacingMillis) {
    this.connections = new Semaphore(connections, true);
    this.spacingMillis = spacingMillis;
  }

  /** Waits for a turn, which {@link #leave} ends, unless the host has sent us away for long. */
  void enter(String url, Duration longestPause) {
    connections.acquireUninterruptibly();
    try {
      sleep(reserve(url, longestPause));
    } catch (ImportException e) {
      leave();
      throw e;
    }
  }

  void leave() {
    connections.release();
  }

  synchronized void pause(Duration duration) {
    pausedUntil = Math.max(pausedUntil, System.currentTimeMillis() + duration.toMillis());
  }

  private synchronized long reserve(String url, Duration longestPause) {
    long now = System.currentTimeMillis();
    if (pausedUntil - now > longestPause.toMillis()) {
      throw new Problem.RateLimited(url, (pausedUntil - now + 999) / 1000).exception();
    }
    long start = Math.max(now, Math.max(nextStart, pausedUntil));
    nextStart = start + spacingMillis;
    return start - now;
  }

  static void sleep(long millis) {
    try {
      if (millis > 0) {
        Thread.sleep(millis);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
