package guiximport.build;

import guiximport.build.log.Reading;
import guiximport.catalog.PackageForm;
import guiximport.edit.SchemeFile;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which package of a file a log is about. */
public final class LoggedPackage {
  private LoggedPackage() {}

  /**
   * The best candidates: by the build's own name, else by an item of the store, else the file's
   * only package.
   */
  public static List<String> in(SchemeFile file, Reading log) {
    List<PackageForm> forms = file.packages();
    return Stream.of(
            named(forms, log.built(), true),
            named(forms, log.built(), false),
            named(forms, log.built().isEmpty() ? log.mentioned() : Set.of(), true),
            forms.size() == 1 && log.built().isEmpty() ? forms : List.<PackageForm>of())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(PackageForm::variable)
        .toList();
  }

  private static List<PackageForm> named(
      List<PackageForm> forms, Set<String> items, boolean withVersion) {
    return forms.stream()
        .filter(
            form -> {
              String name = form.text("name").orElse(form.variable());
              return withVersion
                  ? items.contains(name + "-" + form.text("version").orElse(""))
                  : items.stream().anyMatch(item -> GuixMessages.isOf(item, name));
            })
        .toList();
  }
}
