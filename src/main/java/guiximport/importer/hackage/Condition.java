package guiximport.importer.hackage;

import guiximport.text.Cursor;
import java.util.List;
import java.util.Locale;

/** Decides the condition of an {@code if} or {@code elif}. */
record Condition(Cursor in, Environment environment) {
  static boolean holds(String text, Environment environment) {
    Cursor in = new Cursor(text);
    boolean holds = new Condition(in, environment).any();
    if (!in.atEnd()) {
      throw in.expected("'&&', '||' or the end of the condition");
    }
    return holds;
  }

  private boolean any() {
    boolean any = false;
    do {
      boolean all = true;
      do {
        all &= term();
        in.skipSpace();
      } while (in.eat("&&"));
      any |= all;
    } while (in.eat("||"));
    return any;
  }

  private boolean term() {
    in.skipSpace();
    if (in.eat("!")) {
      return !in.nested(this::term);
    }
    if (in.eat("(")) {
      boolean inner = in.nested(this::any);
      in.expect(")");
      return inner;
    }
    int start = in.position();
    String test = word();
    if (test.equals("true") || test.equals("false")) {
      return test.equals("true");
    }
    if (!List.of("os", "arch", "flag", "impl").contains(test)) {
      in.moveTo(start);
      throw in.expected("os(), arch(), flag(), impl(), true or false");
    }
    in.expect("(");
    String name = word();
    boolean holds =
        switch (test) {
          case "os" -> Environment.samePlatform(name, environment.os());
          case "arch" -> Environment.samePlatform(name, environment.arch());
          case "flag" -> environment.flags().getOrDefault(name, true);
          default ->
              VersionRange.read(in).allows(environment.compilerVersion())
                  && name.equals(environment.compiler());
        };
    in.expect(")");
    return holds;
  }

  private String word() {
    in.skipSpace();
    String word = in.takeWhile(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_');
    in.skipSpace();
    return word.toLowerCase(Locale.ROOT);
  }
}
