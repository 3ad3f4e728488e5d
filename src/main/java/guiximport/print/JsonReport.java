package guiximport.print;

import static java.util.stream.Collectors.joining;

import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.BuildOutcome;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.scheme.Printer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The report for programs. Its shape is a promise, kept in {@code docs/report.schema.json}. */
public final class JsonReport {
  private final JsonWriter json;
  private final Style style;
  private final List<BuildOutcome> builds;

  private JsonReport(JsonWriter json, Style style, List<BuildOutcome> builds) {
    this.json = json;
    this.style = style;
    this.builds = builds;
  }

  public static String text(
      Closure closure, List<BuildOutcome> builds, Style style, Function<Problem, String> wording) {
    return JsonWriter.report(json -> new JsonReport(json, style, builds).closure(closure, wording));
  }

  /** Says how the building of a package ended, if it was to be built. */
  public static void build(JsonWriter json, String variable, List<BuildOutcome> builds) {
    builds.stream()
        .filter(outcome -> outcome.variable().equals(variable))
        .findFirst()
        .ifPresent(
            outcome ->
                json.object(
                    "build",
                    () ->
                        json.word("outcome", outcome.verdict())
                            .number("rounds", outcome.rounds())
                            .text("culprit", outcome.culprit())
                            .strings(
                                "lines", outcome.lines().stream().map(Standing::visible).toList())
                            .text("log", outcome.log())
                            .objects(
                                "mends",
                                outcome.mends(),
                                mend ->
                                    json.text("change", mend.change())
                                        .text("reason", mend.reason())
                                        .text("line", Standing.visible(mend.line()))
                                        .truth("doubtful", mend.doubtful()))));
  }

  private void closure(Closure closure, Function<Problem, String> wording) {
    json.objects("packages", closure.definitions(), this::definition);
    json.objects("satisfied", closure.satisfied(), this::input);
    json.objects(
        "failures",
        closure.failures(),
        failure -> {
          json.text("name", Standing.visible(failure.name()));
          json.text("kind", kind(failure.problem()));
          json.text("message", wording.apply(failure.problem()));
          json.strings("needed_by", failure.neededBy());
        });
  }

  private static String kind(Problem problem) {
    if (problem instanceof Problem.NoSuchPackage
        || problem instanceof Problem.NoSuchVersion
        || problem instanceof Problem.Gone) {
      return "not-found";
    }
    return problem instanceof Problem.Unreachable
            || problem instanceof Problem.RateLimited
            || problem instanceof Problem.NotCached
        ? "unreachable"
        : "other";
  }

  private void definition(Definition definition) {
    Release release = definition.release();
    json.text("variable", definition.variable());
    json.text("name", definition.name().guix());
    json.text("upstream_name", release.name());
    json.text("version", release.version());
    json.truth("requested", definition.requested());
    json.object("source", () -> source(release.source()));
    json.text("build_system", release.buildSystem());
    json.truth("tests", definition.noTests() == null);
    json.objects("inputs", definition.inputs(), this::input);
    json.text("home_page", release.homePage());
    json.text("synopsis", release.texts().synopsis());
    json.text("description", release.texts().description());
    json.strings(
        "licenses", release.licensing().licenses().stream().map(Imports::oneLine).toList());
    json.text(
        "definition",
        ModuleWriter.forms(List.of(definition), style).stream()
            .map(Printer::print)
            .collect(joining("\n\n")));
    json.strings(
        "warnings",
        notes(definition, Note.Warning.class).stream().map(Note.Warning::text).toList());
    json.objects(
        "evidence",
        notes(definition, Note.Evidence.class),
        evidence -> {
          json.text("subject", evidence.subject());
          json.text("text", evidence.text());
        });
    build(json, definition.variable(), builds);
  }

  private static <T extends Note> List<T> notes(Definition definition, Class<T> kind) {
    return definition.notes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void source(Source source) {

    if (source instanceof Source.Archive archive) {
      location("url", archive.url(), archive.hash());
    } else if (source instanceof Source.Checkout checkout) {
      location("git", checkout.url(), checkout.hash());
    } else if (source instanceof Source.Snapshot snapshot) {
      location("git", snapshot.url(), snapshot.hash());
    } else if (source instanceof Source.Local local) {
      json.text("type", "local");
      json.text("path", local.path().toString());
    } else {
      json.text("type", "other");
    }
  }

  private void location(String type, String url, Sha256 hash) {
    json.text("type", type);
    json.text("url", url);
    json.text("sha256", hash.base32());
  }

  private void input(Input input) {
    json.text("variable", input.variable());
    json.text("upstream_name", input.dependency().name());
    json.text("field", input.role().field());
    json.text(
        "role", input.role().isTest() ? "test" : input.role().name().toLowerCase(Locale.ROOT));
    json.text("constraint", input.dependency().constraint().text());
    json.text("status", input.status().name().toLowerCase(Locale.ROOT));
    json.text("version", input.version());
    json.truth("listed", input.isListed());
  }
}
