package guiximport.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Builds {@link Data} from Jackson's tokens. Its object mapper would double our start-up time. */
final class DataReader {
  private static final int MAX_VALUES = 1_500_000;

  /** Opens a parser, which for some formats already reads the text. */
  interface Opener {
    JsonParser open() throws IOException;
  }

  private final JsonParser parser;
  private final Predicate<String> skipped;
  private int values;

  private DataReader(JsonParser parser, Predicate<String> skipped) {
    this.parser = parser;
    this.skipped = skipped;
  }

  static Data read(String format, Opener opener, Predicate<String> skipped) {
    try (JsonParser parser = opener.open()) {
      if (parser.nextToken() == null) {
        throw new SyntaxException(1, 1, "expected " + format + ", found nothing");
      }
      DataReader reader = new DataReader(parser, skipped);
      Data value = reader.value(0);
      if (format.equals("JSON") && parser.nextToken() != null) {
        throw reader.error("expected the end of the JSON text, found more");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
      String reason =
          String.valueOf(e.getOriginalMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceAll(" \\((for \\w+ starting|start marker) at .*", "");
      throw new SyntaxException(
          Math.max(0, at.getLineNr()),
          Math.max(1, at.getColumnNr()),
          "invalid " + format + ": " + reason);
    } catch (IOException e) {
      throw new SyntaxException(0, 0, "invalid " + format + ": " + e.getMessage());
    }
  }

  private Data value(int depth) throws IOException {
    if (depth > Cursor.MAX_DEPTH) {
      throw error("nested more than " + Cursor.MAX_DEPTH + " levels deep");
    }
    if (++values > MAX_VALUES) {
      throw error("more than " + MAX_VALUES + " values");
    }
    JsonLocation at = parser.currentTokenLocation();
    int line = Math.max(0, at.getLineNr());
    int column = Math.max(0, at.getColumnNr());
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw error("expected a value, found the end of the text");
    }
    return switch (token) {
      case START_OBJECT -> new Data.Mapping(fields(depth), line, column);
      case START_ARRAY -> new Data.Sequence(items(depth), line, column);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Data.Numeral(parser.getText(), line, column);
      case VALUE_TRUE, VALUE_FALSE -> new Data.Truth(token == JsonToken.VALUE_TRUE, line, column);
      case VALUE_NULL -> new Data.Null(line, column);
      default -> new Data.Text(parser.getText(), line, column);
    };
  }

  private Map<String, Data> fields(int depth) throws IOException {
    Map<String, Data> fields = new LinkedHashMap<>(4);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      if (skipped.test(key)) {
        parser.skipChildren();
      } else {
        fields.put(key, value(depth + 1));
      }
    }
    return fields;
  }

  private List<Data> items(int depth) throws IOException {
    List<Data> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return items;
  }

  /** Hands over each element of a top-level array, without holding the array. */
  static void readEach(Opener opener, Consumer<Data> consumer) throws IOException {
    try (JsonParser parser = opener.open()) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        throw new SyntaxException(1, 1, "expected a JSON array");
      }
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        consumer.accept(new DataReader(parser, key -> false).value(1));
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
      throw new SyntaxException(Math.max(0, at.getLineNr()), at.getColumnNr(), "invalid JSON");
    }
  }

  private SyntaxException error(String reason) {
    JsonLocation at = parser.currentTokenLocation();
    return new SyntaxException(Math.max(0, at.getLineNr()), at.getColumnNr(), reason);
  }
}
