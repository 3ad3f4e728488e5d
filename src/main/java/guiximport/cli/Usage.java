package guiximport.cli;

import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a subcommand is called. The parser, the help, the manual page and the completions all come
 * from this.
 *
 * @param name "" for the program itself
 */
record Usage(
    String name,
    String summary,
    String operands,
    List<Flag> flags,
    Map<String, String> aliases,
    List<String> examples) {
  static final Usage PROGRAM =
      new Usage(
          "",
          "Print GNU Guix package definitions for packages of other ecosystems",
          "IMPORTER [OPTION...] PACKAGE[@VERSION]...",
          List.of(),
          Map.of(),
          List.of(
              "pypi itsdangerous",
              "--module='(my packages)' pypi -r flask",
              "--insert=my/packages.scm go github.com/spf13/cobra",
              "https://pypi.org/project/flask/",
              "--build pypi -r flask",
              "update --dry-run my/packages.scm",
              "pypi --help"));

  /** The subcommands that change files. */
  static List<Usage> forFiles() {
    return List.of(UpdateCommand.USAGE, MendCommand.USAGE);
  }

  static Usage of(Subcommand command, Ecosystem ecosystem) {
    return new Usage(
        command.name(),
        command.summary(),
        ecosystem.operands(),
        ecosystem.flags(),
        ecosystem.aliases(),
        ecosystem.examples());
  }

  /** The common options, under the further names that this subcommand gives them. */
  List<Flag> commonFlags() {
    List<Flag> common = new ArrayList<>();
    for (Flag flag : CommonFlags.ALL) {
      List<String> names = new ArrayList<>(flag.names());
      for (Map.Entry<String, String> alias : aliases.entrySet()) {
        if (alias.getValue().equals(flag.name())) {
          names.add(0, alias.getKey());
        }
      }
      common.add(new Flag(names, flag.label(), flag.help(), flag.choices()));
    }
    return common;
  }

  List<Flag> allFlags() {
    return Stream.concat(flags.stream(), commonFlags().stream()).toList();
  }

  String synopsis() {
    return Grammar.PROGRAM + (name.isEmpty() ? "" : " " + name) + " [OPTION...] " + operands;
  }
}
