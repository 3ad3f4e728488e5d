package guiximport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.closure.Progress;
import guiximport.importer.Flags;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.text.Credentials;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Everything that goes to standard error, with a live progress line on a terminal. */
final class Messages implements Progress {
  /** Escapes, line breaks and marks of direction. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private static final long REDRAW_NANOS = 50_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final World world;
  private final boolean quiet;
  private final boolean verbose;
  private final Set<String> hints = new HashSet<>();
  private long drawnAt = System.nanoTime() - REDRAW_NANOS;
  private boolean drawn;
  private boolean working;

  Messages(World world, Flags flags) {
    this.world = world;
    this.quiet = flags.isSet(CommonFlags.QUIET);
    this.verbose = flags.isSet(CommonFlags.VERBOSE);
  }

  void error(Problem problem) {
    error(Wording.of(problem), problem);
  }

  void error(Wording wording, Problem problem) {
    if (verbose && problem instanceof Problem.Internal bug) {
      StringWriter trace = new StringWriter();
      bug.cause().printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(line -> line("", line.replace("\t", "  ")));
    }
    line(Grammar.PROGRAM + ": " + label("error:", "1;31"), wording.message());
    hint(wording.hint());
  }

  /** An error, with the lines of another program that show it. */
  void error(String text, List<String> lines, String hint) {
    line(Grammar.PROGRAM + ": " + label("error:", "1;31"), text);
    lines.forEach(this::quoted);
    hint(hint);
  }

  void quoted(String text) {
    line("    ", text);
  }

  /** A step of long work. On a terminal the progress line shows it instead. */
  void step(String text) {
    if (!showsProgress()) {
      info(text);
    }
  }

  void warning(String text, String hint) {
    if (!quiet) {
      line(Grammar.PROGRAM + ": " + label("warning:", "1;35"), text);
      hint(hint);
    }
  }

  void info(String text) {
    if (!quiet) {
      line(Grammar.PROGRAM + ": ", text);
    }
  }

  void detail(String text) {
    if (verbose) {
      line(Grammar.PROGRAM + ": ", text);
    }
  }

  void notes(Definition definition) {
    for (Note note : definition.notes()) {
      if (note instanceof Note.Warning warning) {
        warning(definition.variable() + ": " + warning.text(), warning.hint());
      } else if (note instanceof Note.Evidence evidence) {
        detail(definition.variable() + ": " + evidence.subject() + ": " + evidence.text());
      }
    }
  }

  void failure(Failure failure) {
    error(Wording.of(failure), failure.problem());
  }

  /** Shows progress while some work runs, and removes it afterwards. */
  <T> T during(Supplier<T> work) {
    setWorking(true);
    try {
      return work.get();
    } finally {
      setWorking(false);
    }
  }

  private synchronized void setWorking(boolean value) {
    working = value;
    write("");
  }

  @Override
  public synchronized void update(int done, int pending, String current) {
    if (System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      status(done + " done, " + pending + " pending: " + current);
    }
  }

  /** Replaces the progress line. */
  synchronized void status(String text) {
    if (working && showsProgress()) {
      // With wrapping off, a line wider than the terminal can still be erased.
      write("\033[?7l" + safe(text) + "\033[?7h");
      drawn = true;
      drawnAt = System.nanoTime();
    }
  }

  private boolean showsProgress() {
    return world.errIsTerminal() && !world.isDumb() && !quiet;
  }

  private synchronized void hint(String text) {
    if (!text.isEmpty() && hints.add(text)) {
      line(label("hint:", "1;36"), text);
    }
  }

  private String label(String text, String color) {
    return (world.errIsTerminal() && world.allowsColor()
            ? "\033[" + color + "m" + text + "\033[0m"
            : text)
        + " ";
  }

  private void line(String prefix, String text) {
    write(prefix + safe(text) + "\n");
  }

  /** Upstream's text must not drive the terminal, nor a password reach a log. */
  static String safe(String text) {
    return UNPRINTABLE.matcher(Credentials.removed(text)).replaceAll(" ");
  }

  private synchronized void write(String text) {
    try {
      world.err().write(((drawn ? CLEAR_LINE : "") + text).getBytes(UTF_8));
      world.err().flush();
      drawn = false;
    } catch (IOException e) {
      // There is nowhere left to say so.
    }
  }
}
