package guiximport.importer.common.cargo;

import guiximport.text.Data;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A crate's dependencies on GNU/Linux, and what each of its features switches on. */
record Features(List<Need> needs, Map<String, List<String>> features) {
  /**
   * One dependency.
   *
   * @param alias the name by which features refer to it
   * @param features those that it is asked for, "default" among them
   */
  record Need(String alias, String crate, boolean optional, List<String> features) {}

  private static final List<String> TABLES =
      List.of("dependencies", "build-dependencies", "dev-dependencies");

  /** Those of the package that is built, whose tests are built too. */
  static Features of(Manifest manifest) {
    Data data = manifest.data();
    Map<String, Data> targets = new TreeMap<>(data.get("target").fields());
    targets.put("", data);
    List<Need> needs = new ArrayList<>();
    targets.forEach(
        (target, tables) ->
            TABLES.stream()
                .filter(table -> Platform.isLinux(target))
                .flatMap(table -> Stream.of(table, table.replace('-', '_')).distinct())
                .forEach(
                    table ->
                        tables
                            .get(table)
                            .fields()
                            .forEach(
                                (alias, own) -> {
                                  Data base =
                                      own.get("workspace").isTrue()
                                          ? data.get("workspace", "dependencies", alias)
                                          : own;
                                  needs.add(need(alias, base, own));
                                })));
    return new Features(needs, table(data.get("features")));
  }

  /** Those of a line of a registry's index. */
  static Features ofIndexEntry(Data entry) {
    return new Features(
        entry.get("deps").items().stream()
            .filter(
                item ->
                    !item.get("kind").text().equals("dev")
                        && Platform.isLinux(item.get("target").text()))
            .map(item -> need(item.get("name").text(), item, item))
            .toList(),
        table(entry.get("features"), entry.get("features2")));
  }

  private static Need need(String alias, Data base, Data own) {
    boolean defaults =
        Stream.of("default-features", "default_features")
            .map(base::get)
            .allMatch(flag -> !flag.isPresent() || flag.isTrue());
    return new Need(
        alias,
        base.get("package").text().isEmpty() ? alias : base.get("package").text(),
        own.get("optional").isTrue(),
        Stream.of(
                base.get("features").texts(),
                own.get("features").texts(),
                defaults ? List.of("default") : List.<String>of())
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  private static Map<String, List<String>> table(Data... parts) {
    Map<String, List<String>> table = new HashMap<>();
    for (Data part : parts) {
      part.fields().forEach((name, items) -> table.put(name, items.texts()));
    }
    return table;
  }

  /** Every feature, and every dependency as one. */
  Set<String> all() {
    return Stream.concat(
            features.keySet().stream(), needs.stream().map(need -> "dep:" + need.alias()))
        .collect(Collectors.toSet());
  }

  /** The crates that are built with these features, each with the features asked of it. */
  Map<String, Set<String>> resolve(Set<String> wanted) {
    Set<String> seen = new HashSet<>();
    Set<String> enabled = new HashSet<>();
    Map<String, Set<String>> asked = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>(wanted);
    while (!pending.isEmpty()) {
      String item = pending.remove();
      if (!seen.add(item)) {
        continue;
      }
      int slash = item.indexOf('/');
      if (slash >= 0) {
        // "a?/b" asks a for b only if something else enables a.
        String alias = item.substring(0, slash);
        asked
            .computeIfAbsent(alias.replace("?", ""), unused -> new HashSet<>())
            .add(item.substring(slash + 1));
        enabled.add(alias);
      } else if (features.containsKey(item)) {
        pending.addAll(features.get(item));
      } else {
        enabled.add(item.replaceFirst("^dep:", ""));
      }
    }
    Map<String, Set<String>> built = new TreeMap<>();
    for (Need need : needs) {
      if (!need.optional() || enabled.contains(need.alias())) {
        Set<String> own = built.computeIfAbsent(need.crate(), unused -> new HashSet<>());
        own.addAll(need.features());
        own.addAll(asked.getOrDefault(need.alias(), Set.of()));
      }
    }
    return built;
  }
}
