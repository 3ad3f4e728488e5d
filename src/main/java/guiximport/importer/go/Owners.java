package guiximport.importer.go;

import guiximport.text.Memo;
import guiximport.text.Table;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Says which module has a package that this one imports, and whether Guix has that module. */
final class Owners {
  private static final Set<String> FOREIGN = Table.words(Owners.class, "foreign-packages.txt");

  private final String modulePath;
  private final GoMod mod;
  private final Predicate<String> lacking;
  private final boolean importsTestInputs;
  private final UnaryOperator<String> guess;
  private final Map<String, GoMod.Require> required = new TreeMap<>();
  private final Set<String> directories;
  private final Memo<String, String> modules = new Memo<>();

  /** {@code guess} names the module of a package that go.mod does not account for. */
  Owners(
      String modulePath,
      GoMod mod,
      ModuleSource source,
      Predicate<String> lacking,
      boolean importsTestInputs,
      UnaryOperator<String> guess) {
    this.modulePath = modulePath;
    this.mod = mod;
    this.lacking = lacking;
    this.importsTestInputs = importsTestInputs;
    this.guess = guess;
    this.directories =
        source.built().keySet().stream()
            .filter(path -> !ModuleSource.isTest(path))
            .map(ModulePaths::parent)
            .collect(Collectors.toSet());
    mod.requires().forEach(require -> required.put(require.module().path(), require));
  }

  String modulePath() {
    return modulePath;
  }

  Collection<GoMod.Require> requirements() {
    return required.values();
  }

  /** Whether an import is neither of the standard library nor of this module. */
  boolean isExternal(String importPath) {
    return ModulePaths.isRemote(importPath)
        && !(ModulePaths.contains(modulePath, importPath)
            && directories.contains(ModulePaths.below(modulePath, importPath)));
  }

  /** Whether a package only serves other systems, and this module does not. */
  boolean isForeign(String path) {
    return isListedAsForeign(path) && !isListedAsForeign(modulePath);
  }

  private static boolean isListedAsForeign(String path) {
    return ModulePaths.prefixes(path).stream().anyMatch(FOREIGN::contains);
  }

  /** The module that go.mod gives for a package. */
  Optional<String> stated(String importPath) {
    List<String> owners =
        ModulePaths.prefixes(importPath).stream()
            .filter(prefix -> required.containsKey(prefix) || prefix.equals(modulePath))
            .toList();
    // A module may have handed one of its directories back to the module above it.
    return owners.stream()
        .filter(owner -> !owner.equals(modulePath))
        .findFirst()
        .or(() -> owners.stream().findFirst());
  }

  String moduleOf(String importPath) {
    return modules.get(
        importPath, () -> stated(importPath).orElseGet(() -> guess.apply(importPath)));
  }

  /** The other modules that a file needs. */
  List<String> modulesOf(GoFile file) {
    return file.imports().stream()
        .filter(path -> isExternal(path) && !isForeign(path))
        .map(this::moduleOf)
        .filter(module -> !module.equals(modulePath))
        .toList();
  }

  /** The module that stands in for one, with the version that go.mod asks for, or else "". */
  GoMod.Coordinate resolved(String module) {
    GoMod.Require require = required.get(module);
    GoMod.Coordinate target =
        mod.replaced(require == null ? new GoMod.Coordinate(module, "") : require.module());
    // A directory in its place is a sibling module, whose required version is often a dummy.
    return target.version().isEmpty() ? new GoMod.Coordinate(module, "") : target;
  }

  /** Whether tests must do without a module: Guix lacks it, and this run does not import it. */
  boolean isLacking(String module) {
    return !importsTestInputs && isOutsideGuix(module);
  }

  boolean isOutsideGuix(String module) {
    return lacking.test(resolved(module).path());
  }
}
