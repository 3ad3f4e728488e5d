package guiximport.importer.common.cargo;

import guiximport.text.Data;
import guiximport.text.Toml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    return inherited(key).text();
  }

  public List<String> keywords() {
    return inherited("keywords").texts();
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

  /** The same as a member, which inherits from its workspace's root. */
  public Manifest within(Manifest root) {
    Map<String, Data> fields = new LinkedHashMap<>(data.fields());
    fields.put("workspace", root.data.get("workspace"));
    return new Manifest(new Data.Mapping(fields, data.line(), data.column()));
  }

  /** The values of a key such as "path" or "git", in whatever says where a crate comes from. */
  public List<String> sources(String key) {
    Stream<Data> needs =
        Stream.concat(
                Stream.of(data, data.get("workspace")),
                data.get("target").fields().values().stream())
            .flatMap(table -> table.fields().entrySet().stream())
            .filter(field -> field.getKey().endsWith("dependencies"))
            .map(Map.Entry::getValue);
    return Stream.of(
            needs, data.get("patch").fields().values().stream(), Stream.of(data.get("replace")))
        .flatMap(tables -> tables)
        .flatMap(table -> table.fields().values().stream())
        .flatMap(need -> need.get(key).texts().stream())
        .distinct()
        .toList();
  }

  /** False for {@code publish = false}, which marks what is not meant for users. */
  public boolean isPublished() {
    return !(inherited("publish") instanceof Data.Truth truth) || truth.value();
  }

  private Data inherited(String key) {
    Data own = data.get("package", key);
    return own.get("workspace").isTrue() ? data.get("workspace", "package", key) : own;
  }
}
