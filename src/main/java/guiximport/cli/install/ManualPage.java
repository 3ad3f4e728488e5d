package guiximport.cli.install;

import guiximport.text.Table;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page, in roff. */
final class ManualPage {
  private final StringBuilder out = new StringBuilder();

  private ManualPage() {}

  static String text(CommandSpec program) {
    ManualPage page = new ManualPage();
    page.out.append(
        ".TH GUIX-IMPORT 1 \"\" \"" + program.version()[0] + "\" \"User Commands\"\n.SH NAME\n");
    page.line(program.name() + " - " + program.usageMessage().description()[0]);
    page.out.append(".SH SYNOPSIS\n");
    page.line(program.usageMessage().customSynopsis()[0]);
    page.out.append(".SH OPTIONS\nThese go before or after the subcommand.\n");
    program.options().forEach(page::option);
    page.out.append(".SH SUBCOMMANDS\n");
    program
        .subcommands()
        .values()
        .forEach(command -> page.subcommand(command.getCommandSpec(), program));
    String section = "";
    for (Table.Row row : Table.rows(ManualPage.class, "manual.tsv")) {
      page.out.append(row.cell(0).equals(section) ? "" : ".SH " + row.cell(0) + "\n");
      section = row.cell(0);
      page.item(row.cell(1), row.cell(2));
    }
    return page.out.toString();
  }

  private void subcommand(CommandSpec command, CommandSpec program) {
    out.append(".SS ");
    line(command.usageMessage().customSynopsis()[0]);
    line(command.usageMessage().description()[0] + ".");
    command.options().stream()
        .filter(
            option -> Stream.of(option.names()).anyMatch(name -> program.findOption(name) == null))
        .forEach(this::option);
    out.append(".PP\n.EX\n");
    Stream.of(command.usageMessage().footer()).forEach(this::line);
    out.append(".EE\n");
  }

  private void option(OptionSpec option) {
    item(
        String.join(", ", option.names())
            + (option.arity().max() == 0 ? "" : "=" + option.paramLabel()),
        option.description()[0] + ".");
  }

  private void item(String term, String text) {
    out.append(".TP\n.B ");
    line(term);
    line(text);
  }

  private void line(String text) {
    out.append("\\&")
        .append(
            text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("\"", "\\(dq"))
        .append('\n');
  }
}
