package guiximport.importer.hackage;

import guiximport.text.SyntaxException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One element of a Cabal file. Names are in lower case. */
sealed interface Stanza {
  /** {@code line} and {@code column} are where the value starts. */
  record Field(String name, String value, int line, int column) implements Stanza {
    /** Parses the value, placing any error in the file. */
    <T> T read(Function<String, T> parser) {
      try {
        return parser.apply(value);
      } catch (SyntaxException e) {
        throw new SyntaxException(
            line + e.line() - 1,
            e.column() + (e.line() == 1 ? column - 1 : 0),
            e.reason() + ", in '" + name + "'");
      }
    }

    /** The value as a list that is separated by commas or white space. */
    List<String> words() {
      return Stream.of(value.replace("\"", "").split("[,\\s]+"))
          .filter(word -> !word.isEmpty())
          .toList();
    }
  }

  /** The header holds the keyword, such as "if", and the rest of its line. */
  record Section(Field header, List<Stanza> body) implements Stanza {
    String kind() {
      return header.name();
    }

    String label() {
      return header.value().replace("\"", "").strip();
    }
  }

  static List<Field> fields(List<Stanza> stanzas, String name) {
    return stanzas.stream()
        .filter(Field.class::isInstance)
        .map(Field.class::cast)
        .filter(field -> field.name().equals(name))
        .toList();
  }

  /** The last value of a field, or "". */
  static String value(List<Stanza> stanzas, String name) {
    List<Field> fields = fields(stanzas, name);
    return fields.isEmpty() ? "" : fields.get(fields.size() - 1).value().strip();
  }
}
