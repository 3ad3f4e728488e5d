package guiximport.importer.hackage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A package with its flags decided, as {@code Setup configure} would decide them. */
record Configuration(CabalFile cabal, Environment environment, List<Component> components) {
  private static final int MOST_FLAGS_TRIED = 32;

  /**
   * A flag keeps its default, unless it is automatic and the other value suits GHC's libraries
   * better.
   */
  static Configuration of(CabalFile cabal, Environment given) {
    Map<String, Boolean> values = new HashMap<>(given.flags());
    cabal.flags().forEach(flag -> values.putIfAbsent(flag.name(), flag.byDefault()));
    Configuration best =
        under(
            cabal,
            new Environment(
                given.os(), given.arch(), given.compiler(), given.compilerVersion(), values));
    for (CabalFile.FlagDeclaration flag : cabal.flags().stream().limit(MOST_FLAGS_TRIED).toList()) {
      if (!flag.manual() && !given.flags().containsKey(flag.name()) && !best.misfits().isEmpty()) {
        Configuration other =
            under(cabal, best.environment.withFlag(flag.name(), !flag.byDefault()));
        if (other.misfits().size() < best.misfits().size()
            && other.components.size() >= best.components.size()) {
          best = other;
        }
      }
    }
    return best;
  }

  private static Configuration under(CabalFile cabal, Environment environment) {
    return new Configuration(cabal, environment, Component.of(cabal, environment));
  }

  /** This configuration, once each of its lists of requirements is known to parse. */
  Configuration checked() {
    for (Component component : components) {
      List.of(
              "build-depends",
              "setup-depends",
              "build-tool-depends",
              "build-tools",
              "pkgconfig-depends")
          .forEach(component::requirements);
    }
    return this;
  }

  Ghc ghc() {
    return new Ghc(environment.compilerVersion());
  }

  /** What the installed parts demand of GHC's libraries in vain. */
  List<Requirement> misfits() {
    return components.stream()
        .filter(component -> component.kind() != Component.Kind.TEST_SUITE)
        .flatMap(
            component ->
                Stream.of("build-depends", "setup-depends")
                    .flatMap(field -> component.requirements(field).stream()))
        .filter(need -> !need.name().equals(cabal.name()))
        .filter(
            need ->
                ghc()
                    .versionOf(need.name())
                    .filter(version -> !need.range().allows(version))
                    .isPresent())
        .toList();
  }

  /** Unlike an upper bound that is too low, this is something that an older release may avoid. */
  boolean needsNewerGhc() {
    return misfits().stream()
        .anyMatch(need -> ghc().versionOf(need.name()).filter(need.range()::liesAbove).isPresent());
  }

  /** Whether it installs a command that bears the package's name. */
  boolean isProgram() {
    return components.stream()
        .anyMatch(
            component ->
                component.kind() == Component.Kind.EXECUTABLE
                    && component.name().equalsIgnoreCase(cabal.name()));
  }
}
