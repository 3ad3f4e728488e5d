package guiximport.cli;

import guiximport.importer.Flag;
import guiximport.importer.Flags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual command line, in which each word is an operand, a switch or an option with its
 * value. Loading picocli takes a tenth of an import, so it gets only the rest, mistakes included.
 */
final class PlainLine {
  private PlainLine() {}

  static Optional<Grammar.Invocation> parse(List<Flag> flags, List<String> arguments) {
    Map<String, List<String>> given = new HashMap<>();
    List<String> operands = new ArrayList<>();
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (isPlain(word)) {
        operands.add(word);
        continue;
      }
      String[] parts = word.split("=", 2);
      Flag flag = named(flags, parts[0]);
      if (flag == null || (flag.label().isEmpty() && parts.length > 1)) {
        return Optional.empty();
      }
      List<String> values = given.computeIfAbsent(flag.name(), unused -> new ArrayList<>());
      if (!flag.label().isEmpty()) {
        String value = parts.length > 1 ? parts[1] : words.hasNext() ? words.next() : "";
        if (!isPlain(value) || !(flag.choices().isEmpty() || flag.choices().contains(value))) {
          return Optional.empty();
        }
        values.add(value);
      }
    }
    return Optional.of(new Grammar.Invocation(new Flags(given), operands));
  }

  private static boolean isPlain(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }

  private static @Nullable Flag named(List<Flag> flags, String name) {
    for (Flag flag : flags) {
      if (flag.names().contains(name)) {
        return flag;
      }
    }
    return null;
  }
}
