package guiximport.catalog;

import guiximport.model.PackageName;
import guiximport.text.Lazy;
import guiximport.text.Memo;
import guiximport.text.Table;
import guiximport.text.VersionOrder;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the user's Guix has. Nothing is loaded until the first question. */
public final class Catalog {
  /** Indexes, of which earlier ones hide later ones; {@code complete} if Guix is among them. */
  record Layers(List<Index> indexes, boolean complete) {}

  private static final Lazy<List<Table.Row>> UNLISTED =
      new Lazy<>(() -> Table.rows(Catalog.class, "unlisted.tsv"));

  private static final Lazy<Map<String, String>> IRREGULAR =
      new Lazy<>(
          () ->
              Table.rows(Catalog.class, "irregular.tsv").stream()
                  .collect(
                      Collectors.toMap(
                          row -> PackageName.identity(row.cell(0), row.cell(1)),
                          row -> row.cell(2))));

  private final Lazy<Layers> layers;
  private final Memo<String, List<Entry>> answers = new Memo<>();

  Catalog(Supplier<Layers> load) {
    this.layers = new Lazy<>(load);
  }

  /** A catalog of exactly these packages. */
  public static Catalog of(Index index) {
    return new Catalog(() -> new Layers(List.of(index), true));
  }

  /** This catalog behind the packages of a file. */
  public Catalog behind(Index first) {
    return new Catalog(
        () ->
            new Layers(
                Stream.concat(Stream.of(first), layers.get().indexes().stream()).toList(),
                isComplete()));
  }

  /** Whether a package that is not found is known to be missing from Guix. */
  public boolean isComplete() {
    return layers.get().complete();
  }

  /** The package that an input would name. */
  public Optional<Entry> find(PackageName name) {
    return versions(name).stream().findFirst();
  }

  /** Every version that Guix has of a package, the usual one first. */
  public List<Entry> versions(PackageName name) {
    return answers.get(
        name.identity() + " " + name.guix() + name.alternatives(),
        () ->
            layers.get().indexes().stream()
                .flatMap(index -> lookUp(index, name).stream())
                .toList());
  }

  private static List<Entry> lookUp(Index index, PackageName name) {
    List<Entry> named = index.find(Index.NAME + name.guix());
    // The conventional name beats a variant made from the same source, but not a stranger's claim.
    if (named.stream()
        .anyMatch(
            entry -> entry.identity().isEmpty() || entry.identity().equals(name.identity()))) {
      return usualFirst(named);
    }
    List<Entry> found = index.find(Index.IDENTITY + name.identity());
    found = found.isEmpty() ? named : found;
    for (String alternative : name.alternatives()) {
      found = found.isEmpty() ? index.find(Index.NAME + alternative) : found;
    }
    found = found.isEmpty() ? index.find(Index.VARIABLE + name.guix()) : found;
    found = found.isEmpty() ? spelledOtherwise(index, name) : found;
    return usualFirst(
        found.isEmpty()
            ? index.find(Index.VARIABLE + IRREGULAR.get().getOrDefault(name.identity(), ""))
            : found);
  }

  /** Such as {@code python-pyside-6} for PySide6, unless it is known to be another project. */
  private static List<Entry> spelledOtherwise(Index index, PackageName name) {
    return index.find(Index.LOOSE + Index.loosely(name.guix())).stream()
        .filter(entry -> name.guix().indexOf('-') == entry.name().indexOf('-'))
        .filter(
            entry ->
                entry.identity().isEmpty()
                    || PackageName.hyphenated(entry.name()).equals(name.guix()))
        .toList();
  }

  /** The package with this variable, or else with this name. */
  public Optional<Entry> find(String variableOrName) {
    for (Index index : layers.get().indexes()) {
      List<Entry> found = index.find(Index.VARIABLE + variableOrName);
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    for (Table.Row row : UNLISTED.get()) {
      if (row.cell(0).equals(variableOrName)) {
        return Optional.of(new Entry(row.cell(0), row.cell(1), "", row.cell(2), ""));
      }
    }
    return named(variableOrName).stream().findFirst();
  }

  /** The modules that are known to export a variable. */
  public Set<String> exportersOf(String variable) {
    return Stream.concat(
            layers.get().indexes().stream()
                .flatMap(index -> index.find(Index.VARIABLE + variable).stream()),
            find(variable).stream())
        .filter(entry -> entry.variable().equals(variable) && !entry.module().isEmpty())
        .map(Entry::module)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The packages that have a name, the usual one first. */
  public List<Entry> named(String name) {
    return layers.get().indexes().stream()
        .flatMap(index -> usualFirst(index.find(Index.NAME + name)).stream())
        .toList();
  }

  private static List<Entry> usualFirst(List<Entry> entries) {
    if (entries.size() < 2) {
      return entries;
    }
    return entries.stream()
        .sorted(
            Comparator.<Entry, Boolean>comparing(entry -> !entry.variable().equals(entry.name()))
                .thenComparing(entry -> entry.name().length())
                .thenComparing(Entry::version, (one, other) -> VersionOrder.compare(other, one))
                .thenComparing(entry -> entry.variable().length()))
        .toList();
  }
}
