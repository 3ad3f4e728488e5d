package guiximport.importer.pypi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One logical line of Python, with what the blocks around it say of when it runs.
 *
 * @param code on one line, without comments, and with triple-quoted strings emptied
 * @param longStrings the text of those strings
 */
record Statement(String code, String longStrings, Reach reach) {
  /** When a statement runs, from the surest to the least sure. */
  enum Reach {
    /** Whenever its file is imported. */
    ALWAYS,
    /** When its function is called. */
    CALLED,
    /** Under an {@code if} or a {@code try}, or after a skip. */
    GUARDED,
    /** Only on another operating system. */
    FOREIGN;

    Reach or(Reach other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** The head of a block that may be passed over or may fail, such as {@code if TYPE_CHECKING:}. */
  private static final Pattern GUARD =
      Pattern.compile(
          "(?:if|elif|else|try|except)\\b|with .{0,200}?\\b(?:suppress|raises|assertRaises\\w*)\\(");

  /** A test for another system, such as {@code if sys.platform == "win32":}. */
  private static final Pattern OTHER_SYSTEM =
      Pattern.compile(
          "(?i)(?:el)?if (?!.{0,200}?(?:!=|\\bnot\\b|linux|posix)).{0,200}?(?:\\b|_)(?:win|win32|windows|nt|msvc|darwin|macos|sunos|aix|\\w{0,8}bsd)\\b");

  /** What ends a test or a file early, such as {@code pytest.importorskip("cog")}. */
  private static final Pattern SKIP =
      Pattern.compile("\\b(?:importorskip|SkipTest|skipTest|pytest\\.skip)\\b");

  /** A decorator such as {@code @pytest.mark.skipif(...)} or {@code @requires_cog}. */
  private static final Pattern SKIPPING_DECORATOR =
      Pattern.compile("(?i)@[\\w.]{0,80}?(?:skip|xfail|require|needs)");

  /**
   * @param scope whether it is a function or the file, which a skip ends
   */
  private record Block(int indent, Reach reach, boolean scope) {}

  /** Never fails: what is no Python gives statements that match nothing. */
  static List<Statement> parseAll(String text) {
    List<Statement> statements = new ArrayList<>();
    Deque<Block> blocks = new ArrayDeque<>(List.of(new Block(-1, Reach.ALWAYS, true)));
    Reach decorated = Reach.ALWAYS;
    for (LogicalLines.Line line : LogicalLines.of(text)) {
      while (blocks.element().indent() >= line.indent()) {
        blocks.pop();
      }
      String code = line.code();
      Reach around = blocks.element().reach();
      statements.add(new Statement(code, line.longStrings(), around.or(decorated)));
      if (code.startsWith("@")) {
        decorated = SKIPPING_DECORATOR.matcher(code).lookingAt() ? Reach.GUARDED : decorated;
        continue;
      }
      if (code.endsWith(":")) {
        blocks.push(
            new Block(line.indent(), around.or(decorated).or(inside(code)), isFunction(code)));
      } else if (code.contains("kip") && SKIP.matcher(code).find() && !code.startsWith("from ")) {
        guardTheRest(blocks);
      }
      decorated = Reach.ALWAYS;
    }
    return statements;
  }

  private static Reach inside(String head) {
    if (isFunction(head)) {
      return Reach.CALLED;
    }
    if (OTHER_SYSTEM.matcher(head).lookingAt()) {
      return Reach.FOREIGN;
    }
    return GUARD.matcher(head).lookingAt() ? Reach.GUARDED : Reach.ALWAYS;
  }

  private static boolean isFunction(String head) {
    return head.startsWith("def ") || head.startsWith("async def ");
  }

  /** A skip, which may itself be under an {@code if}, guards the rest of its function or file. */
  private static void guardTheRest(Deque<Block> blocks) {
    Deque<Block> guarded = new ArrayDeque<>();
    Block block;
    do {
      block = blocks.pop();
      guarded.push(new Block(block.indent(), block.reach().or(Reach.GUARDED), block.scope()));
    } while (!block.scope());
    guarded.forEach(blocks::push);
  }
}
