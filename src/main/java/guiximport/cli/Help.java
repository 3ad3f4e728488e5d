package guiximport.cli;

import guiximport.importer.Flag;
import java.util.List;

/** The text of {@code --help}, laid out here because picocli alone takes longer than all of it. */
final class Help {
  private static final int WIDTH = 79;
  private static final int OPTION_COLUMN = 27;

  private final StringBuilder out = new StringBuilder();

  private Help() {}

  static String text(Usage usage) {
    Help help = new Help();
    help.out.append("Usage: ").append(usage.synopsis()).append('\n');
    if (usage.name().isEmpty()) {
      help.out.append("   or: " + Grammar.PROGRAM + " [OPTION...] ADDRESS|PATH...\n");
      Usage.forFiles()
          .forEach(other -> help.out.append("   or: ").append(other.synopsis()).append('\n'));
    }
    help.out.append(usage.summary()).append(".\n");
    if (usage.name().isEmpty()) {
      help.out.append("\nImporters:\n");
      for (Subcommand command : Subcommand.all()) {
        help.row("  " + command.name(), command.summary(), 14);
      }
    }
    help.options("Options", usage.flags());
    help.options(usage.name().isEmpty() ? "Options" : "Common options", usage.commonFlags());
    help.out.append("\nExamples:\n");
    for (String example : usage.examples()) {
      help.out.append("  " + Grammar.PROGRAM + " " + example + "\n");
    }
    return help.out.toString();
  }

  /** A flag's short name if it has one, its long name and its value. */
  static String spelling(Flag flag) {
    String first = flag.names().get(0);
    return (first.length() == 2 ? first + ", " : "")
        + flag.name()
        + (flag.label().isEmpty() ? "" : "=" + flag.label());
  }

  static String explanation(Flag flag) {
    List<String> choices = flag.choices();
    return choices.isEmpty()
        ? flag.help()
        : flag.help()
            + ": "
            + choices.get(0)
            + " (default), "
            + String.join(", ", choices.subList(1, choices.size()));
  }

  private void options(String title, List<Flag> flags) {
    out.append(flags.isEmpty() ? "" : "\n" + title + ":\n");
    for (Flag flag : flags) {
      row(
          (spelling(flag).startsWith("--") ? "      " : "  ") + spelling(flag),
          explanation(flag),
          OPTION_COLUMN);
    }
  }

  private void row(String term, String text, int indent) {
    out.append(term);
    int column = term.length();
    boolean first = true;
    for (String word : text.split(" ")) {
      if (first ? column >= indent - 1 : column + 1 + word.length() > WIDTH) {
        out.append('\n');
        column = 0;
      }
      String gap = " ".repeat(Math.max(1, indent - column));
      out.append(gap).append(word);
      column += gap.length() + word.length();
      first = false;
    }
    out.append('\n');
  }
}
