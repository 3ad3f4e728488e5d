package guiximport.importer.npm;

import guiximport.text.Data;
import guiximport.text.Json;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A package-lock.json of any format version, as a map from the places where packages are installed.
 */
record PackageLock(NavigableMap<String, Locked> packages) {
  private static final String MODULES = "node_modules/";

  /** The version of an alias in the first format, such as {@code npm:gear@1.0.0}. */
  private static final Pattern ALIAS = Pattern.compile("npm:(.+)@([^@]+)");

  /**
   * One installed package.
   *
   * @param resolved an address, a path from the lock file's directory, or ""
   * @param needs what it asks for of each name
   */
  record Locked(
      String place,
      Name name,
      String version,
      String resolved,
      Map<String, String> needs,
      Data entry) {
    boolean is(String flag) {
      return entry.get(flag).isTrue();
    }

    /** The others are the project itself and the directories that links lead to. */
    boolean isInstalled() {
      return place.contains(MODULES);
    }
  }

  static PackageLock parse(String text) {
    Data file = Json.parse(text);
    NavigableMap<String, Locked> packages = new TreeMap<>();
    if (file.get("packages").isPresent()) {
      file.get("packages")
          .fields()
          .forEach((place, entry) -> packages.put(place, current(place, entry)));
    } else if (file.get("lockfileVersion").isPresent()
        || file.get("dependencies").fields().values().stream()
            .anyMatch(entry -> entry.get("version").isPresent())) {
      addLegacy(packages, "", file);
    } else {
      throw file.error(
          "expected a package-lock.json with \"packages\" or a \"lockfileVersion\", found neither");
    }
    return new PackageLock(packages);
  }

  private static Locked current(String place, Data entry) {
    String installed =
        place.contains(MODULES)
            ? place.substring(place.lastIndexOf(MODULES) + MODULES.length())
            : entry.get("name").text();
    String published = entry.get("name").text();
    return new Locked(
        place,
        new Name(installed, published.isEmpty() ? installed : published),
        entry.get("version").text(),
        (entry.get("link").isTrue() ? "file:" : "") + entry.get("resolved").text(),
        table(entry, "peerDependencies", "devDependencies", "dependencies", "optionalDependencies"),
        entry);
  }

  /**
   * The first format nests its entries, and writes any source but the registry in place of the
   * version.
   */
  private static void addLegacy(Map<String, Locked> packages, String parent, Data holder) {
    holder
        .get("dependencies")
        .fields()
        .forEach(
            (name, entry) -> {
              String place = parent + MODULES + name;
              String version = entry.get("version").text();
              Matcher alias = ALIAS.matcher(version);
              boolean aliased = alias.matches();
              packages.put(
                  place,
                  new Locked(
                      place,
                      new Name(name, aliased ? alias.group(1) : name),
                      aliased ? alias.group(2) : version,
                      !aliased && version.contains(":") ? version : entry.get("resolved").text(),
                      table(entry, "requires"),
                      entry));
              addLegacy(packages, place + "/", entry);
            });
  }

  private static Map<String, String> table(Data entry, String... keys) {
    Map<String, String> table = new TreeMap<>();
    for (String key : keys) {
      entry.get(key).fields().forEach((name, wanted) -> table.put(name, wanted.text()));
    }
    return table;
  }

  /** What Node.js would load for a name from a place: the nearest in the directories above. */
  Optional<Locked> resolve(String place, String name) {
    for (int end = place.length(); end > 0; end = place.lastIndexOf('/', end - 1)) {
      Locked found = packages.get(place.substring(0, end) + "/" + MODULES + name);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.ofNullable(packages.get(MODULES + name));
  }
}
