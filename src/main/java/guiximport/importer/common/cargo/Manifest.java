package guiximport.importer.common.cargo;

import guiximport.text.Data;
import guiximport.text.Toml;
import java.util.stream.Stream;

/** A Cargo.toml. */
public record Manifest(Data data) {
  public static final Manifest NONE = new Manifest(Data.absent());

  public static Manifest parse(String text) {
    return new Manifest(Toml.parse(text));
  }

  /**
   * A field of the package, which may be inherited from the workspace in the same file; else "".
   */
  public String field(String key) {
    Data own = data.get("package", key);
    return (own.get("workspace").isTrue() ? data.get("workspace", "package", key) : own).text();
  }

  public boolean declaresPrograms() {
    return !data.get("bin").items().isEmpty();
  }

  public boolean hasDependencies() {
    return Stream.concat(Stream.of(data), data.get("target").fields().values().stream())
        .flatMap(table -> table.fields().entrySet().stream())
        .anyMatch(
            field ->
                field.getKey().endsWith("dependencies") && !field.getValue().fields().isEmpty());
  }
}
