package guiximport.text;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads JSON. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  public static Data parse(String text) {
    return DataReader.read("JSON", () -> FACTORY.createParser(text), key -> false);
  }

  /** Reads a large reply, leaving out the fields whose keys are {@code skipped}, at any depth. */
  public static Data parse(InputStream in, Predicate<String> skipped) {
    return DataReader.read("JSON", () -> FACTORY.createParser(in), skipped);
  }

  /** Streams the elements of a top-level array. */
  public static void forEach(InputStream in, Consumer<Data> consumer) throws IOException {
    DataReader.readEach(() -> FACTORY.createParser(in), consumer);
  }
}
