package guiximport.importer.json;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.model.Constraint;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An input as Guix's commands write it: {@code NAME[@VERSION][:OUTPUT]}, with "" for a part left
 * out.
 */
record Specification(String name, String version, String output) {
  private static final Pattern SHAPE =
      Pattern.compile("([^\\s@:]+)(?:@([^\\s@:]+))?(?::([^\\s@:]+))?");
  private static final String FORM = "NAME[@VERSION][:OUTPUT]";

  static Specification of(Field field) {
    Matcher parts = SHAPE.matcher(field.text(FORM));
    if (!parts.matches()) {
      throw field.expected(FORM);
    }
    String output = requireNonNullElse(parts.group(3), "");
    return new Specification(
        parts.group(1), requireNonNullElse(parts.group(2), ""), output.equals("out") ? "" : output);
  }

  /** The version asked for and those that continue it: 3.0 takes 3.0.9, but not 3.01. */
  Constraint constraint() {
    return Constraint.of(
        version,
        other ->
            other.equals(version)
                || other.startsWith(version + ".")
                || other.startsWith(version + "-"));
  }

  /** Guix's variable. A package that Guix is known to lack is a mistake at the field. */
  String variable(Catalog catalog, Field field) {
    List<Entry> entries =
        Stream.of(
                catalog
                    .find(name + "-" + version)
                    .filter(entry -> entry.name().equals(name))
                    .stream(),
                catalog.find(name).stream(),
                catalog.named(name).stream())
            .flatMap(found -> found)
            .toList();
    Optional<Entry> fitting =
        entries.stream()
            .filter(entry -> entry.version().isEmpty() || constraint().allows(entry.version()))
            .findFirst();
    if (fitting.isEmpty() && catalog.isComplete()) {
      throw field.expected(
          entries.isEmpty()
              ? "a package of Guix or of this file"
              : "a version that Guix has of "
                  + name
                  + " ("
                  + entries.stream().map(Entry::version).distinct().collect(joining(", "))
                  + ")");
    }
    return fitting.map(Entry::variable).orElse(name);
  }
}
