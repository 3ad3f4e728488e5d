package guiximport.cli;

import guiximport.importer.Host;
import guiximport.net.Patience;
import java.io.OutputStream;

/**
 * Everything outside the program, so that tests can supply it.
 *
 * @param outIsTerminal whether standard output may be coloured
 * @param errIsTerminal whether standard error may be coloured, and show progress
 */
public record World(
    Host host,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Patience patience) {
  boolean allowsColor() {
    return host.variable("NO_COLOR").isEmpty() && !isDumb();
  }

  boolean isDumb() {
    return host.variable("TERM").orElse("dumb").equals("dumb");
  }
}
