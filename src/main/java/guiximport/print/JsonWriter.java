package guiximport.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes JSON in the layout of all our reports. */
public final class JsonWriter {
  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  private interface Step {
    void run() throws IOException;
  }

  /** A report: one object, whose first field is the version of the format. */
  public static String report(Consumer<JsonWriter> fields) {
    StringWriter out = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    run(
        () -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(
                new DefaultPrettyPrinter(
                        Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            json.writeStartObject();
            json.writeNumberField("format", 1);
            fields.accept(new JsonWriter(json));
            json.writeEndObject();
          }
        });
    return out + "\n";
  }

  public JsonWriter text(String name, String value) {
    run(() -> json.writeStringField(name, value));
    return this;
  }

  /** A constant such as {@code NOT_TRIED}, as "not-tried". */
  public JsonWriter word(String name, Enum<?> value) {
    return text(name, value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  public JsonWriter number(String name, int value) {
    run(() -> json.writeNumberField(name, value));
    return this;
  }

  public JsonWriter truth(String name, boolean value) {
    run(() -> json.writeBooleanField(name, value));
    return this;
  }

  public JsonWriter object(String name, Runnable fields) {
    run(
        () -> {
          json.writeObjectFieldStart(name);
          fields.run();
          json.writeEndObject();
        });
    return this;
  }

  public <T> JsonWriter objects(String name, List<T> items, Consumer<T> fields) {
    run(
        () -> {
          json.writeArrayFieldStart(name);
          for (T item : items) {
            json.writeStartObject();
            fields.accept(item);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
    return this;
  }

  public JsonWriter strings(String name, List<String> items) {
    run(
        () -> {
          json.writeArrayFieldStart(name);
          for (String item : items) {
            json.writeString(item);
          }
          json.writeEndArray();
        });
    return this;
  }

  private static void run(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
