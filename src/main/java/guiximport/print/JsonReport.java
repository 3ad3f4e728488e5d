package guiximport.print;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.scheme.Printer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The report for programs. Its shape is a promise, kept in {@code docs/report.schema.json}. */
public final class JsonReport {
  private final JsonGenerator json;
  private final Style style;

  private JsonReport(JsonGenerator json, Style style) {
    this.json = json;
    this.style = style;
  }

  public static String text(Closure closure, Style style, Function<Problem, String> wording) {
    StringWriter out = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      new JsonReport(json, style).closure(closure, wording);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out + "\n";
  }

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private void closure(Closure closure, Function<Problem, String> wording) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", 1);
    objects("packages", closure.definitions(), this::definition);
    objects("satisfied", closure.satisfied(), this::input);
    objects(
        "failures",
        closure.failures(),
        failure -> {
          json.writeStringField("name", Standing.visible(failure.name()));
          json.writeStringField("kind", kind(failure.problem()));
          json.writeStringField("message", wording.apply(failure.problem()));
          strings("needed_by", failure.neededBy());
        });
    json.writeEndObject();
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

  private void definition(Definition definition) throws IOException {
    Release release = definition.release();
    json.writeStringField("variable", definition.variable());
    json.writeStringField("name", definition.name().guix());
    json.writeStringField("upstream_name", release.name());
    json.writeStringField("version", release.version());
    json.writeBooleanField("requested", definition.requested());
    source(release.source());
    json.writeStringField("build_system", release.buildSystem());
    json.writeBooleanField("tests", definition.noTests() == null);
    objects("inputs", definition.inputs(), this::input);
    json.writeStringField("home_page", release.homePage());
    json.writeStringField("synopsis", release.texts().synopsis());
    json.writeStringField("description", release.texts().description());
    strings("licenses", release.licensing().licenses().stream().map(Imports::oneLine).toList());
    json.writeStringField(
        "definition",
        ModuleWriter.forms(List.of(definition), style).stream()
            .map(Printer::print)
            .collect(joining("\n\n")));
    strings(
        "warnings",
        notes(definition, Note.Warning.class).stream().map(Note.Warning::text).toList());
    objects(
        "evidence",
        notes(definition, Note.Evidence.class),
        evidence -> {
          json.writeStringField("subject", evidence.subject());
          json.writeStringField("text", evidence.text());
        });
  }

  private static <T extends Note> List<T> notes(Definition definition, Class<T> kind) {
    return definition.notes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void source(Source source) throws IOException {
    json.writeObjectFieldStart("source");
    if (source instanceof Source.Archive archive) {
      location("url", archive.url(), archive.hash());
    } else if (source instanceof Source.Checkout checkout) {
      location("git", checkout.url(), checkout.hash());
    } else if (source instanceof Source.Snapshot snapshot) {
      location("git", snapshot.url(), snapshot.hash());
    } else if (source instanceof Source.Local local) {
      json.writeStringField("type", "local");
      json.writeStringField("path", local.path().toString());
    } else {
      json.writeStringField("type", "other");
    }
    json.writeEndObject();
  }

  private void location(String type, String url, Sha256 hash) throws IOException {
    json.writeStringField("type", type);
    json.writeStringField("url", url);
    json.writeStringField("sha256", hash.base32());
  }

  private void input(Input input) throws IOException {
    json.writeStringField("variable", input.variable());
    json.writeStringField("upstream_name", input.dependency().name());
    json.writeStringField("field", input.role().field());
    json.writeStringField(
        "role", input.role().isTest() ? "test" : input.role().name().toLowerCase(Locale.ROOT));
    json.writeStringField("constraint", input.dependency().constraint().text());
    json.writeStringField("status", input.status().name().toLowerCase(Locale.ROOT));
    json.writeStringField("version", input.version());
    json.writeBooleanField("listed", input.isListed());
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> items) throws IOException {
    json.writeArrayFieldStart(name);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }
}
