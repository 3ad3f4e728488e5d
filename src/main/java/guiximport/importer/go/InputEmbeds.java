package guiximport.importer.go;

import guiximport.model.Amendment;
import guiximport.model.Release;
import guiximport.text.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Sets {@code #:embed-files}. The files of inputs are links, which Go refuses to embed. What the
 * modules in Guix embed is in a table; the others are read, since they are to be packaged next.
 *
 * @param sources gives the source of a version of another module, if it can be had
 */
record InputEmbeds(Owners owners, Function<GoMod.Coordinate, Optional<ModuleSource>> sources) {
  private static final List<Table.Row> KNOWN =
      Table.rows(InputEmbeds.class, "embedding-packages.tsv");
  private static final String WHOLE_MODULE = "/...";
  private static final int MOST_MODULES = 50;

  /** The imports are those of the files that are compiled. */
  void addTo(Release.Builder release, Collection<String> imports) {
    Set<String> reached = new TreeSet<>();
    Map<String, Optional<ModuleSource>> read = new HashMap<>();
    Map<String, ImportGraph> graphs = new HashMap<>();
    Set<String> unread = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(imports);
    while (!pending.isEmpty()) {
      String path = pending.remove();
      Optional<String> owner =
          owners.isExternal(path) && reached.add(path)
              ? owners.stated(path).filter(owners::isOutsideGuix)
              : Optional.empty();
      if (owner.isEmpty() || owner.get().equals(owners.modulePath())) {
        continue;
      }
      String module = owner.get();
      Optional<ModuleSource> source =
          read.computeIfAbsent(
              module,
              unused ->
                  read.size() < MOST_MODULES
                      ? sources.apply(owners.resolved(module))
                      : Optional.empty());
      if (source.isEmpty()) {
        unread.add(module);
        continue;
      }
      String directory = ModulePaths.below(module, path);
      List<String> files = new ArrayList<>();
      graphs
          .computeIfAbsent(module, unused -> new ImportGraph(module, source.get()))
          .filesOf(directory)
          .forEach(
              file -> {
                pending.addAll(file.imports());
                file.code()
                    .embeds()
                    .forEach(
                        pattern ->
                            files.addAll(Embeds.files(source.get().tree(), directory, pattern)));
              });
      if (!files.isEmpty()) {
        release.amend(amendment(Embeds.patterns(files), path));
      }
    }
    addKnown(release, reached);
    if (!unread.isEmpty()) {
      release.evidence(
          "embed-files", "not read for files that they embed: " + String.join(", ", unread));
    }
  }

  private void addKnown(Release.Builder release, Set<String> imported) {
    for (Table.Row row : KNOWN) {
      String path = row.cell(0).replace(WHOLE_MODULE, "");
      boolean used =
          !row.cell(0).endsWith(WHOLE_MODULE)
              ? imported.contains(path)
              : imported.stream().anyMatch(other -> ModulePaths.contains(path, other))
                  || owners.requirements().stream()
                      .anyMatch(
                          require -> require.indirect() && require.module().path().equals(path));
      if (used) {
        release.amend(amendment(row.words(1), path));
      }
    }
  }

  private static Amendment amendment(List<String> patterns, String importPath) {
    return Amendment.items(
        "embed-files", patterns, "it needs " + importPath + ", which embeds files");
  }
}
