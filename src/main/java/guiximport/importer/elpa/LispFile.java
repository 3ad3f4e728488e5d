package guiximport.importer.elpa;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a build needs to know of one Emacs Lisp file, which is scanned and never evaluated.
 *
 * @param code the text without its comments, and with its prose strings emptied
 * @param strings the strings that could name a file or a program
 * @param required the features that it cannot be loaded without
 * @param wanted the features that it requires anywhere, unless their absence is allowed
 */
record LispFile(
    String path, String code, Set<String> strings, Set<String> required, Set<String> wanted) {
  private static final int LONGEST_NAME = 200;

  /** A call such as {@code (require 'dash)}, but not {@code (require 'dash nil t)}. */
  private static final Pattern REQUIRE =
      Pattern.compile("\\(require\\s++'([\\w+./-]{1,100}+)\\s*+(?:\"[^\"]*+\"\\s*+)?\\)");

  /** The start of a form that always runs on loading, such as {@code (eval-when-compile}. */
  private static final Pattern UNCONDITIONAL =
      Pattern.compile("\\((?:require|eval-(?:when|and)-compile)\\s");

  /** A form that makes what it holds conditional, such as {@code (when}. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "\\((?:if|when|unless|cond|and|or|ignore-errors|condition-case|defun|defmacro)\\s");

  /** The place before a parenthesis in the first column, as in {@code (defun}. */
  private static final Pattern FORM_START = Pattern.compile("(?m)^(?=\\()");

  static LispFile parse(String path, String text) {
    StringBuilder code = new StringBuilder();
    Set<String> strings = new TreeSet<>();
    for (int at = 0, end; at < text.length(); at = end) {
      end = Lisp.tokenEnd(text, at);
      if (text.charAt(at) == '"') {
        String value = text.substring(at + 1, Math.max(at + 1, end - 1));
        boolean isName =
            value.length() <= LONGEST_NAME && value.chars().noneMatch(c -> "\n(\"".indexOf(c) >= 0);
        code.append('"').append(isName ? value : "").append('"');
        if (isName) {
          strings.add(value);
        }
      } else if (text.charAt(at) != ';') {
        code.append(text, at, end);
      }
    }
    Set<String> required = new TreeSet<>();
    for (String form : FORM_START.split(code)) {
      if (UNCONDITIONAL.matcher(form).lookingAt()) {
        required.addAll(firstGroups(REQUIRE, CONDITION.split(form, 2)[0]));
      }
    }
    return new LispFile(path, code.toString(), strings, required, firstGroups(REQUIRE, code));
  }

  /** The file's name without its directory and extension, which is its feature by convention. */
  String feature() {
    return path.substring(path.lastIndexOf('/') + 1, path.length() - ".el".length());
  }

  boolean has(Pattern pattern) {
    return pattern.matcher(code).find();
  }

  /** What the pattern's first group captures in the code. */
  Set<String> all(Pattern pattern) {
    return firstGroups(pattern, code);
  }

  /** Whether it requires the other file, or names it as {@code load} would. */
  boolean loads(LispFile other) {
    String feature = other.feature();
    return !path.equals(other.path)
        && (wanted.contains(feature)
            || (code.contains("(load")
                && Stream.of(feature, feature + ".el", other.path).anyMatch(strings::contains)));
  }

  private static Set<String> firstGroups(Pattern pattern, CharSequence text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
