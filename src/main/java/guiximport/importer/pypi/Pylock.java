package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads pylock.toml, by PEP 751. */
final class Pylock {
  private Pylock() {}

  static Lock read(Data file, Python guix, Set<String> chosen) {
    Lock.requireVersion(file, "lock-version", 1);
    List<String> doubts = new ArrayList<>();
    Python python = Lock.pythonFor(guix, file.get("requires-python").text(), doubts);
    Lock.checkPlatforms(file.get("environments"), python, doubts);
    Set<String> defaults = names(file.get("default-groups"));
    Set<String> active = new HashSet<>(chosen);
    active.addAll(defaults);
    Set<String> groups = names(file.get("dependency-groups"));
    groups.addAll(names(file.get("extras")));
    groups.removeIf(group -> defaults.contains(group) && !chosen.contains(group));
    return new Lock(
        file.get("packages").items().stream()
            .filter(entry -> Pep508.parseMarker(entry.get("marker")).holds(python, active))
            .map(Pylock::entry)
            .toList(),
        groups,
        doubts);
  }

  private static Lock.Entry entry(Data entry) {
    String name = entry.required("name");
    String version = entry.get("version").text();
    Data vcs = entry.get("vcs");
    if (vcs.isPresent()) {
      return Lock.Entry.located(
          name,
          version,
          Address.ofRepository(
              vcs.required("type"),
              place(vcs),
              vcs.required("commit-id"),
              vcs.get("subdirectory").text()),
          List.of());
    }
    Data direct = entry.get(entry.get("directory").isPresent() ? "directory" : "archive");
    if (direct.isPresent()) {
      return Lock.Entry.located(
          name,
          version,
          Address.ofFile(place(direct), direct.get("subdirectory").text()),
          hashes(direct));
    }
    Data sdist = entry.get("sdist");
    Data file =
        sdist.isPresent() ? sdist : entry.get("wheels").items().stream().findFirst().orElse(sdist);
    return Lock.Entry.indexed(
        name,
        version.isEmpty() ? versionInName(entry, file, sdist.isPresent()) : version,
        entry.get("index").isPresent() ? entry.get("index").text() : indexOf(file),
        sdist.isPresent() ? Address.ofFile(place(sdist), "") : "",
        hashes(sdist));
  }

  /** The index is optional, so a file that PyPI does not serve is the only sign of another. */
  private static String indexOf(Data file) {
    String place = file.get("url").text() + file.get("path").text();
    return place.contains("://files.pythonhosted.org/")
        ? ""
        : place.replaceFirst("^(\\w+://[^/]+).*", "$1");
  }

  private static String versionInName(Data entry, Data file, boolean isSdist) {
    String name =
        file.get("name").isPresent()
            ? file.get("name").text()
            : file.get("url").text() + file.get("path").text();
    String[] parts =
        name.substring(name.lastIndexOf('/') + 1)
            .replaceFirst("\\.(tar\\.\\w+|zip)$", "")
            .split("-");
    return parts.length < 2 ? entry.required("version") : parts[isSdist ? parts.length - 1 : 1];
  }

  private static String place(Data source) {
    return source.get("url").isPresent() ? source.required("url") : source.required("path");
  }

  private static List<String> hashes(Data file) {
    return file.get("hashes").fields().entrySet().stream()
        .map(hash -> hash.getKey() + ":" + hash.getValue().text())
        .toList();
  }

  private static Set<String> names(Data list) {
    return list.texts().stream()
        .map(PackageName::hyphenated)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
