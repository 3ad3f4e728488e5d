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
  private final int slowness;
  private long pausedUntil;
  private long answers;
  private boolean givenUp;

  /** {@code slowness} is how many times the usual silence the host is allowed. */
  HostGate(int connections, long spacingMillis, int slowness) {
    this.slowness = slowness;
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

  Duration silence(Patience patience) {
    return patience.silence().multipliedBy(slowness);
  }

  synchronized void answered() {
    answers++;
  }

  /** How many exchanges have ended without a timeout. */
  synchronized long answers() {
    return answers;
  }

  /** Gives the host up for the run, unless it has answered anyone since the count was taken. */
  synchronized void giveUpUnlessAnsweredSince(long count) {
    givenUp |= answers == count;
  }

  synchronized void pause(Duration duration) {
    pausedUntil = Math.max(pausedUntil, System.currentTimeMillis() + duration.toMillis());
  }

  private synchronized long reserve(String url, Duration longestPause) {
    long now = System.currentTimeMillis();
    if (givenUp) {
      throw new Problem.Unreachable(
              url, "the host timed out earlier, and is not asked again", Problem.Cause.SILENT)
          .exception();
    }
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
