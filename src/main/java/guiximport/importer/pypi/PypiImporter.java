package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.source.SourceProject;
import guiximport.text.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Imports Python projects. */
final class PypiImporter implements Importer {
  /** The start of pip's spelling of a version, {@code gear==1.0}. */
  private static final Pattern PINNED_NAME = Pattern.compile("^([\\w.-]+)==(?=\\d)");

  private static final Set<String> MANIFESTS =
      Set.of("pyproject.toml", "setup.py", "setup.cfg", "PKG-INFO");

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
    this.reader = new ReleaseReader(context, registry, python);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    List<String> files = context.flags().values(Pypi.REQUIREMENTS);
    List<Query> queries = new ArrayList<>();
    for (String operand : files.isEmpty() ? Importer.required(operands) : operands) {
      queries.add(
          operand.contains("://")
              ? Query.newest(operand)
              : Query.parse(
                  PINNED_NAME.matcher(operand).replaceFirst("$1@"), context, MANIFESTS::contains));
    }
    if (!files.isEmpty()) {
      RequirementsList list = new RequirementsList(context, python.get());
      files.forEach(list::add);
      queries.addAll(list.queries(new Extras(registry, python.get(), context.warnings())));
    }
    return queries;
  }

  @Override
  public PackageName name(String upstream) {
    return Names.of(upstream);
  }

  @Override
  public List<String> providersOf(String module) {
    return Modules.providersOf(module);
  }

  @Override
  public Candidate find(Query query) {
    if (query.name().contains("://")) {
      return Candidate.of(new Unpublished(context, reader).remote(query.name()));
    }
    Project project = registry.project(query.name());
    String version = project.choose(query, python);
    Metadata newest = project.info();
    List<Dependency> foreseen =
        (version.equals(newest.version())
                ? requireNonNullElse(newest.requirements(), List.<Requirement>of())
                : List.<Requirement>of())
            .stream()
                .filter(requirement -> requirement.marker().holds(python.get(), ""))
                .flatMap(
                    requirement -> ReleaseReader.dependency(requirement, Role.RUN, "").stream())
                .toList();
    return new Candidate(
        newest.name(),
        version,
        foreseen,
        () -> {
          Release.Builder release =
              new Published(context, registry, reader, project, version).read();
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
    return Candidate.of(new Unpublished(context, reader).local(project));
  }

  @Override
  public List<String> namesakes(String upstream) {
    return Names.namesakes(upstream);
  }

  @Override
  public List<String> linksOf(String upstream) {
    return optional
        .attempt(
            "PyPI's links",
            () -> {
              try {
                return Optional.of(registry.project(upstream).info());
              } catch (ImportException e) {
                if (e.problem() instanceof Problem.NoSuchPackage) {
                  return Optional.empty();
                }
                throw e;
              }
            })
        .map(Metadata::homePages)
        .orElse(List.of());
  }
}
