package guiximport.update;

import guiximport.catalog.PackageForm;
import guiximport.print.PackageWriter;
import guiximport.scheme.FreeVariables;
import guiximport.scheme.Syntax;
import java.util.List;

/** Writes commit messages in the style of Guix's own history. */
public final class CommitMessages {
  private CommitMessages() {}

  public static String added(String file, String variable) {
    return "gnu: Add " + variable + ".\n\n* " + file + " (" + variable + "): New variable.\n";
  }

  public static String updated(String file, PackageForm before, PackageForm after, String version) {
    String change = "Update to " + version + ".";
    StringBuilder message =
        new StringBuilder(
            "gnu: "
                + after.variable()
                + ": "
                + change
                + "\n\n* "
                + file
                + " ("
                + after.variable()
                + "): "
                + change
                + "\n");
    if (!before.buildSystem().equals(after.buildSystem())) {
      message.append("[build-system]: Switch to ").append(after.buildSystem()).append(".\n");
    }
    if (!before
        .field("arguments")
        .map(Syntax::value)
        .equals(after.field("arguments").map(Syntax::value))) {
      message.append("[arguments]: Adjust.\n");
    }
    for (String field : PackageWriter.INPUT_FIELDS) {
      String removed = String.join(", ", only(before, after, field));
      String added = String.join(", ", only(after, before, field));
      if (!removed.isEmpty() || !added.isEmpty()) {
        message.append(
            "["
                + field
                + "]: "
                + (removed.isEmpty()
                    ? "Add " + added
                    : "Remove " + removed + (added.isEmpty() ? "" : "; add " + added))
                + ".\n");
      }
    }
    return message.toString();
  }

  private static List<String> only(PackageForm one, PackageForm other, String field) {
    List<String> others = inputs(other, field);
    return inputs(one, field).stream().filter(name -> !others.contains(name)).toList();
  }

  private static List<String> inputs(PackageForm form, String field) {
    return form.field(field).stream()
        .flatMap(list -> FreeVariables.in(list).stream())
        .map(FreeVariables.Use::name)
        .filter(name -> !name.equals("list") && !name.equals("cons*"))
        .toList();
  }
}
