package guiximport.importer.luanti;

import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.text.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Fits a mod or modpack to luanti-mod-build-system, and finds the packages of the mods it needs.
 */
record ModBuild(Release.Builder release, ContentDb site, Predicate<String> inGuix) {
  private static final Set<String> IN_MINETEST_GAME = Table.words(ModBuild.class, "game-mods.txt");

  /**
   * Files that Luanti loads and the build system does not install, such as {@code models/cow.glb}.
   */
  private static final String UNINSTALLED =
      "(.*/)?(models|textures|locale|schems|schematics)/.*\\.(gltf|glb|x|jpe?g|tga|po|mo|we)";

  void configure(String key, SourceTree tree) {
    Mods mods = Mods.in(tree, key.substring(key.indexOf('/') + 1));
    if (mods.all().isEmpty()) {
      release.warn("no mod or modpack is at the top of its source, so its inputs are unknown");
    }
    mods.all().stream()
        .filter(
            mod ->
                !mod.statesName()
                    && (mod.folder().isEmpty() || tree.has(mod.folder() + "mod.conf")))
        .forEach(this::stateName);
    if (tree.has("modpack.txt") && !tree.has("modpack.conf")) {
      release.amend(
          Amendment.of(
                  Phase.after(
                      "unpack",
                      "mark-modpack",
                      Sexp.call(
                          "rename-file", Sexp.text("modpack.txt"), Sexp.text("modpack.conf"))),
                  "it has modpack.txt, and no modpack.conf")
              .commented("Only the newer name is installed."));
    }
    List<String> lost = tree.matching(UNINSTALLED);
    if (!lost.isEmpty()) {
      release.warn("luanti-mod-build-system does not install files such as " + lost.get(0));
    }
    List<String> needs =
        mods.needs().stream().filter(name -> !IN_MINETEST_GAME.contains(name)).toList();
    Map<String, List<String>> providers = needs.isEmpty() ? Map.of() : site.providers(key);
    Set<String> chosen = new HashSet<>();
    for (String mod : needs) {
      List<String> rivals = providers.containsKey(mod) ? providers.get(mod) : site.named(mod);
      // A modpack that is taken for one mod serves for its others, which must not be there twice.
      if (rivals.stream().noneMatch(chosen::contains)) {
        provide(mod, rivals).ifPresent(chosen::add);
      }
    }
  }

  private void stateName(Mods.Mod mod) {
    String file = mod.folder() + "mod.conf";
    Sexp append =
        Sexp.call(
            "let",
            Sexp.list(Sexp.call("port", Sexp.call("open-file", Sexp.text(file), Sexp.text("a")))),
            Sexp.call(
                "format", Sexp.symbol("port"), Sexp.text("~%name = ~a~%"), Sexp.text(mod.name())),
            Sexp.call("close-port", Sexp.symbol("port")));
    release.amend(
        Amendment.of(Phase.after("unpack", "name-mods", append), "no name in " + file)
            .commented("The build system reads the name from mod.conf."));
  }

  private Optional<String> provide(String mod, List<String> rivals) {
    List<String> mods = rivals.stream().filter(this::isMod).toList();
    if (mods.isEmpty()) {
      release
          .withoutTests("needs " + mod)
          .warn(
              "needs the mod "
                  + mod
                  + ", which "
                  + (rivals.isEmpty()
                      ? "nothing on ContentDB provides"
                      : "comes only with games such as " + rivals.get(0)));
      return Optional.empty();
    }
    String best =
        Collections.max(mods, Comparator.comparing(inGuix::test).thenComparingDouble(site::rank));
    release.dependency(
        Dependency.upstream(best, Role.RUN, Constraint.ANY, best + " provides the mod " + mod));
    if (mods.size() > 1) {
      release.warn("took " + best + " for the mod " + mod + ", out of " + String.join(", ", mods));
    }
    return Optional.of(best);
  }

  /** One that has vanished counts, so that it is reported as missing. */
  private boolean isMod(String key) {
    return site.details(key).map(details -> details.get("type").text().equals("mod")).orElse(true);
  }
}
