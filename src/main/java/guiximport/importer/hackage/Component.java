package guiximport.importer.hackage;

import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A part of a package that will be built, with the fields that apply to it. */
record Component(Kind kind, String name, List<Stanza> fields) {
  /** Benchmarks are never built. */
  enum Kind {
    LIBRARY("library"),
    FOREIGN_LIBRARY("foreign-library"),
    EXECUTABLE("executable"),
    SETUP("custom-setup"),
    TEST_SUITE("test-suite");

    final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }
  }

  /** The buildable components. The environment must give every declared flag its value. */
  static List<Component> of(CabalFile cabal, Environment environment) {
    Map<String, List<Stanza>> common = new HashMap<>();
    cabal.sections("common").forEach(section -> common.put(section.label(), section.body()));
    // Before there were sections, a package's fields all stood at the top.
    List<Component> components =
        new ArrayList<>(List.of(new Component(Kind.LIBRARY, "", cabal.stanzas())));
    for (Kind kind : Kind.values()) {
      for (Stanza.Section section : cabal.sections(kind.keyword)) {
        List<Stanza> fields = new Flattener(environment, common).flatten(section.body());
        if (!CabalFile.says(fields, "buildable", "false")) {
          components.add(new Component(kind, section.label(), fields));
        }
      }
    }
    return components;
  }

  List<Requirement> requirements(String field) {
    return Stanza.fields(fields, field).stream()
        .flatMap(found -> found.read(Requirement::parseList).stream())
        .toList();
  }

  List<String> words(String field) {
    return Stanza.fields(fields, field).stream()
        .flatMap(found -> found.words().stream())
        .filter(word -> !word.equals("--"))
        .toList();
  }

  /** Follows imports and decides conditions. A common stanza counts once, which ends any cycle. */
  private static final class Flattener {
    private final Environment environment;
    private final Map<String, List<Stanza>> common;
    private final Set<String> imported = new HashSet<>();
    private final Deque<List<Stanza>> pending = new ArrayDeque<>();

    Flattener(Environment environment, Map<String, List<Stanza>> common) {
      this.environment = environment;
      this.common = common;
    }

    List<Stanza> flatten(List<Stanza> body) {
      List<Stanza> fields = new ArrayList<>();
      for (pending.add(body); !pending.isEmpty(); ) {
        boolean branchTaken = true;
        for (Stanza stanza : pending.remove()) {
          if (stanza instanceof Stanza.Section section) {
            branchTaken = branch(section, branchTaken && !section.kind().equals("if"));
          } else if (stanza instanceof Stanza.Field field && field.name().equals("import")) {
            include(field);
          } else {
            fields.add(stanza);
          }
        }
      }
      return fields;
    }

    /** Returns whether this branch or an earlier one of its chain was taken. */
    private boolean branch(Stanza.Section section, boolean taken) {
      boolean holds =
          switch (section.kind()) {
            case "if", "elif" -> section.header().read(text -> Condition.holds(text, environment));
            case "else" -> true;
            default -> false;
          };
      if (holds && !taken) {
        pending.add(section.body());
      }
      return holds || taken;
    }

    private void include(Stanza.Field field) {
      for (String name : field.words()) {
        List<Stanza> body = common.get(name);
        if (body == null && !name.equals("--")) {
          throw new SyntaxException(
              field.line(),
              field.column(),
              "expected the name of a common stanza, found '" + name + "'");
        }
        if (body != null && imported.add(name)) {
          pending.add(body);
        }
      }
    }
  }
}
