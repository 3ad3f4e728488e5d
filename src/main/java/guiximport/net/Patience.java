package guiximport.net;

import java.time.Duration;

/**
 * How long we wait for a server.
 *
 * @param backOff the pause after a first failure; it doubles each time
 * @param longestPause the longest wait that a server may ask of us
 */
public record Patience(
    Duration connect, Duration silence, int attempts, Duration backOff, Duration longestPause) {
  public static final Patience USUAL =
      new Patience(
          Duration.ofSeconds(10),
          Duration.ofSeconds(30),
          4,
          Duration.ofMillis(250),
          Duration.ofSeconds(60));
}
