package guiximport.importer.go;

import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Note;
import guiximport.model.Phase;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The modules that go.mod replaces by directories of the same source. They are built with the
 * module, and so their needs are its inputs.
 *
 * @param mod requires what they require, in place of them
 * @param source has what they import, in place of imports of them
 * @param beside whether one lies outside the module's directory, so that the rest of the source has
 *     to stay
 */
record Companions(
    GoMod mod, ModuleSource source, boolean beside, List<Amendment> amendments, List<Note> notes) {
  /**
   * What is required of a module that was never published: {@code v0.0.0}, or that with a time and
   * commit of zeros.
   */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("|v\\d+\\.0\\.0(?:-0001\\d{10}-0{12})|v0\\.0\\.0");

  /** {@code directory} is relative to the module's. */
  private record Companion(
      String path, String directory, GoMod mod, Function<Selection, SourceTree> reader) {
    boolean isBeside() {
      return Projects.climbs(directory) > 0;
    }
  }

  /**
   * A library's users never see its replacements. So it only keeps a module within it that cannot
   * be had otherwise.
   *
   * @param isMain whether it is built for its programs, as the main module
   */
  static Companions of(
      String path,
      GoMod mod,
      Origin origin,
      ModuleSource source,
      boolean isMain,
      Predicate<String> isInGuix) {
    List<Companion> found = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    mod.directories()
        .forEach(
            (module, written) -> {
              String directory = Projects.normalized(written);
              String version = mod.required(module).map(GoMod.Coordinate::version).orElse("");
              boolean unpublished =
                  !ModulePaths.isRemote(module)
                      || (PLACEHOLDER.matcher(version).matches() && !isInGuix.test(module));
              boolean used =
                  !version.isEmpty()
                      || source.files().values().stream()
                          .flatMap(file -> file.imports().stream())
                          .anyMatch(name -> ModulePaths.contains(module, name));
              String fact = "go.mod replaces " + module + " with the directory " + written;
              if (!used || directory.isEmpty()) {
                return;
              }
              if (isMain || (unpublished && Projects.climbs(directory) == 0)) {
                (written.startsWith("/")
                        ? Optional.<Companion>empty()
                        : find(module, directory, origin))
                    .ifPresentOrElse(
                        found::add,
                        () ->
                            notes.add(
                                new Note.Warning(
                                    fact
                                        + ", which is not in the source; the published module stands in",
                                    "")));
              } else if (origin.source() instanceof Source.Local) {
                notes.add(
                    new Note.Warning(
                        fact
                            + "; the published module stands in, as it does for the library's users",
                        ""));
              } else {
                notes.add(
                    new Note.Evidence(
                        ModulePaths.name(module).guix(),
                        fact + ", which does not hold for the library's users"));
              }
            });
    if (found.isEmpty()) {
      return new Companions(mod, source, false, List.of(), notes);
    }
    found.forEach(
        companion ->
            notes.add(
                new Note.Evidence(
                    ModulePaths.name(companion.path()).guix(),
                    "no input, as its code is in " + companion.directory())));
    // Without modules, one that lies where its path says is simply a part of this one.
    Map<Boolean, List<Companion>> inPlace =
        found.stream()
            .collect(
                Collectors.partitioningBy(
                    companion -> companion.path().equals(path + "/" + companion.directory())));
    List<Companion> apart = inPlace.getOrDefault(false, List.of());
    ModuleSource merged =
        ModuleSource.read(
            selection ->
                hiding(
                    origin.reader().apply(selection), inPlace.getOrDefault(true, List.of()), apart),
            mod);
    return new Companions(
        requiring(mod, found),
        importing(merged, apart),
        found.stream().anyMatch(Companion::isBeside),
        apart.stream().flatMap(companion -> placing(companion, path, origin).stream()).toList(),
        notes);
  }

  private static Optional<Companion> find(String module, String directory, Origin origin) {
    Optional<Function<Selection, SourceTree>> reader =
        Projects.climbs(directory) == 0
            ? Optional.of(
                selection ->
                    origin
                        .reader()
                        .apply(
                            file ->
                                file.startsWith(directory + "/")
                                    ? selection.bytes(file.substring(directory.length() + 1))
                                    : 0)
                        .under(directory))
            : origin
                .project()
                .filter(project -> Projects.climbs(origin.directory() + "/" + directory) == 0)
                .flatMap(project -> Projects.at(project, directory))
                .map(project -> project::tree);
    return reader.flatMap(
        files ->
            files
                .apply(Selection.whole("go\\.mod"))
                .text("go.mod")
                .map(text -> new Companion(module, directory, GoModParser.parse(text), files)));
  }

  /** The module's files as the build will have them. */
  private static SourceTree hiding(SourceTree tree, List<Companion> merged, List<Companion> moved) {
    NavigableSet<String> paths = new TreeSet<>(tree.paths());
    merged.forEach(companion -> paths.remove(companion.directory() + "/go.mod"));
    moved.forEach(
        companion -> paths.removeIf(file -> file.startsWith(companion.directory() + "/")));
    return new SourceTree(paths, tree.texts());
  }

  private static GoMod requiring(GoMod mod, List<Companion> companions) {
    Map<String, GoMod.Require> requires = new LinkedHashMap<>();
    mod.requires().forEach(require -> requires.put(require.module().path(), require));
    companions.stream()
        .flatMap(companion -> companion.mod().requires().stream())
        .filter(require -> !require.module().path().equals(mod.module()))
        .forEach(
            require ->
                requires.putIfAbsent(
                    require.module().path(), new GoMod.Require(require.module(), true)));
    companions.forEach(companion -> requires.remove(companion.path()));
    return mod.with(List.copyOf(requires.values()), mod.replaces());
  }

  private static ModuleSource importing(ModuleSource source, List<Companion> companions) {
    Map<String, List<GoFile>> packages = new HashMap<>();
    for (Companion companion : companions) {
      ModuleSource.read(companion.reader(), companion.mod())
          .built()
          .forEach(
              (file, content) -> {
                if (!ModuleSource.isTest(file)) {
                  packages
                      .computeIfAbsent(
                          ModulePaths.join(companion.path(), ModulePaths.parent(file)),
                          unused -> new ArrayList<>())
                      .add(content);
                }
              });
    }
    NavigableMap<String, GoFile> files = new TreeMap<>(source.files());
    files.replaceAll((name, file) -> flattened(file, packages));
    return new ModuleSource(source.tree(), files, source.unread());
  }

  /** The file as if it held the code that it imports of some packages. */
  private static GoFile flattened(GoFile file, Map<String, List<GoFile>> packages) {
    List<GoFile> reached = new ArrayList<>(List.of(file));
    Set<String> imports = new LinkedHashSet<>();
    for (int i = 0; i < reached.size(); i++) {
      for (String name : reached.get(i).imports()) {
        if (imports.add(name)) {
          reached.addAll(packages.getOrDefault(name, List.of()));
        }
      }
    }
    return file.needing(
        imports.stream().filter(name -> !packages.containsKey(name)).toList(),
        reached.stream().flatMap(each -> each.cgo().stream()).distinct().toList(),
        reached.stream().flatMap(each -> each.headers().stream()).distinct().toList());
  }

  /** The phase that brings a module to its import path, unless unpacking does. */
  private static Optional<Amendment> placing(Companion companion, String path, Origin origin) {
    String inSource = Projects.normalized(origin.directory() + "/" + companion.directory());
    Sexp target = Sexp.text("src/" + companion.path());
    Phase phase;
    if (!companion.isBeside()) {
      Sexp own = Sexp.text("src/" + path + "/" + companion.directory());
      phase =
          Phase.after(
              "unpack",
              "place-modules",
              Sexp.call("copy-recursively", own, target),
              Sexp.call("delete-file-recursively", own));
    } else if (origin
        .unpackPath(path)
        .filter(root -> ModulePaths.join(root, inSource).equals(companion.path()))
        .isPresent()) {
      return Optional.empty();
    } else {
      phase =
          Phase.after(
                  "unpack",
                  "place-modules",
                  Sexp.call(
                      "copy-recursively",
                      Sexp.call("string-append", Sexp.symbol("source"), Sexp.text("/" + inSource)),
                      target))
              .taking("source");
    }
    return Optional.of(
        Amendment.of(
                phase, companion.path() + " is replaced by the directory " + companion.directory())
            .commented("The build ignores the replacements of go.mod."));
  }
}
