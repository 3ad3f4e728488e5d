package guiximport.text;

import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.StringReader;

/** Reads TOML. Values carry no positions; syntax errors do. */
public final class Toml {
  private static final TomlFactory FACTORY = new TomlFactory();

  private Toml() {}

  public static Data parse(String text) {
    return DataReader.read(
        "TOML", () -> FACTORY.createParser(new StringReader(text)), key -> false);
  }
}
