package guiximport.cli;

import static java.util.Objects.requireNonNull;

import guiximport.build.BuildLoop;
import guiximport.build.BuildOrder;
import guiximport.build.FileDraft;
import guiximport.build.GuixCommand;
import guiximport.catalog.Catalog;
import guiximport.closure.Definition;
import guiximport.edit.EditedFile;
import guiximport.edit.SchemeFile;
import guiximport.edit.UpdateEditor;
import guiximport.model.BuildOutcome;
import guiximport.update.CommitMessages;
import guiximport.update.Committer;
import guiximport.update.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries updates into their files: at once, after building them, or a commit at a time. */
final class UpdateWriter {
  private final Session session;
  private final Messages messages;
  private final UpdateReport report;
  private final Catalog catalog;
  private final Optional<GuixCommand> guix;
  private final List<BuildOutcome> builds = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();

  /** The module that got each new package. Other files that need it import that module. */
  private final Map<String, String> homes = new HashMap<>();

  UpdateWriter(
      Session session,
      Messages messages,
      UpdateReport report,
      Catalog catalog,
      Optional<GuixCommand> guix) {
    this.session = session;
    this.messages = messages;
    this.report = report;
    this.catalog = catalog;
    this.guix = guix;
  }

  List<BuildOutcome> builds() {
    return builds;
  }

  /** The file's text with the updates, and with the mends that building them called for. */
  String text(UserModule module, List<Finding.Move> moves) {
    List<Definition> additions = additions(module, moves);
    return built(
            module,
            edited(module, module.file(), moves, additions),
            Stream.concat(
                    additions.stream().map(Definition::variable),
                    moves.stream().map(move -> move.update().variable()))
                .toList())
        .text();
  }

  void write(UserModule module, List<Finding.Move> moves) {
    if (guix.isPresent()) {
      module.replace(text(module, moves));
    } else {
      List<Definition> additions = additions(module, moves);
      new EditedFile(module.path())
          .change(
              text ->
                  edited(module, SchemeFile.parse(text, module.name()), moves, additions).text());
    }
  }

  /**
   * Each new package and each update is a commit, dependencies first. An update that does not build
   * is not made.
   */
  void commit(UserModule module, List<Finding.Move> moves, Committer git) {
    String name = git.nameOf(module.path());
    Map<String, Finding.Move> byVariable =
        moves.stream()
            .collect(
                Collectors.toMap(
                    move -> move.update().variable(),
                    move -> move,
                    (one, other) -> one,
                    LinkedHashMap::new));
    SchemeFile file = module.file();
    for (String variable :
        new BuildOrder(file).dependenciesFirst(List.copyOf(byVariable.keySet()))) {
      Finding.Move move = requireNonNull(byVariable.get(variable));
      int earlier = builds.size();
      List<Map.Entry<SchemeFile, String>> commits = new ArrayList<>();
      SchemeFile draft = file;
      List<Definition> additions = additions(module, List.of(move));
      for (Definition addition : additions) {
        draft =
            built(
                module,
                edited(module, draft, List.of(), List.of(addition)),
                List.of(addition.variable()));
        commits.add(Map.entry(draft, CommitMessages.added(name, addition.variable())));
      }
      draft = built(module, edited(module, draft, List.of(move), List.of()), List.of(variable));
      commits.add(
          Map.entry(
              draft,
              CommitMessages.updated(
                  name,
                  move.update().form(),
                  draft.packageNamed(variable).orElseThrow(),
                  move.version())));
      if (!builds.subList(earlier, builds.size()).stream().allMatch(BuildOutcome::isSuccess)) {
        additions.forEach(addition -> homes.remove(addition.variable()));
        report.withdraw(variable, "version " + move.version() + " does not build");
        continue;
      }
      for (Map.Entry<SchemeFile, String> commit : commits) {
        git.requireClean(module.path(), module.name());
        new UserModule(module.name(), module.path(), file).replace(commit.getKey().text());
        git.commit(module.path(), commit.getValue());
        file = commit.getKey();
      }
    }
  }

  /** The new packages that no file has got yet. */
  private List<Definition> additions(UserModule module, List<Finding.Move> moves) {
    List<Definition> fresh = new ArrayList<>();
    for (Definition addition : moves.stream().flatMap(move -> move.additions().stream()).toList()) {
      if (homes.putIfAbsent(addition.variable(), module.file().module()) == null) {
        messages.notes(addition);
        fresh.add(addition);
      }
    }
    return fresh;
  }

  private SchemeFile edited(
      UserModule module, SchemeFile current, List<Finding.Move> moves, List<Definition> additions) {
    Set<String> imported =
        Stream.concat(
                moves.stream().flatMap(move -> move.update().gained().stream()),
                additions.stream().flatMap(addition -> addition.inputs().stream()))
            .map(input -> homes.getOrDefault(input.variable(), ""))
            .collect(Collectors.toSet());
    return SchemeFile.parse(
        UpdateEditor.apply(
            module.file(),
            current,
            moves.stream().map(Finding.Move::update).toList(),
            additions,
            imported,
            current.style(session.plainStyle()),
            catalog,
            (variable, text) -> {
              if (warned.add(variable + text)) {
                report.warn(variable, text, "");
              }
            }),
        module.name());
  }

  private SchemeFile built(UserModule module, SchemeFile file, List<String> variables) {
    if (guix.isEmpty()) {
      return file;
    }
    Catalog known = catalog.behind(file.index());
    BuildLoop.Result result =
        session.build(
            guix.get(),
            new FileDraft(file, file.style(session.plainStyle()), known),
            variables,
            module.path(),
            known);
    builds.addAll(result.outcomes());
    return result.draft().file();
  }
}
