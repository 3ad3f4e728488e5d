package guiximport.build;

import guiximport.build.log.LogReader;
import guiximport.build.log.Reading;
import guiximport.catalog.PackageForm;
import guiximport.edit.SchemeFile;
import guiximport.model.BuildOutcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds one definition once, and finds out what happened. */
public record Builder(GuixCommand guix, Workspace workspace) {
  /**
   * One build. A text that does not apply is "".
   *
   * @param culprit the derivation that failed
   * @param lines what Guix said
   * @param reading null if there is no log of the package's own phases
   */
  record Attempt(
      BuildOutcome.Verdict verdict,
      String culprit,
      List<String> lines,
      String log,
      @Nullable Reading reading) {}

  Attempt build(SchemeFile file, String variable, Consumer<String> phases) {
    List<String> target = workspace.publish(file, variable);
    GuixMessages messages = new GuixMessages();
    boolean built =
        guix.build(
            target,
            workspace.transcript(),
            line -> {
              messages.read(line);
              LogReader.phaseStartedBy(line).ifPresent(phases);
            });
    if (built) {
      Optional<Path> log =
          messages.sawPhases() ? Optional.of(workspace.transcript()) : guix.logOf(target);
      return new Attempt(
          BuildOutcome.Verdict.BUILT,
          "",
          List.of(),
          messages.sawPhases() ? "" : log.map(Path::toString).orElse(""),
          log.flatMap(Builder::read).orElse(null));
    }
    Optional<PackageForm> form = file.packageNamed(variable);
    String name = form.flatMap(known -> known.text("name")).orElse("");
    String version = form.flatMap(known -> known.text("version")).orElse("");
    BuildOutcome.Verdict verdict =
        messages.verdict(name, item -> GuixMessages.isOf(item, name) || item.contains(version));
    Optional<Reading> reading =
        Optional.of(messages.log())
            .filter(path -> path.startsWith("/"))
            .map(Path::of)
            .flatMap(Builder::read);
    if (verdict == BuildOutcome.Verdict.PHASE_FAILED) {
      return new Attempt(
          verdict,
          messages.failed(),
          messages.lines(),
          messages.log(),
          reading.or(() -> read(workspace.transcript())).orElse(null));
    }
    return new Attempt(
        verdict,
        messages.failed(),
        messages.hasOwnWords()
            ? messages.lines()
            : reading.map(Reading::complaints).orElse(messages.lines()),
        messages.log(),
        null);
  }

  /** The log of a remote daemon is not on this machine. */
  private static Optional<Reading> read(Path log) {
    try (InputStream in = Files.newInputStream(log)) {
      return Optional.of(LogReader.read(in));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
