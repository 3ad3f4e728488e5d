package guiximport.cli;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The picocli model of our command line. It is built by hand, as reflection would slow start-up.
 */
public final class Grammar {
  static final String PROGRAM = "guix-import";

  /** One parsed command line. */
  record Invocation(Flags flags, List<String> operands) {}

  private Grammar() {}

  static CommandSpec of(Usage usage) {
    CommandSpec spec = CommandSpec.create().name(usage.name().isEmpty() ? PROGRAM : usage.name());
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.usageMessage().description(usage.summary());
    for (Flag flag : usage.allFlags()) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.names().toArray(String[]::new))
              .description(Help.explanation(flag));
      if (flag.label().isEmpty()) {
        option.type(boolean.class).arity("0");
      } else {
        option.type(String[].class).arity("1").paramLabel(flag.label());
      }
      if (!flag.choices().isEmpty()) {
        option.completionCandidates(flag.choices());
      }
      spec.addOption(option.build());
    }
    return spec;
  }

  /** The whole tree of subcommands, for the manual page and the completions. */
  public static CommandSpec model() {
    CommandSpec root = documented(Usage.PROGRAM).version(Cli.version().strip());
    Subcommand.all()
        .forEach(
            command ->
                root.addSubcommand(
                    command.name(), documented(Usage.of(command, command.ecosystem()))));
    Usage.forFiles().forEach(usage -> root.addSubcommand(usage.name(), documented(usage)));
    return root;
  }

  private static CommandSpec documented(Usage usage) {
    CommandSpec spec = of(usage);
    spec.usageMessage()
        .customSynopsis(usage.synopsis())
        .footer(
            usage.examples().stream()
                .map(example -> PROGRAM + " " + example)
                .toArray(String[]::new));
    return spec;
  }

  static Invocation parse(Usage usage, List<String> arguments) {
    return PlainLine.parse(usage.allFlags(), arguments)
        .orElseGet(() -> parseFully(usage, arguments));
  }

  static Invocation parseFully(Usage usage, List<String> arguments) {
    CommandSpec spec =
        of(usage)
            .addPositional(
                PositionalParamSpec.builder().type(String[].class).paramLabel("OPERAND").build());
    try {
      CommandLine.ParseResult result =
          new CommandLine(spec).parseArgs(arguments.toArray(String[]::new));
      Map<String, List<String>> given = new HashMap<>();
      for (Flag flag : usage.allFlags()) {
        OptionSpec option = result.matchedOption(flag.name());
        if (option != null) {
          given.put(
              flag.name(),
              flag.label().isEmpty() ? List.of() : checked(flag, option.stringValues()));
        }
      }
      return new Invocation(new Flags(given), spec.positionalParameters().get(0).stringValues());
    } catch (CommandLine.UnmatchedArgumentException e) {
      String option = e.getUnmatched().get(0).split("=", 2)[0];
      throw unknown("option", option, usage.allFlags().stream().map(Flag::name).toList());
    } catch (CommandLine.ParameterException e) {
      String message = requireNonNullElse(e.getMessage(), "invalid arguments");
      throw new Problem.Usage(Character.toLowerCase(message.charAt(0)) + message.substring(1), "")
          .exception();
    }
  }

  private static List<String> checked(Flag flag, List<String> values) {
    for (String value : values) {
      if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
        throw new Problem.Usage(
                "expected one of "
                    + String.join(", ", flag.choices())
                    + " for "
                    + flag.name()
                    + ", found '"
                    + value
                    + "'",
                "")
            .exception();
      }
    }
    return List.copyOf(values);
  }

  static ImportException unknown(String kind, String word, List<String> known) {
    return new Problem.Usage(
            "unknown " + kind + " '" + word + "'",
            Spelling.nearest(word, known)
                .map(near -> "did you mean '" + near + "'?")
                .orElse("see '" + PROGRAM + " --help'"))
        .exception();
  }

  /** Where the subcommand stands: the first argument that is neither an option nor its value. */
  static OptionalInt subcommandIndex(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (!argument.startsWith("-")) {
        return OptionalInt.of(i);
      }
      if (takesNextArgument(argument)) {
        i++;
      }
    }
    return OptionalInt.empty();
  }

  private static boolean takesNextArgument(String option) {
    if (option.startsWith("--")) {
      return takesValue(option);
    }
    // In a bundle such as -ri, the first letter that takes a value takes the rest, if there is any.
    for (int i = 1; i < option.length(); i++) {
      if (takesValue("-" + option.charAt(i))) {
        return i == option.length() - 1;
      }
    }
    return false;
  }

  private static boolean takesValue(String name) {
    return CommonFlags.ALL.stream()
        .anyMatch(flag -> flag.names().contains(name) && !flag.label().isEmpty());
  }
}
