package guiximport.importer.elpa;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comments at the top of an Emacs Lisp file, without their semicolons. */
record LibraryHeader(List<String> lines) {
  /** The line {@code ;;; Commentary:}. */
  private static final Pattern COMMENTARY_HEADING = Pattern.compile("(?i);;;+ *commentary:\\s*");

  /** The line {@code Package-Requires: ((emacs "27.1"))}. */
  private static final Pattern REQUIRES_FIELD = Pattern.compile("(?i)\\s*Package-Requires *:.*");

  /** A version such as {@code 1.2rc1}. */
  private static final Pattern VERSION = Pattern.compile("\\d[\\w.+-]*");

  /** The end of {@code 1.2-git}. */
  private static final Pattern UNRELEASED_MARK = Pattern.compile("-(git|snapshot|dev)$");

  /** The line {@code ;;; Code:}, which ends the header. */
  private static final Pattern CODE_HEADING = Pattern.compile("(?i);;;+ *code:?\\s*");

  /** A heading such as {@code ;;; Change Log:}. */
  private static final Pattern SECTION = Pattern.compile(";;;+ *+(\\w[\\w ]{0,30}+):\\s*");

  /** The inside of {@code (dash "2.19")}. */
  private static final Pattern REQUIREMENT =
      Pattern.compile("([^\\s()\"]++)(?:\\s++\"([^\"]*+)\")?");

  private static final int MAX_HEADER_LINES = 50;

  /** Section headings keep three semicolons. */
  static LibraryHeader parse(String source) {
    return new LibraryHeader(
        source
            .lines()
            .takeWhile(line -> !CODE_HEADING.matcher(line).matches())
            .filter(line -> line.isBlank() || line.startsWith(";"))
            .map(line -> SECTION.matcher(line).matches() ? line : line.replaceFirst("^;+ ?", ""))
            .toList());
  }

  String text() {
    return String.join("\n", lines);
  }

  /** The value of a header such as Version, or "". */
  String field(String name) {
    Pattern field = Pattern.compile("(?i)\\s*+" + name + " *+:(.*)");
    return lines.stream()
        .map(field::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1).strip())
        .findFirst()
        .orElse("");
  }

  Optional<String> version() {
    return Stream.of(field("Package-Version"), field("Version"))
        .map(text -> UNRELEASED_MARK.matcher(text.replaceFirst("^[vV]", "")).replaceFirst(""))
        .filter(text -> VERSION.matcher(text).matches())
        .findFirst();
  }

  /** What Package-Requires lists, if the header is there and can be read. */
  Optional<Map<String, ElpaVersion>> requirements() {
    String value =
        lines.stream()
            .dropWhile(line -> !REQUIRES_FIELD.matcher(line).matches())
            .limit(MAX_HEADER_LINES)
            .collect(joining(" "))
            .replaceFirst("^[^:]*:", "");
    int depth = 0;
    for (int end = 0; end < value.length(); end++) {
      depth += value.charAt(end) == '(' ? 1 : value.charAt(end) == ')' ? -1 : 0;
      if (depth == 0 && value.charAt(end) == ')') {
        Map<String, ElpaVersion> needs = new LinkedHashMap<>();
        REQUIREMENT
            .matcher(value.substring(0, end))
            .results()
            .forEach(
                need ->
                    needs.put(
                        need.group(1), ElpaVersion.parse(requireNonNullElse(need.group(2), "0"))));
        return Optional.of(needs);
      }
    }
    return Optional.empty();
  }

  String commentary() {
    return lines.stream()
        .dropWhile(line -> !COMMENTARY_HEADING.matcher(line).matches())
        .skip(1)
        .takeWhile(line -> !SECTION.matcher(line).matches())
        .collect(joining("\n"));
  }
}
