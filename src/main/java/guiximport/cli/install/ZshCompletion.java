package guiximport.cli.install;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A native completion function for zsh, which picocli has only through bash's. */
final class ZshCompletion {
  private ZshCompletion() {}

  static String text(CommandSpec program) {
    List<CommandSpec> commands =
        program.subcommands().values().stream().map(command -> command.getCommandSpec()).toList();
    String names =
        commands.stream()
            .map(command -> quote(command.name() + ":" + command.usageMessage().description()[0]))
            .collect(joining("\n  "));
    String cases =
        commands.stream()
            .map(
                command ->
                    "      "
                        + command.name()
                        + ") _arguments -s "
                        + options(command)
                        + " '*:operand:_files' ;;\n")
            .collect(joining());
    return """
        #compdef guix-import

        local context state state_descr line
        typeset -A opt_args
        local -a subcommands=(
          %s
        )

        _arguments -s %s '1: :->subcommand' '*:: :->arguments' && return

        case $state in
          subcommand) _describe subcommand subcommands ;;
          arguments)
            case $words[1] in
        %s    esac ;;
        esac
        """
        .formatted(names, options(program), cases);
  }

  private static String options(CommandSpec command) {
    return command.options().stream()
        .flatMap(option -> Stream.of(option.names()).map(name -> quote(option(name, option))))
        .collect(joining(" "));
  }

  private static String option(String name, OptionSpec option) {
    String help = "[" + option.description()[0].replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
    if (option.arity().max() == 0) {
      return name + help;
    }
    Iterable<String> choices = option.completionCandidates();
    String action =
        choices != null
            ? "(" + String.join(" ", choices) + ")"
            : option.paramLabel().matches(".*(FILE|DIR).*") ? "_files" : " ";
    return "*" + name + (name.startsWith("--") ? "=" : "+") + help + ":value:" + action;
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
