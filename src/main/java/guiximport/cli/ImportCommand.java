package guiximport.cli;

import guiximport.build.BuildLoop;
import guiximport.build.Draft;
import guiximport.build.GuixCommand;
import guiximport.build.ImportDraft;
import guiximport.catalog.Catalog;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Walk;
import guiximport.edit.EditedFile;
import guiximport.edit.Insertion;
import guiximport.edit.ModuleNames;
import guiximport.edit.NameGuard;
import guiximport.edit.SchemeFile;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.BuildOutcome;
import guiximport.model.Problem;
import guiximport.print.DotReport;
import guiximport.print.JsonReport;
import guiximport.print.ManifestWriter;
import guiximport.print.ModuleWriter;
import guiximport.print.Style;
import guiximport.print.TreeReport;
import guiximport.text.SyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs an importer, and prints or inserts the result. */
record ImportCommand(
    World world, Flags flags, Messages messages, Session session, Subcommand command) {
  /** The name under which loose definitions are built. */
  private static final String DRAFT_MODULE = "guix-import draft";

  /** Returns whether everything was imported, and built if that was asked for. */
  boolean run(List<String> operands) {
    Ecosystem ecosystem = command.ecosystem();
    Style style =
        new Style(
            session.licensePrefix(),
            flags.value(CommonFlags.MODULE).map(ImportCommand::moduleName).orElse(""),
            ecosystem.writesSpecifications(flags));
    Optional<Path> target = flags.value(CommonFlags.INSERT).map(world.host()::path);
    // Reading the file first refuses a broken one before any request is made.
    Catalog catalog =
        target
            .map(file -> session.catalog().behind(parse(file, new EditedFile(file).read()).index()))
            .orElse(session.catalog());
    session.loadPath().stream()
        .filter(
            directory ->
                Files.notExists(directory)
                    && target.filter(file -> file.startsWith(directory)).isEmpty())
        .forEach(
            directory ->
                messages.warning(directory + " is on the load path, but does not exist", ""));
    flags.given().getOrDefault("--requirements", List.of()).forEach(Operands::refuseForeign);
    Importer importer = session.importer(ecosystem, flags, catalog);
    List<Query> queries =
        ecosystem.readsOperandsItself()
            ? importer.queries(operands)
            : new Operands(world.host(), session.git()).queries(command, importer, operands);
    Optional<GuixCommand> guix = session.guixIfAsked();
    Closure imported =
        messages.during(() -> Walk.run(importer, catalog, session.policy(), queries, messages));
    imported
        .satisfied()
        .forEach(
            input ->
                messages.info(
                    input.dependency().name()
                        + " is packaged already, as "
                        + input.variable()
                        + " "
                        + input.version()));
    imported.definitions().forEach(messages::notes);
    Optional<BuildLoop.Result> built =
        guix.map(builder -> build(builder, imported.definitions(), target, style, catalog));
    Closure closure =
        built
            .map(
                result ->
                    new Closure(
                        ((ImportDraft) result.draft()).definitions(),
                        imported.satisfied(),
                        imported.failures()))
            .orElse(imported);
    target.ifPresent(file -> insert(file, closure.definitions(), style, catalog));
    if (target.isEmpty() || !flags.choice(CommonFlags.FORMAT).equals("scheme")) {
      Cli.print(
          world,
          render(closure, built.map(BuildLoop.Result::outcomes).orElse(List.of()), style, catalog));
    }
    closure.failures().forEach(messages::failure);
    return closure.failures().isEmpty() && built.map(BuildLoop.Result::isSuccess).orElse(true);
  }

  private BuildLoop.Result build(
      GuixCommand guix,
      List<Definition> definitions,
      Optional<Path> target,
      Style style,
      Catalog catalog) {
    String text = target.map(file -> new EditedFile(file).read()).orElse("");
    Draft draft =
        new ImportDraft(
            definitions,
            amended ->
                target
                    .map(file -> merged(file, text, amended, style, catalog))
                    .orElseGet(
                        () ->
                            scheme(
                                amended,
                                style.module().isEmpty() ? style.inModule(DRAFT_MODULE) : style,
                                catalog)),
            catalog);
    return session.build(
        guix,
        draft,
        ModuleWriter.packages(definitions).stream().map(Definition::variable).toList(),
        target.orElse(null),
        catalog);
  }

  /** The text of a file with the definitions in it. */
  private String merged(
      Path path, String text, List<Definition> definitions, Style style, Catalog catalog) {
    SchemeFile parsed = parse(path, text);
    if (!parsed.forms().isEmpty()) {
      return Insertion.into(parsed, definitions, parsed.style(style), catalog);
    }
    String module =
        style.module().isEmpty()
            ? ModuleNames.of(path, session.loadPath(), world.host().directory())
            : style.module();
    return Insertion.intoEmpty(text, definitions, style.inModule(module), catalog);
  }

  private String render(Closure closure, List<BuildOutcome> builds, Style style, Catalog catalog) {
    return switch (flags.choice(CommonFlags.FORMAT)) {
      case "json" ->
          JsonReport.text(
              closure, builds, style, problem -> Messages.safe(Wording.of(problem).message()));
      case "tree" -> TreeReport.text(closure, world.outIsTerminal() && world.allowsColor());
      case "manifest" ->
          NameGuard.settle(ManifestWriter.text(closure, command.name(), style, catalog), catalog);
      case "dot" -> DotReport.text(closure);
      default -> scheme(closure.definitions(), style, catalog);
    };
  }

  private void insert(Path path, List<Definition> definitions, Style style, Catalog catalog) {
    if (definitions.isEmpty()) {
      return;
    }
    EditedFile file = new EditedFile(path);
    Set<String> before = parse(path, file.read()).variables();
    boolean changed = file.change(text -> merged(path, text, definitions, style, catalog));
    String name = flags.value(CommonFlags.INSERT).orElseThrow();
    definitions.stream()
        .filter(definition -> before.contains(definition.variable()))
        .forEach(
            definition ->
                messages.info(
                    name
                        + " already defines "
                        + definition.variable()
                        + "; 'update' brings it to the newest release"));
    List<String> added =
        definitions.stream()
            .map(Definition::variable)
            .filter(variable -> !before.contains(variable))
            .sorted()
            .toList();
    if (changed) {
      messages.info(
          name
              + ": added "
              + (added.size() > 8 || added.isEmpty()
                  ? added.size() + " packages"
                  : String.join(", ", added)));
    }
  }

  private static String scheme(List<Definition> definitions, Style style, Catalog catalog) {
    String text = ModuleWriter.text(definitions, style, catalog);
    return style.module().isEmpty() ? text : NameGuard.settle(text, catalog);
  }

  private static SchemeFile parse(Path file, String text) {
    return SchemeFile.parse(text, file.toString());
  }

  private static String moduleName(String text) {
    try {
      return ModuleWriter.parseName(text);
    } catch (SyntaxException e) {
      throw new Problem.Usage(
              "expected a module name such as \"(my packages)\" for --module, found '" + text + "'",
              "")
          .exception();
    }
  }
}
