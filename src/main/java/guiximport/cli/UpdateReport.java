package guiximport.cli;

import static java.util.stream.Collectors.joining;

import guiximport.closure.Failure;
import guiximport.model.BuildOutcome;
import guiximport.model.Problem;
import guiximport.print.JsonReport;
import guiximport.print.JsonWriter;
import guiximport.update.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what became of each definition: as messages, as counts and as JSON. */
final class UpdateReport {
  private static final String OPAQUE = "it is not a plain package form";

  /** One definition. A text that does not apply is "". */
  private record Row(
      String file,
      String variable,
      Finding.Status status,
      String version,
      String newVersion,
      String guixVersion,
      String upstream,
      String reason,
      List<String> warnings) {}

  private final Messages messages;
  private final List<Row> rows = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  UpdateReport(Messages messages, List<Failure> known) {
    this.messages = messages;
    failures.addAll(known);
  }

  void opaque(UserModule module, String variable, boolean named) {
    leftAlone(variable, OPAQUE, "", named);
    rows.add(
        new Row(
            module.name(),
            variable,
            Finding.Status.LEFT_ALONE,
            "",
            "",
            "",
            "",
            OPAQUE,
            new ArrayList<>()));
  }

  void add(UserModule module, Finding finding) {
    String variable = finding.variable();
    Problem problem = finding.problem();
    Finding.Move move = finding.move();
    Wording reason = problem == null ? new Wording("", "") : Wording.of(problem);
    rows.add(
        new Row(
            module.name(),
            variable,
            finding.status(),
            finding.version(),
            move == null ? "" : move.version(),
            finding.guixVersion(),
            finding.upstream(),
            reason.message(),
            new ArrayList<>()));
    if (!finding.upstream().isEmpty()) {
      messages.detail(variable + ": upstream: " + finding.upstream());
    }
    if (move != null) {
      messages.info(variable + ": " + finding.version() + " -> " + move.version());
      move.warnings().forEach(warning -> warn(variable, warning.text(), warning.hint()));
      failures.addAll(move.failures());
    } else if (finding.status() == Finding.Status.VARIANT) {
      messages.info(variable + ": left alone, as " + reason.message());
    } else if (problem instanceof Problem.Refused) {
      leftAlone(variable, reason.message(), reason.hint(), finding.subject().named());
    } else if (problem != null) {
      failures.add(new Failure(variable, problem, List.of()));
    }
    if (!finding.guixVersion().isEmpty()) {
      messages.info(variable + ": Guix now has it, at version " + finding.guixVersion());
    }
  }

  private void leftAlone(String variable, String reason, String hint, boolean named) {
    if (named) {
      failures.add(
          new Failure(variable, new Problem.Refused("left alone, as " + reason, hint), List.of()));
    } else {
      messages.warning(variable + ": left alone, as " + reason, hint);
    }
  }

  void warn(String variable, String text, String hint) {
    messages.warning(variable + ": " + text, hint);
    rows.stream()
        .filter(row -> row.variable().equals(variable) && !row.newVersion().isEmpty())
        .forEach(row -> row.warnings().add(text));
  }

  /** For an update that was worked out, but not kept. */
  void withdraw(String variable, String reason) {
    leftAlone(variable, reason, "", false);
    rows.replaceAll(
        row ->
            row.variable().equals(variable)
                ? new Row(
                    row.file(),
                    variable,
                    Finding.Status.LEFT_ALONE,
                    row.version(),
                    "",
                    "",
                    row.upstream(),
                    reason,
                    row.warnings())
                : row);
  }

  /** Ends the messages with the failures and one line of counts. Returns whether nothing failed. */
  boolean close() {
    failures.forEach(messages::failure);
    Map<Finding.Status, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(row -> shown(row.status()), Collectors.counting()));
    messages.info(
        (rows.stream().allMatch(row -> row.newVersion().isEmpty()) && failures.isEmpty()
                ? "nothing to update: "
                : "")
            + Stream.of(
                    Finding.Status.UPDATED,
                    Finding.Status.CURRENT,
                    Finding.Status.OVERTAKEN,
                    Finding.Status.LEFT_ALONE,
                    Finding.Status.FAILED)
                .map(
                    status ->
                        counts.getOrDefault(status, 0L)
                            + " "
                            + status.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(joining(", ")));
    return failures.isEmpty();
  }

  private static Finding.Status shown(Finding.Status status) {
    return status == Finding.Status.VARIANT ? Finding.Status.LEFT_ALONE : status;
  }

  String json(List<BuildOutcome> builds) {
    return JsonWriter.report(
        json ->
            json.objects(
                    "definitions",
                    rows,
                    row -> {
                      json.text("file", row.file())
                          .text("variable", row.variable())
                          .word("status", shown(row.status()))
                          .text("reason", Messages.safe(row.reason()))
                          .truth("variant", row.status() == Finding.Status.VARIANT)
                          .text("upstream", Messages.safe(row.upstream()))
                          .text("version", row.version())
                          .text("new_version", row.newVersion())
                          .text("guix_version", row.guixVersion())
                          .strings("warnings", row.warnings());
                      JsonReport.build(json, row.variable(), builds);
                    })
                .objects(
                    "failures",
                    failures,
                    failure ->
                        json.text("name", failure.name())
                            .text(
                                "message",
                                Messages.safe(Wording.of(failure.problem()).message()))));
  }
}
