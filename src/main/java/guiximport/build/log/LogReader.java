package guiximport.build.log;

import static java.util.Objects.requireNonNullElse;

import guiximport.source.Decompression;
import guiximport.text.Decoding;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds in a build's log the phase that failed, and what its lines show. The rules are in {@code
 * faults.tsv} and {@code tests.tsv}.
 */
public final class LogReader {
  private static final int SHOWN_LENGTH = 200;
  private static final int MAX_NAMES = 500;
  private static final String STARTING = "starting phase `";

  /**
   * Such as {@code error: in phase 'check': uncaught exception:}, or older Guix's {@code phase
   * `check' failed}.
   */
  private static final Pattern PHASE_FAILED =
      Pattern.compile("error: in phase '([^']+)'|phase `([^']+)' failed");

  /** The package in {@code /tmp/guix-build-gear-1.0.drv-0} or {@code /gnu/store/HASH-gear-1.0}. */
  private static final Pattern ITEM = Pattern.compile("/(?:guix-build|[0-9a-z]{32})-([\\w.+~-]+)");

  private final Set<String> built = new LinkedHashSet<>();
  private final Set<String> mentioned = new LinkedHashSet<>();
  private PhaseLog current = new PhaseLog("");
  private @Nullable PhaseLog check;
  private boolean failed;
  private boolean finished;
  private long number;

  private LogReader() {}

  /**
   * Takes a plain or compressed log, in any form of Unicode. One that is cut short is read as far
   * as it goes.
   */
  public static Reading read(InputStream log) throws IOException {
    LogReader reader = new LogReader();
    try (InputStream in = Decoding.asUtf8(Decompression.unlimited(log))) {
      Lines.forEach(in, reader::line);
    } catch (EOFException cutShort) {
      if (reader.number == 0) {
        throw cutShort;
      }
    }
    return reader.reading();
  }

  /** The phase that a line starts. */
  public static Optional<String> phaseStartedBy(String line) {
    return line.startsWith(STARTING) && line.length() > STARTING.length() && line.endsWith("'")
        ? Optional.of(line.substring(STARTING.length(), line.length() - 1))
        : Optional.empty();
  }

  static String shortened(String line) {
    String text = line.strip();
    return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
  }

  private void line(String line) {
    number++;
    noteItems(line);
    Optional<String> started = phaseStartedBy(line);
    if (started.isPresent()) {
      current = new PhaseLog(started.get());
      check = current.name.equals("check") ? current : current.name.equals("unpack") ? null : check;
      failed = false;
      finished = false;
    } else if (line.startsWith("phase `") && line.contains("' succeeded after ")) {
      finished = true;
    } else {
      Matcher failure =
          line.startsWith("error: in phase") || line.startsWith("phase `")
              ? PHASE_FAILED.matcher(line)
              : null;
      if (failure != null && failure.lookingAt()) {
        failed = true;
        current.name = requireNonNullElse(failure.group(1), failure.group(2));
      } else if (!failed || !(line.startsWith("command \"") || line.startsWith("build process "))) {
        // Guile names what it could not find after it has said that the phase failed.
        current.read(line, number);
      }
    }
  }

  private void noteItems(String line) {
    boolean own = built.size() < MAX_NAMES && line.contains(".drv");
    // The middle of a long log names nothing new, and searching it would take long.
    if (own
        || (mentioned.size() < MAX_NAMES
            && (failed || number < 100_000)
            && line.contains("/gnu/store/"))) {
      for (Matcher item = ITEM.matcher(line); item.find(); ) {
        int end = item.group(1).indexOf(".drv");
        (end < 0 ? mentioned : built)
            .add(end < 0 ? item.group(1) : item.group(1).substring(0, end));
      }
    }
  }

  private Reading reading() {
    // A build that was killed ends within a phase.
    boolean broken = failed || !finished;
    PhaseLog phase = broken || check == null ? current : check;
    return new Reading(
        broken ? current.name : "",
        broken,
        broken || check != null ? phase.diagnoses() : List.of(),
        phase.tests(),
        phase.complaints(),
        built,
        mentioned);
  }
}
