package guiximport.importer.common.cargo;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.importer.common.NativeLibraries;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the libraries and tools that the crates of a lock file build against. */
public final class CrateLibraries {
  /** The customary name of bindings to a C library, such as {@code alsa-sys}. */
  private static final Pattern BINDINGS = Pattern.compile(".+[-_]sys");

  /** Captures the {@code 1.7} of {@code 0.16.2+1.7.2}, which is the bound library's version. */
  private static final Pattern BOUND_SERIES = Pattern.compile("\\+[A-Za-z.-]*+(\\d+\\.\\d+)");

  private static final Map<String, String> KNOWN =
      Table.pairs(CrateLibraries.class, "native-crates.tsv");

  private CrateLibraries() {}

  public static List<Dependency> of(LockFile lock) {
    return withFinder(lock.packages().stream().flatMap(locked -> of(locked).stream()).toList());
  }

  /** The same, each in the series that its crate names, if Guix has that beside the usual one. */
  public static List<Dependency> of(LockFile lock, Catalog catalog) {
    List<Dependency> inputs = new ArrayList<>();
    for (LockFile.Locked locked : lock.packages()) {
      List<Dependency> own = of(locked);
      // The version is that of the library which the crate binds, not of those beneath it.
      own.stream().limit(1).map(input -> inSeries(input, locked, catalog)).forEach(inputs::add);
      own.stream().skip(1).forEach(inputs::add);
    }
    return withFinder(inputs);
  }

  static List<Dependency> of(LockFile.Locked locked) {
    String name = locked.name();
    String wanted =
        KNOWN.getOrDefault(
            name,
            BINDINGS.matcher(name).matches()
                ? name.substring(0, name.length() - "-sys".length())
                : "");
    return Stream.of(wanted.split(" "))
        .filter(library -> !library.isEmpty())
        .flatMap(library -> NativeLibraries.find(library, "Cargo.lock has " + name).stream())
        .toList();
  }

  private static Dependency inSeries(Dependency input, LockFile.Locked locked, Catalog catalog) {
    Matcher series = BOUND_SERIES.matcher(locked.version());
    if (!series.find()) {
      return input;
    }
    Predicate<Entry> fits = entry -> (entry.version() + ".").startsWith(series.group(1) + ".");
    return catalog.find(input.name()).filter(fits).isPresent()
        ? input
        : catalog.named(input.name()).stream()
            .filter(fits)
            .findFirst()
            .map(
                entry ->
                    Dependency.system(
                            entry.variable(),
                            input.role(),
                            input.evidence() + " " + locked.version())
                        .withOutput(input.output()))
            .orElse(input);
  }

  /** The phase without which the bindings to jemalloc build their own copy of it. */
  public static Optional<Amendment> jemallocOverride(LockFile lock) {
    return lock.packages().stream()
        .map(LockFile.Locked::name)
        .filter(name -> name.endsWith("jemalloc-sys"))
        .findFirst()
        .map(
            name ->
                Amendment.of(
                    Phase.after(
                            "unpack",
                            "use-system-jemalloc",
                            Amendment.setenv(
                                "CARGO_FEATURE_UNPREFIXED_MALLOC_ON_SUPPORTED_PLATFORMS",
                                Sexp.text("1")),
                            Amendment.setenv(
                                "JEMALLOC_OVERRIDE",
                                Sexp.call(
                                    "search-input-file",
                                    Sexp.symbol("inputs"),
                                    Sexp.text("lib/libjemalloc.so"))))
                        .taking("inputs"),
                    "Cargo.lock has " + name));
  }

  private static List<Dependency> withFinder(List<Dependency> libraries) {
    List<Dependency> inputs = new ArrayList<>(libraries);
    if (inputs.stream().anyMatch(input -> input.role() == Role.LINK)) {
      inputs.add(Dependency.system("pkg-config", Role.BUILD, "finds the system libraries"));
    }
    return inputs;
  }
}
