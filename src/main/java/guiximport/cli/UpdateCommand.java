package guiximport.cli;

import guiximport.build.GuixCommand;
import guiximport.catalog.Catalog;
import guiximport.catalog.ModuleScanner;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.model.BuildOutcome;
import guiximport.model.Problem;
import guiximport.update.Committer;
import guiximport.update.Finding;
import guiximport.update.Subject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings the definitions of some files to their newest releases. */
final class UpdateCommand {
  private static final Flag COMMIT =
      Flag.toggle("--commit", "Make one Git commit for each package, in Guix's style");

  static final Usage USAGE =
      new Usage(
          "update",
          "Bring definitions to their newest releases, keeping hand edits",
          "FILE|DIRECTORY... [VARIABLE[@VERSION]...]",
          List.of(CommonFlags.DRY_RUN, COMMIT),
          Map.of(),
          List.of(
              "update my/packages.scm",
              "update --dry-run my/packages.scm python-flask@3.1.0",
              "update -r --build --commit my",
              "update --dry-run --format=json ."));

  private final World world;
  private final Flags flags;
  private final Messages messages;
  private final Session session;

  UpdateCommand(World world, Flags flags, Messages messages, Session session) {
    this.world = world;
    this.flags = flags;
    this.messages = messages;
    this.session = session;
  }

  /**
   * Returns whether every definition asked for is now up to date, and builds if that was asked for.
   */
  boolean run(List<String> arguments) {
    UserModule.refuseOtherOutput(flags, USAGE);
    boolean dryRun = flags.isSet(CommonFlags.DRY_RUN);
    if (dryRun && flags.isSet(COMMIT)) {
      throw new Problem.Usage("--dry-run and --commit exclude each other", "").exception();
    }
    UpdateOperands operands = UpdateOperands.parse(world.host(), arguments);
    Optional<Committer> committer =
        flags.isSet(COMMIT) ? Optional.of(Committer.find(world.host())) : Optional.empty();
    committer.ifPresent(
        git ->
            operands.modules().stream()
                .filter(module -> !operands.subjects(module).isEmpty())
                .forEach(module -> git.requireClean(module.path(), module.name())));
    Optional<GuixCommand> guix = session.guixIfAsked();

    ModuleScanner scanner = new ModuleScanner();
    operands
        .modules()
        .forEach(module -> scanner.add(module.file().forms(), operands.modules().size() == 1));
    Catalog catalog = session.catalog().behind(scanner.index());
    List<List<Subject>> subjects = operands.modules().stream().map(operands::subjects).toList();
    Iterator<Finding> findings =
        messages
            .during(
                () ->
                    session
                        .refresher(catalog)
                        .refresh(subjects.stream().flatMap(List::stream).toList(), messages))
            .iterator();

    UpdateReport report = new UpdateReport(messages, operands.failures());
    UpdateWriter writer = new UpdateWriter(session, messages, report, catalog, guix);
    boolean json = flags.choice(CommonFlags.FORMAT).equals("json");
    for (int i = 0; i < subjects.size(); i++) {
      UserModule module = operands.modules().get(i);
      List<Finding.Move> moves = new ArrayList<>();
      for (int count = subjects.get(i).size(); count > 0; count--) {
        Finding finding = findings.next();
        report.add(module, finding);
        Optional.ofNullable(finding.move()).ifPresent(moves::add);
      }
      operands
          .opaque(module)
          .forEach(variable -> report.opaque(module, variable, !operands.targets().isEmpty()));
      if (moves.isEmpty()) {
        continue;
      }
      if (committer.isPresent()) {
        writer.commit(module, moves, committer.get());
      } else if (!dryRun) {
        writer.write(module, moves);
      } else {
        String diff = module.diff(writer.text(module, moves));
        Cli.print(world, json ? "" : diff);
      }
    }
    if (json) {
      Cli.print(world, report.json(writer.builds()));
    }
    return report.close() && writer.builds().stream().allMatch(BuildOutcome::isSuccess);
  }
}
