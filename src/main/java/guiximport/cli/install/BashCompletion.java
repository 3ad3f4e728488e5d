package guiximport.cli.install;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The completion function for bash. picocli's own offers no file names for operands. */
final class BashCompletion {
  private BashCompletion() {}

  static String text(CommandSpec program) {
    List<CommandSpec> commands =
        program.subcommands().values().stream().map(CommandLine::getCommandSpec).toList();
    String options =
        commands.stream()
            .map(command -> "    " + command.name() + ") options='" + names(command) + "' ;;\n")
            .collect(joining());
    String values =
        Stream.concat(Stream.of(program), commands.stream())
            .flatMap(
                command ->
                    command.options().stream()
                        .filter(
                            option ->
                                option.arity().max() > 0
                                    && (command.equals(program)
                                        || program.findOption(option.longestName()) == null))
                        .map(
                            option ->
                                "    "
                                    + Stream.of(option.names())
                                        .map(
                                            name ->
                                                (command.equals(program) ? "*" : command.name())
                                                    + ":"
                                                    + name)
                                        .collect(joining("|"))
                                    + ") "
                                    + action(option)
                                    + "; return ;;\n"))
            .collect(joining());
    return """
        _complete_guix-import() {
          local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} command= options='%s' i
          local commands='%s'
          # Bash takes --insert=FILE for three words.
          if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD-2]}; fi
          for ((i = 1; i < COMP_CWORD; i++)); do
            if [[ -z $command && " $commands " == *" ${COMP_WORDS[i]} "* ]]; then command=${COMP_WORDS[i]}; fi
          done
          COMPREPLY=()
          case $command:$previous in
        %s  esac
          case $command in
        %s  esac
          if [[ $word == -* ]]; then
            _guix-import_words "$options"
          elif [[ -z $command && $word != [./~]* ]]; then
            _guix-import_words "$commands"
          else
            _guix-import_files
          fi
        }

        _guix-import_words() { mapfile -t COMPREPLY < <(compgen -W "$1" -- "$word"); }

        _guix-import_files() {
          compopt -o filenames 2>/dev/null
          mapfile -t COMPREPLY < <(compgen -f -- "$word")
        }

        complete -F _complete_guix-import guix-import
        """
        .formatted(
            names(program),
            commands.stream().map(CommandSpec::name).collect(joining(" ")),
            values,
            options);
  }

  private static String names(CommandSpec command) {
    return command.options().stream()
        .flatMap(option -> Stream.of(option.names()))
        .collect(joining(" "));
  }

  private static String action(OptionSpec option) {
    Iterable<String> choices = option.completionCandidates();
    return choices != null
        ? "_guix-import_words '" + String.join(" ", choices) + "'"
        : option.paramLabel().contains("FILE") || option.paramLabel().contains("DIR")
            ? "_guix-import_files"
            : ":";
  }
}
