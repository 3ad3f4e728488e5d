package guiximport.cli;

import guiximport.build.BuildLoop;
import guiximport.build.Draft;
import guiximport.build.FileDraft;
import guiximport.build.GuixCommand;
import guiximport.build.LoggedPackage;
import guiximport.build.Treatment;
import guiximport.build.log.LogReader;
import guiximport.build.log.Reading;
import guiximport.catalog.Catalog;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.model.BuildOutcome;
import guiximport.model.Problem;
import guiximport.print.JsonReport;
import guiximport.print.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Mends the definitions of a file, by building them or from a log. */
record MendCommand(World world, Flags flags, Messages messages, Session session) {
  private static final Flag LOG =
      Flag.value(
          "--log",
          "FILE",
          "Build nothing, and make the mends that this log calls for; - is standard input");

  static final Usage USAGE =
      new Usage(
          "mend",
          "Build the definitions in FILE with your Guix, and mend what their logs show",
          "FILE [VARIABLE...]",
          List.of(CommonFlags.DRY_RUN, LOG),
          Map.of(),
          List.of(
              "mend my/packages.scm",
              "mend --dry-run my/packages.scm python-flask",
              "mend --log=build.log my/packages.scm python-flask"));

  /** Returns whether everything builds or, with a log, whether something was mended. */
  boolean run(List<String> operands) {
    if (operands.isEmpty()) {
      throw new Problem.Usage("expected a file to mend, found none", "").exception();
    }
    UserModule.refuseOtherOutput(flags, USAGE);
    List<String> named = operands.subList(1, operands.size());
    Optional<String> log = flags.value(LOG);
    if (log.isPresent() && (named.size() > 1 || flags.isSet(CommonFlags.BUILD))) {
      throw new Problem.Usage(
              named.size() > 1
                  ? "a log is about one variable, and " + named.size() + " were given"
                  : "--build and --log exclude each other",
              "")
          .exception();
    }
    UserModule module = UserModule.open(world.host(), operands.get(0));
    named.forEach(
        variable ->
            module
                .lacks(variable)
                .ifPresent(
                    problem -> {
                      throw problem.exception();
                    }));
    Catalog catalog = session.catalog().behind(module.file().index());
    Draft draft = new FileDraft(module.file(), module.file().style(session.plainStyle()), catalog);
    BuildLoop.Result result =
        log.isPresent()
            ? follow(log.get(), draft, named, catalog)
            : session.build(
                GuixCommand.find(world.host()),
                draft,
                named.isEmpty() ? module.packages() : named,
                module.path(),
                catalog);
    if (result.outcomes().isEmpty()) {
      messages.info(module.name() + " defines no package");
    }
    String mended = result.draft().file().text();
    boolean json = flags.choice(CommonFlags.FORMAT).equals("json");
    if (!flags.isSet(CommonFlags.DRY_RUN)) {
      module.replace(mended);
    } else if (!json) {
      Cli.print(world, module.diff(mended));
    }
    if (json) {
      Cli.print(
          world,
          JsonWriter.report(
              writer ->
                  writer.objects(
                      "definitions",
                      result.outcomes(),
                      outcome ->
                          JsonReport.build(
                              writer
                                  .text("file", module.name())
                                  .text("variable", outcome.variable()),
                              outcome.variable(),
                              List.of(outcome)))));
    }
    return result.isSuccess();
  }

  private BuildLoop.Result follow(String name, Draft draft, List<String> named, Catalog catalog) {
    Reading log = read(name);
    if (log.phase().isEmpty()
        && log.complaints().isEmpty()
        && log.diagnoses().isEmpty()
        && log.failed()) {
      throw new Problem.Malformed(name, "expected a build's log, found no text").exception();
    }
    List<String> candidates = named.isEmpty() ? LoggedPackage.in(draft.file(), log) : named;
    if (candidates.size() != 1) {
      throw new Problem.Refused(
              candidates.isEmpty()
                  ? "the log names no package of the file"
                  : "the log could be about any of " + String.join(", ", candidates),
              "give the variable after the file")
          .exception();
    }
    if (draft.file().packageNamed(candidates.get(0)).isEmpty()) {
      throw new Problem.Refused(
              candidates.get(0) + " is no plain package form, so it cannot be mended", "")
          .exception();
    }
    BuildMessages listener = new BuildMessages(messages);
    Treatment treatment =
        new Treatment(draft, candidates.get(0), session.upstreams(catalog), listener);
    BuildOutcome outcome = treatment.follow(log, name);
    if (!log.failed() && !outcome.isSuccess()) {
      throw new Problem.Refused(
              "the log shows a build that succeeded, so there is nothing to mend", "")
          .exception();
    }
    listener.finished(outcome);
    return new BuildLoop.Result(treatment.draft(), List.of(outcome));
  }

  private Reading read(String name) {
    try (InputStream in =
        name.equals("-") ? world.host().input() : Files.newInputStream(world.host().path(name))) {
      return LogReader.read(in);
    } catch (IOException e) {
      throw Problem.ofFile(Path.of(name), e).exception();
    }
  }
}
