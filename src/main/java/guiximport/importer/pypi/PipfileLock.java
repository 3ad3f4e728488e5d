package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Data;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads Pipfile.lock, which has one flat table for each category. */
final class PipfileLock {
  private static final String META = "_meta";
  private static final String DEFAULT = "default";

  /** Pipenv takes any marker variable for a key, as in {@code "sys_platform": "== 'win32'"}. */
  private static final List<String> MARKER_KEYS =
      List.of(
          "os_name",
          "sys_platform",
          "platform_machine",
          "platform_system",
          "platform_python_implementation",
          "python_version",
          "python_full_version",
          "implementation_name");

  private PipfileLock() {}

  static Lock read(Data file, Python python, Set<String> chosen) {
    if (!file.get(META).isPresent()) {
      throw file.error("expected the field \"" + META + "\" of a Pipfile.lock, found none");
    }
    Map<String, Lock.Entry> entries = new LinkedHashMap<>();
    Set<String> groups = new TreeSet<>();
    file.fields()
        .forEach(
            (category, table) -> {
              // The Pipfile and the command line call it dev.
              String group =
                  category.equals("develop") && !chosen.contains(category)
                      ? "dev"
                      : PackageName.hyphenated(category);
              if (!category.equals(META)
                  && !category.equals(DEFAULT)
                  && !table.fields().isEmpty()) {
                groups.add(group);
              }
              if (category.equals(DEFAULT) || (groups.contains(group) && chosen.contains(group))) {
                table
                    .fields()
                    .forEach(
                        (name, entry) -> {
                          if (applies(entry, python)) {
                            entries.putIfAbsent(
                                name, entry(name, entry, file.get(META, "sources")));
                          }
                        });
              }
            });
    return new Lock(List.copyOf(entries.values()), groups, List.of());
  }

  private static boolean applies(Data entry, Python python) {
    Stream<Data> keyed =
        MARKER_KEYS.stream()
            .filter(key -> entry.get(key).isPresent())
            .map(
                key ->
                    new Data.Text(key + " " + entry.get(key).text(), entry.line(), entry.column()));
    // What is locked was asked for, so a test of an extra that Pipenv left in holds.
    return Stream.concat(Stream.of(entry.get("markers")), keyed)
        .map(Pep508::parseMarker)
        .allMatch(marker -> marker.holds(python, marker.extras().collect(Collectors.toSet())));
  }

  private static Lock.Entry entry(String name, Data entry, Data indexes) {
    String version = entry.get("version").text().replaceFirst("^=+", "");
    List<String> hashes = entry.get("hashes").texts();
    Optional<String> address = Address.inTable(entry);
    if (address.isPresent()) {
      return Lock.Entry.located(name, version, address.get(), hashes);
    }
    String index =
        indexes.items().stream()
            .filter(
                one ->
                    !entry.get("index").isPresent()
                        || one.get("name").text().equals(entry.get("index").text()))
            .map(one -> one.get("url").text())
            .findFirst()
            .orElse("");
    return Lock.Entry.indexed(name, version, index, "", hashes.isEmpty() ? null : hashes);
  }
}
