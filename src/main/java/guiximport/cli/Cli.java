package guiximport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Ecosystem;
import guiximport.importer.Flags;
import guiximport.model.Problem;
import guiximport.net.Http;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The whole program, given its world: arguments in, exit status out. */
public final class Cli {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private final World world;
  private Messages messages;

  private Cli(World world) {
    this.world = world;
    this.messages = new Messages(world, Flags.NONE);
  }

  public static int run(World world, List<String> arguments) {
    Cli cli = new Cli(world);
    try {
      return cli.dispatch(arguments) ? 0 : FAILED;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Problem problem = Problem.of(e);
      cli.messages.error(problem);
      return problem instanceof Problem.Usage ? MISUSED : FAILED;
    }
  }

  private boolean dispatch(List<String> arguments) {

    OptionalInt position = Grammar.subcommandIndex(arguments);
    if (position.isEmpty()) {
      return execute(
          Usage.PROGRAM,
          arguments,
          call -> {
            throw new Problem.Usage(
                    "expected an importer, found none", "see '" + Grammar.PROGRAM + " --help'")
                .exception();
          });
    }
    List<String> rest = new ArrayList<>(arguments);
    String name = rest.remove(position.getAsInt());
    if (name.equals("help")) {
      return dispatch(Stream.concat(rest.stream(), Stream.of(CommonFlags.HELP.name())).toList());
    }

    if (name.equals(UpdateCommand.USAGE.name())) {
      return execute(UpdateCommand.USAGE, rest, this::update);
    }
    if (name.equals(MendCommand.USAGE.name())) {
      return execute(MendCommand.USAGE, rest, this::mend);
    }
    if (Subcommand.named(name).isEmpty() && Operands.isAddressOrPath(world.host(), name)) {
      return execute(Usage.PROGRAM, arguments, this::importWithoutImporter);
    }
    Subcommand command =
        Subcommand.named(name)
            .orElseThrow(
                () ->
                    Grammar.unknown(
                        "importer",
                        name,
                        Stream.concat(
                                Subcommand.all().stream().map(Subcommand::name),
                                Stream.of(UpdateCommand.USAGE.name(), MendCommand.USAGE.name()))
                            .toList()));
    Ecosystem ecosystem = command.ecosystem();
    return execute(
        Usage.of(command, ecosystem), rest, call -> importPackages(command, ecosystem, call));
  }

  private boolean execute(
      Usage usage, List<String> arguments, Predicate<Grammar.Invocation> command) {
    Grammar.Invocation call = Grammar.parse(usage, arguments);
    messages = new Messages(world, call.flags());
    if (call.flags().isSet(CommonFlags.HELP) || call.flags().isSet(CommonFlags.VERSION)) {
      print(world, call.flags().isSet(CommonFlags.HELP) ? Help.text(usage) : version());
      return true;
    }
    return command.test(call);
  }

  private boolean importPackages(Subcommand command, Ecosystem ecosystem, Grammar.Invocation call) {
    Optional<String> information = ecosystem.information(call.flags());
    if (information.isPresent()) {
      print(world, information.get());
      return true;
    }
    try (Session session = new Session(world, call.flags(), messages, Http.Policy.USUAL)) {
      return new ImportCommand(world, call.flags(), messages, session, command)
          .run(call.operands());
    }
  }

  private boolean importWithoutImporter(Grammar.Invocation call) {
    try (Session session = new Session(world, call.flags(), messages, Http.Policy.USUAL)) {
      List<Operands.Choice> choices =
          call.operands().stream().map(new Operands(world.host(), session.git())::choose).toList();
      List<String> importers =
          choices.stream().map(choice -> choice.command().name()).distinct().toList();
      if (importers.size() > 1) {
        throw new Problem.Usage(
                "the operands are for several importers: " + String.join(", ", importers),
                "give each its own run")
            .exception();
      }
      List<String> operands = choices.stream().map(Operands.Choice::operand).toList();
      messages.detail("taken for: " + importers.get(0) + " " + String.join(" ", operands));
      return new ImportCommand(world, call.flags(), messages, session, choices.get(0).command())
          .run(operands);
    }
  }

  private boolean update(Grammar.Invocation call) {
    try (Session session = new Session(world, call.flags(), messages, Http.Policy.REVALIDATE)) {
      return new UpdateCommand(world, call.flags(), messages, session).run(call.operands());
    }
  }

  private boolean mend(Grammar.Invocation call) {
    try (Session session = new Session(world, call.flags(), messages, Http.Policy.USUAL)) {
      return new MendCommand(world, call.flags(), messages, session).run(call.operands());
    }
  }

  static String version() {
    return Grammar.PROGRAM
        + " "
        + requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "dev")
        + "\n";
  }

  /** Writes to standard output. A reader that has had enough, as {@code head} does, is no error. */
  static void print(World world, String text) {
    try {
      world.out().write(text.getBytes(UTF_8));
      world.out().flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw Problem.ofFile(Path.of("standard output"), e).exception();
      }
    }
  }
}
