package guiximport.importer.crate;

import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.Manifest;
import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The crates below one Cargo.toml. A lone crate is a workspace of one.
 *
 * @param members by directory, each with what it inherits; the root's own package is at ""
 */
record Workspace(
    SourceTree tree,
    Manifest root,
    NavigableMap<String, Manifest> members,
    Optional<LockFile> lock) {
  static final String MANIFEST = "Cargo.toml";

  static final Selection FILES = Selection.whole("(.*/)?Cargo\\.toml|Cargo\\.lock");

  /** A member that only serves developers, such as {@code xtask}. */
  private static final Pattern HELPER =
      Pattern.compile("(?:^|/)(?:xtask|examples?|bench(?:es|marks?)?|fuzz|tests?)(?:/|$)");

  /** {@code place} goes before the names of files in errors. */
  static Workspace of(SourceTree tree, String manifestName, String place) {
    Function<String, Optional<Manifest>> reader =
        path ->
            tree.text(path)
                .map(text -> SyntaxException.in(place + "/" + path, () -> Manifest.parse(text)));
    Manifest root = reader.apply(manifestName).orElse(Manifest.NONE);
    Data table = root.data().get("workspace");
    NavigableMap<String, Manifest> members = new TreeMap<>(Map.of("", root));
    // What a member needs by its path is a member too, listed or not.
    Deque<String> pending = new ArrayDeque<>(table.isPresent() ? root.sources("path") : List.of());
    tree.matching(".+/Cargo\\.toml").stream()
        .map(path -> path.substring(0, path.lastIndexOf('/')))
        .filter(
            directory ->
                Projects.isListed(directory, table.get("members").texts())
                    && !excludes(root, directory))
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      String directory = Projects.normalized(pending.remove());
      if (!members.containsKey(directory)) {
        reader
            .apply(directory + "/" + MANIFEST)
            .ifPresent(
                member -> {
                  members.put(directory, member.within(root));
                  member.sources("path").forEach(path -> pending.add(directory + "/" + path));
                });
      }
    }
    return new Workspace(
        tree,
        root,
        members,
        tree.text("Cargo.lock")
            .map(text -> SyntaxException.in(place + "/Cargo.lock", () -> LockFile.parse(text))));
  }

  /** A member that is listed by its very path overrides {@code exclude}. */
  static boolean excludes(Manifest root, String directory) {
    Data table = root.data().get("workspace");
    return table.get("members").texts().stream()
            .map(Projects::normalized)
            .noneMatch(directory::equals)
        && table.get("exclude").texts().stream()
            .anyMatch(path -> (directory + "/").startsWith(Projects.normalized(path) + "/"));
  }

  Manifest member(String directory) {
    return members.getOrDefault(directory, Manifest.NONE);
  }

  /** The files of the member at a directory. */
  SourceTree files(String directory) {
    return tree.under(directory);
  }

  boolean isProgram(String directory) {
    SourceTree own = files(directory);
    return member(directory).declaresPrograms()
        || own.has("src/main.rs")
        || own.paths().stream().anyMatch(path -> path.startsWith("src/bin/"));
  }

  /** The members below the root that are programs, less helpers and examples. */
  List<String> programs() {
    Data table = root.data().get("workspace");
    List<String> listed =
        table.get(table.get("default-members").isPresent() ? "default-members" : "members").texts();
    List<String> programs =
        members.keySet().stream()
            .filter(
                directory ->
                    !directory.isEmpty()
                        && Projects.isListed(directory, listed)
                        && !HELPER.matcher(directory).find()
                        && isProgram(directory))
            .toList();
    List<String> published =
        programs.stream().filter(directory -> member(directory).isPublished()).toList();
    return published.isEmpty() ? programs : published;
  }

  /** The paths of crates that lie outside the root's directory, as seen from there. */
  List<String> outside() {
    return members.keySet().stream()
        .flatMap(
            directory ->
                (directory.isEmpty() ? root : member(directory).within(Manifest.NONE))
                    .sources("path").stream()
                        .map(
                            path ->
                                path.startsWith("/")
                                    ? path
                                    : Projects.normalized(directory + "/" + path)))
        .filter(path -> path.startsWith("/") || Projects.climbs(path) > 0)
        .distinct()
        .toList();
  }

  /** The repositories that the manifests take crates from. */
  List<String> repositories() {
    return members.values().stream()
        .flatMap(member -> member.sources("git").stream())
        .map(Credentials::removed)
        .distinct()
        .sorted()
        .toList();
  }
}
