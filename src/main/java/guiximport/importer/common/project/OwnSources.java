package guiximport.importer.common.project;

import guiximport.catalog.Entry;
import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.source.SourceProject;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Keeps a dependency that has a source of its own from being taken for its namesake in the registry
 * or in Guix.
 *
 * <p>The source travels through the walk as the dependency's constraint, which no version in Guix
 * meets. So the user is told where Guix's package stands in, and {@link #find} knows what to open,
 * whatever the order of the imports.
 */
public final class OwnSources {
  /**
   * A file's word on where a package comes from.
   *
   * @param notable whether to say so even if the package is no direct input
   */
  public record Pin(String name, Location location, String file, boolean notable) {}

  private record Key(String identity, String constraint) {}

  private final Context context;
  private final Function<String, PackageName> names;
  private final Map<Key, Location> stated = new ConcurrentHashMap<>();
  private final Map<String, Location> locked = new ConcurrentHashMap<>();

  public OwnSources(Context context, Function<String, PackageName> names) {
    this.context = context;
    this.names = names;
  }

  /** For a lock file's entry, which holds for the whole run. Guix's namesake will not do. */
  public Query lock(String name, Location location) {
    locked.put(identity(name), location);
    return Query.newest(name);
  }

  /** The project that answers a query, unless the registry does. */
  public Optional<SourceProject> find(Query query) {
    String identity = identity(query.name());
    String clauses = query.constraint().text() + ", ";
    return Optional.ofNullable(locked.get(identity))
        .or(
            () ->
                stated.entrySet().stream()
                    .filter(
                        entry ->
                            entry.getKey().identity().equals(identity)
                                && clauses.contains(entry.getKey().constraint() + ", "))
                    .min(Comparator.comparing(entry -> entry.getKey().constraint()))
                    .map(Map.Entry::getValue))
        .map(location -> location.project().get());
  }

  /** The same, opened. It has to be the package that was asked for. */
  public Optional<Candidate> find(Query query, Function<SourceProject, Candidate> open) {
    return find(query)
        .map(
            project -> {
              Candidate candidate = open.apply(project);
              if (!identity(candidate.name()).equals(identity(query.name()))) {
                throw new Problem.Malformed(
                        project.place(),
                        "expected the package " + query.name() + ", found " + candidate.name())
                    .exception();
              }
              return candidate;
            });
  }

  /**
   * For a source that is listed without its package's name. It is only opened if its address does
   * not end in the name of a package that is wanted.
   */
  public static Pin unnamed(
      Location location,
      String file,
      Collection<String> wanted,
      Function<SourceProject, String> nameOf) {
    String name = location.likelyName();
    if (!wanted.contains(name)) {
      try {
        name = nameOf.apply(location.project().get());
      } catch (ImportException | SyntaxException unreadable) {
        // It then matches no input, which is reported.
        name = "";
      }
    }
    return new Pin(name, location, file, true);
  }

  /**
   * The release, with its dependencies tied to their sources. Of two pins for one package, the
   * first counts.
   */
  public Release apply(Release release, List<Pin> pins) {
    List<Dependency> dependencies = new ArrayList<>(release.dependencies());
    Set<Note> notes = new LinkedHashSet<>(release.notes());
    Set<String> done = new HashSet<>(Set.of(identity(release.name())));
    for (Pin pin : pins) {
      String source = pin.location().label();
      if (pin.name().isEmpty()) {
        notes.add(
            warning(
                pin.file()
                    + " takes a package from "
                    + source
                    + ", which could not be read; an input may be its namesake"));
      } else if (done.add(identity(pin.name()))) {
        Predicate<Dependency> isPinned =
            input -> !input.system() && identity(input.name()).equals(identity(pin.name()));
        String fact = pin.file() + " takes " + pin.name() + " from " + source;
        Optional<Role> role =
            dependencies.stream()
                .filter(isPinned)
                .map(Dependency::role)
                .filter(use -> context.tests() || !use.isTest())
                .min(Comparator.naturalOrder());
        if (role.isPresent()) {
          dependencies.replaceAll(
              input -> isPinned.test(input) ? input.withConstraint(constraint(pin)) : input);
          notes.add(new Note.Comment(role.get().field(), fact + "."));
          if (!context.recursive() && inGuix(pin).isEmpty()) {
            notes.add(warning(fact + ", not from the registry"));
          }
        } else if (pin.notable()) {
          notes.add(
              warning(
                  fact + "; it is no direct input, and an input that needs it gets its namesake"));
        }
      }
    }
    return new Release(
        release.name(),
        release.version(),
        release.source(),
        release.buildSystem(),
        release.amendments(),
        release.properties(),
        release.outputs(),
        List.copyOf(dependencies),
        release.links(),
        release.texts(),
        release.licensing(),
        release.noTests(),
        List.copyOf(notes));
  }

  private Constraint constraint(Pin pin) {
    String text = "from " + pin.location().place();
    stated.put(new Key(identity(pin.name()), text), pin.location());
    List<String> others = inGuix(pin);
    return Constraint.of(
        text,
        version -> others.stream().noneMatch(other -> (other + "-").startsWith(version + "-")));
  }

  private List<String> inGuix(Pin pin) {
    return context.catalog().versions(names.apply(pin.name())).stream()
        .map(Entry::version)
        .toList();
  }

  private String identity(String name) {
    return names.apply(name).identity();
  }

  private static Note warning(String text) {
    return new Note.Warning(text, "", Note.Topic.PROVISION);
  }
}
