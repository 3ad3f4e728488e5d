package guiximport.importer.cran;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the packages that R code uses without first asking whether they are installed. */
final class RCode {
  /** A comment of TeX or R, such as {@code # library(a)}. */
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+%.*|#.*");

  /** A use of a package, such as {@code library(a)} or {@code a::f}. */
  private static final Pattern USE =
      Pattern.compile(
          "\\b(?:library|require|check_installed)\\( *+[\"']?([\\w.]++)|(?<![\\w.])([\\w.]++)::");

  /** A question whether a package is there, such as {@code requireNamespace("a")}. */
  private static final Pattern GUARD =
      Pattern.compile(
          "(! *+)?\\b(?:skip_if_not_installed|is_installed|requireNamespace|require)\\( *+[\"']?([\\w.]++)");

  /**
   * The rest of a condition and the start of its block, as in <code>, quietly = TRUE)) {</code>.
   */
  private static final Pattern BLOCK_START = Pattern.compile("[^{}\\n]{0,200}\\)\\s{0,80}\\{");

  /** The line that opens a chunk of R Markdown, such as <code>```{r setup}</code>. */
  private static final Pattern CHUNK = Pattern.compile("\\s*+```+ *+\\{r\\b.*");

  /** An option that may keep chunks from running, such as {@code eval = FALSE}. */
  private static final Pattern NOT_RUN = Pattern.compile("\\beval *+[=:] *+(?!T\\b|TRUE|true)");

  private RCode() {}

  /** A guard covers the block that it is the condition of, or else the rest of its own. */
  static Set<String> unguarded(String text) {
    String code = COMMENT.matcher(text).replaceAll("");
    int[] blockEnds = blockEnds(code);
    Map<String, BitSet> covered = new HashMap<>();
    GUARD
        .matcher(code)
        .results()
        .filter(
            guard -> !code.startsWith("require(", guard.start()) || isOperand(code, guard.start()))
        .forEach(
            guard -> {
              Matcher block = BLOCK_START.matcher(code).region(guard.end(), code.length());
              int inside =
                  guard.group(1) == null && block.lookingAt() ? block.end() : guard.start();
              covered
                  .computeIfAbsent(guard.group(2), unused -> new BitSet())
                  .set(guard.start(), blockEnds[inside]);
            });
    Set<String> used = new TreeSet<>();
    USE.matcher(code)
        .results()
        .forEach(
            use -> {
              String name = requireNonNullElse(use.group(1), use.group(2));
              if (!covered.containsKey(name) || !covered.get(name).get(use.start())) {
                used.add(name);
              }
            });
    return used;
  }

  /** Whether the call at a position is asked for its value, as opposed to being a statement. */
  private static boolean isOperand(String code, int start) {
    int before = start - 1;
    while (before >= 0 && Character.isWhitespace(code.charAt(before))) {
      before--;
    }
    return before >= 0 && "(&|-=".indexOf(code.charAt(before)) >= 0;
  }

  /** For each position, that of the brace which closes the block around it. */
  private static int[] blockEnds(String code) {
    int[] ends = new int[code.length() + 1];
    Deque<Integer> closers = new ArrayDeque<>();
    ends[code.length()] = code.length();
    for (int at = code.length() - 1; at >= 0; at--) {
      if (code.charAt(at) == '}') {
        closers.push(at);
      } else if (code.charAt(at) == '{') {
        closers.poll();
      }
      ends[at] = requireNonNullElse(closers.peek(), code.length());
    }
    return ends;
  }

  /** The code that is certain to run when an R Markdown file is knitted. */
  static String ofMarkdown(String text) {
    StringBuilder code = new StringBuilder();
    boolean running = false;
    for (String line : text.lines().toList()) {
      if (line.strip().startsWith("```")) {
        running = CHUNK.matcher(line).matches() && !NOT_RUN.matcher(line).find();
      } else if (running && NOT_RUN.matcher(line).find()) {
        if (!line.startsWith("#|")) {
          // The default for all later chunks.
          break;
        }
        running = false;
      } else if (running) {
        code.append(line).append('\n');
      }
    }
    return code.toString();
  }
}
