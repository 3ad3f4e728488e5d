package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.source.SourceProject;
import guiximport.text.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Imports Python projects. */
final class PypiImporter implements Importer {
  private final Context context;
  private final Registry registry;
  private final Lazy<Python> python;
  private final ReleaseReader reader;
  private final OptionalRequests optional;

  PypiImporter(Context context) {
    this.context = context;
    this.optional = new OptionalRequests(context.warnings());
    this.registry = new Registry(context.http());
    this.python = new Lazy<>(() -> Python.of(context.catalog()));
    this.reader =
        new ReleaseReader(context, registry, python, new Requests(), new OwnSources(context));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    List<String> files = new ArrayList<>(context.flags().values(Pypi.REQUIREMENTS));
    List<Query> queries = new ArrayList<>();
    for (String text : files.isEmpty() ? Importer.required(operands) : operands) {
      Operand operand = Operand.parse(text, context.host());
      if (operand instanceof Operand.Listing listing) {
        files.add(listing.file());
      } else if (operand instanceof Operand.Required required) {
        queries.add(query(required.requirement()));
      } else if (operand instanceof Operand.Located located) {
        queries.add(query(reader.origins().ofOperand(located.place()), located.extras()));
      } else {
        queries.add(Query.parse(text, context, Operand.MANIFESTS::contains));
      }
    }
    if (!files.isEmpty()) {
      RequirementsList list = new RequirementsList(reader);
      files.forEach(list::add);
      queries.addAll(list.queries());
    } else if (!context.flags().values(Pypi.GROUP).isEmpty()) {
      throw new Problem.Usage(
              "--group chooses from a lock file or a manifest's list, and none is given",
              "write a project's extras after it, as in 'flask[async]'")
          .exception();
    }
    return queries;
  }

  private Query query(Requirement requirement) {
    if (!requirement.url().isEmpty()) {
      return query(reader.origins().ofOperand(requirement.url()), requirement.extras());
    }
    reader.requests().addExtras(requirement.key(), requirement.extras());
    String version = requirement.constraint().pinned();
    return version != null && requirement.specifiers().size() == 1
        ? Query.exact(requirement.name(), version)
        : Query.within(requirement.name(), requirement.constraint());
  }

  private Query query(Origin origin, List<String> extras) {
    return Query.ofProject(
        origin.description(),
        () -> {
          SourceProject project = origin.project().get();
          reader.requests().addExtras(project.place(), extras);
          return project;
        });
  }

  @Override
  public PackageName name(String upstream) {
    return reader.ownSources().guixName(upstream);
  }

  @Override
  public List<String> providersOf(String module) {
    return Modules.providersOf(module);
  }

  @Override
  public Candidate find(Query query) {
    Optional<Origin> own = reader.ownSources().originOf(query.name());
    if (own.isPresent()) {
      return open(own.get().project().get());
    }
    // The dependencies of a locked package are those of the lock too.
    Requests.Pin pin =
        reader
            .requests()
            .pinOf(query.name())
            .filter(
                locked ->
                    query.version() == null
                        ? query.constraint().allows(locked.version())
                        : Version.same(query.version(), locked.version()))
            .orElse(null);
    if (pin != null && pin.elsewhere() != null && !isOnPypi(query.name(), pin)) {
      return open(pin.elsewhere().project().get());
    }
    reader.ownSources().noteWanted(PackageName.hyphenated(query.name()), "PyPI");
    return pin == null
        ? published(query, null)
        : published(Query.exact(query.name(), pin.version()), pin.hashes());
  }

  /** Another index may only mirror PyPI, which the hashes show. */
  private boolean isOnPypi(String name, Requests.Pin pin) {
    Hashes hashes = pin.hashes();
    return hashes != null
        && registry.find(name).stream()
            .flatMap(project -> project.files(pin.version()).stream())
            .anyMatch(hashes::has);
  }

  private Candidate published(Query query, @Nullable Hashes hashes) {
    Project project = registry.project(query.name());
    String version = project.choose(query, python);
    Metadata newest = project.info();
    List<Dependency> foreseen =
        (version.equals(newest.version())
                ? requireNonNullElse(newest.requirements(), List.<Requirement>of())
                : List.<Requirement>of())
            .stream()
                .filter(requirement -> requirement.marker().holds(python.get(), ""))
                .filter(
                    requirement ->
                        requirement.url().isEmpty() && !Tools.isBackport(requirement.key()))
                .map(
                    requirement ->
                        Dependency.upstream(
                            requirement.key(), Role.RUN, requirement.constraint(), ""))
                .toList();
    return new Candidate(
        newest.name(),
        version,
        foreseen,
        () -> {
          Release.Builder release =
              new Published(context, registry, reader, project, version, hashes).read();
          return (version.equals(newest.version()) || project.runsOn(newest.version(), python)
                  ? release
                  : release.warn(
                      "the newest release, "
                          + newest.version()
                          + ", does not run on Guix's Python "
                          + python.get().version()))
              .build();
        });
  }

  @Override
  public Candidate open(SourceProject project) {
    return Candidate.of(new Unpublished(reader, project).read());
  }

  @Override
  public List<String> namesakes(String upstream) {
    return reader.ownSources().originOf(upstream).isPresent()
        ? List.of()
        : Names.namesakes(upstream);
  }

  @Override
  public List<String> linksOf(String upstream) {
    return optional
        .attempt("PyPI's links", () -> registry.find(upstream).map(Project::info))
        .map(Metadata::homePages)
        .orElse(List.of());
  }
}
