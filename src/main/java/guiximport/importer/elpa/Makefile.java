package guiximport.importer.elpa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules of a makefile, as far as they can be read without running anything. */
record Makefile(Map<String, String> variables, Map<String, Rule> rules) {
  record Rule(List<String> prerequisites, List<String> commands) {}

  private static final int MAX_EXPANSIONS = 6;
  private static final int MAX_LENGTH = 1 << 16;

  /** A line such as {@code EMACS ?= emacs}. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?: *+export)? *+([\\w.-]++)\\s*+[:?+!]{0,2}=(.*)");

  /** A line such as {@code test check: compile}. */
  private static final Pattern RULE = Pattern.compile("([^\\s:#][^:#]*+)::?([^#]*+).*");

  /** A reference such as {@code $(EMACS)}, or the {@code $(EL:.el=.elc)} that edits one. */
  private static final Pattern REFERENCE =
      Pattern.compile("\\$[({]([\\w.-]++)(?::([^=)}]{0,40}+)=([^)}]{0,40}+))?[)}]");

  /** A variable that is set in several branches gets all its values. */
  static Makefile parse(String text) {
    Makefile file = new Makefile(new HashMap<>(), new TreeMap<>());
    List<Rule> open = new ArrayList<>();
    for (String line : text.replace("\\\n", " ").lines().toList()) {
      Matcher assignment = ASSIGNMENT.matcher(line);
      Matcher rule = RULE.matcher(line);
      if (line.startsWith("\t")) {
        open.forEach(current -> current.commands().add(line.strip()));
      } else if (assignment.matches()) {
        file.variables.merge(
            assignment.group(1), assignment.group(2).strip(), (one, other) -> one + " " + other);
      } else if (rule.matches()) {
        open.clear();
        for (String target : words(rule.group(1))) {
          Rule entry =
              file.rules.computeIfAbsent(
                  target, unused -> new Rule(new ArrayList<>(), new ArrayList<>()));
          entry.prerequisites().addAll(words(rule.group(2)));
          open.add(entry);
        }
      }
    }
    return file;
  }

  /** The targets that making this one leads to, and their commands, with variables expanded. */
  String workOf(String target) {
    Set<String> seen = new HashSet<>(List.of(target));
    Deque<String> pending = new ArrayDeque<>(seen);
    StringBuilder work = new StringBuilder();
    while (!pending.isEmpty() && work.length() < MAX_LENGTH) {
      String name = pending.remove();
      work.append(name).append('\n');
      for (String key : name.endsWith(".elc") ? List.of(name, "%.elc", ".el.elc") : List.of(name)) {
        Rule rule = rules.getOrDefault(key, new Rule(List.of(), List.of()));
        work.append(expanded(String.join("\n", rule.commands()))).append('\n');
        words(expanded(String.join(" ", rule.prerequisites()))).stream()
            .filter(seen::add)
            .forEach(pending::add);
      }
    }
    return work.toString();
  }

  private String expanded(String text) {
    String result = text;
    for (int round = 0; round < MAX_EXPANSIONS; round++) {
      StringBuilder next = new StringBuilder();
      Matcher reference = REFERENCE.matcher(result);
      while (next.length() < MAX_LENGTH && reference.find()) {
        String value = variables.getOrDefault(reference.group(1), reference.group());
        boolean edits =
            reference.group(2) != null
                && !reference.group(2).isEmpty()
                && variables.containsKey(reference.group(1));
        reference.appendReplacement(
            next,
            Matcher.quoteReplacement(
                edits
                    ? value.replace(
                        reference.group(2).replace("%", ""), reference.group(3).replace("%", ""))
                    : value));
      }
      result = reference.appendTail(next).toString();
    }
    return result;
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }
}
