package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a dependency with a source of its own apart from PyPI's project of that name. It goes by
 * {@code NAME @ PLACE}, which the walk hands back when it wants the package.
 */
final class OwnSources {
  private static final String AT = " @ ";

  private final Context context;
  private final Map<String, Origin> origins = new ConcurrentHashMap<>();
  private final Set<String> listed = ConcurrentHashMap.newKeySet();
  private final Map<String, Set<String>> places = new HashMap<>();

  OwnSources(Context context) {
    this.context = context;
  }

  /** Notes that the user's list has the project imported from its source anyway. */
  void markListed(String key) {
    listed.add(key);
  }

  String register(String key, Origin origin) {
    String name = key + AT + origin.description();
    origins.putIfAbsent(name, origin);
    noteWanted(key, origin.description());
    return name;
  }

  Optional<Origin> originOf(String name) {
    return Optional.ofNullable(origins.get(name));
  }

  void add(Requirement requirement, Role role, String evidence, Release.Builder release) {
    String key = requirement.key();
    Origin origin = requirement.origin();
    if (origin == null) {
      release.dependency(Dependency.upstream(key, role, requirement.constraint(), evidence));
      return;
    }
    boolean packaged = context.catalog().find(Names.of(key)).isPresent();
    boolean followed =
        context.recursive() && !listed.contains(key) && !(origin.isIndex() && packaged);
    release.dependency(
        Dependency.upstream(
            followed ? register(key, origin) : key,
            role,
            Constraint.ANY,
            evidence + ", from " + origin.description()));
    if (!followed && !listed.contains(key)) {
      String text = key + " comes from " + origin.description() + ", not from PyPI";
      release.notes(
          List.of(
              new Note.Warning(
                  text + (packaged ? "; Guix's package of that name stands in for it" : ""),
                  origin.isIndex() ? "" : "use --recursive (-r) to import it from there",
                  Note.Topic.PROVISION)));
    }
  }

  /** Where Guix has a namesake, the name is one that the catalog does not answer to. */
  PackageName guixName(String name) {
    PackageName usual = Names.of(keyOf(name));
    return originOf(name)
            .filter(origin -> !origin.isIndex() && context.catalog().find(usual).isPresent())
            .isPresent()
        ? new PackageName(usual.identity() + name, usual.guix() + "-from-source", List.of())
        : usual;
  }

  /** The walk takes one package of a name, so the user must hear if two places compete for it. */
  synchronized void noteWanted(String key, String place) {
    Set<String> known = places.computeIfAbsent(key, unused -> new TreeSet<>());
    if (known.add(place) && known.size() == 2) {
      context
          .warnings()
          .accept(
              key
                  + " is wanted both from "
                  + String.join(" and from ", known)
                  + "; check the source of the one that serves for both");
    }
  }

  private String keyOf(String name) {
    return PackageName.hyphenated(
        origins.containsKey(name) ? name.substring(0, name.indexOf(AT)) : name);
  }
}
