package guiximport.text;

import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;

/** Reads the first document of a YAML text as plain data. Tags are ignored; aliases are names. */
public final class Yaml {
  private static final YAMLFactory FACTORY = new YAMLFactory();

  private Yaml() {}

  public static Data parse(String text) {
    return DataReader.read("YAML", () -> FACTORY.createParser(text), key -> false);
  }
}
