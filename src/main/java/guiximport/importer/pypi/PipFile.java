package guiximport.importer.pypi;

import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses one file of pip's requirements format. Following its includes is the caller's work. */
final class PipFile {
  /** An argument such as {@code "my file.txt"}. */
  private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");

  /** A semicolon that is no part of a URL, as in {@code ./gear ; os_name == "nt"}. */
  private static final Pattern MARKER_SEPARATOR = Pattern.compile("\\s;|;\\s");

  /** An option after a requirement, such as {@code --hash=sha256:00} or {@code --no-binary}. */
  private static final Pattern TRAILING_OPTION = Pattern.compile("\\s(?:--[a-z]|-[Cif]\\b)");

  /** A checksum such as {@code --hash=sha256:00}. */
  private static final Pattern HASH = Pattern.compile("--hash[=\\s]++(\\S++)");

  /** The start of a comment, as in {@code cog # why} but not in {@code URL#egg=cog}. */
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)#");

  /** A line such as {@code -r base.txt} or {@code -c limits.txt}. */
  private static final Pattern INCLUDE =
      Pattern.compile("(?:(-r|--requirement)|-c|--constraint)[=\\s]*(.+)");

  /** A line such as {@code -e ./gear}. */
  private static final Pattern EDITABLE = Pattern.compile("(?:-e|--editable)[=\\s]*(.+)");

  /** A path or URL in place of a name, such as {@code ./gear} or {@code gear-1.0.zip}. */
  private static final Pattern LOCATION =
      Pattern.compile(
          "(?i)\\.\\.?([/\\[].*)?|/.*|[\\w+]+://.*|file:.*|[^\\s@;]+(/[^\\s@;]*|\\.(tar\\.\\w+|tgz|zip|whl))");

  /** A line that says something. */
  sealed interface Line {}

  record Wanted(Requirement requirement, List<String> hashes) implements Line {}

  /** A path or URL that stands for a project. */
  record Location(String location, Marker marker) implements Line {
    /** As a requirement, if {@code #egg=} gives its name. */
    Optional<Requirement> named() {
      return Pep508.parseAll(List.of(Address.parameter(location, "egg"))).stream()
          .findFirst()
          .map(egg -> new Requirement(egg.name(), egg.extras(), List.of(), location, marker));
    }
  }

  record Include(String file, boolean constraints) implements Line {}

  record Option(String name) implements Line {}

  record Invalid(SyntaxException error) implements Line {}

  private PipFile() {}

  static List<Line> parse(String text) {
    List<Line> lines = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int number = 0;
    int first = 1;
    for (String physical : (text + "\n").split("\n", -1)) {
      number++;
      first = pending.isEmpty() ? number : first;
      String code = withoutComment(physical);
      pending.append(code.endsWith("\\") ? code.substring(0, code.length() - 1) : code);
      if (!code.endsWith("\\")) {
        if (!pending.toString().isBlank()) {
          lines.add(line(pending.toString(), first));
        }
        pending.setLength(0);
      }
    }
    return lines;
  }

  static String withoutComment(String line) {
    return COMMENT.split(line.replace('\u00a0', ' '), 2)[0].stripTrailing();
  }

  /** An entry of a group, where PDM allows pip's {@code -e}. */
  static Optional<Requirement> inManifest(String entry) {
    Line line = line(entry, 1);
    return line instanceof Location place
        ? place.named()
        : line instanceof Wanted wanted
            ? Optional.of(wanted.requirement())
            : Pep508.parseAll(List.of(entry)).stream().findFirst();
  }

  private static Line line(String written, int number) {
    String text = written.strip();
    Matcher include = INCLUDE.matcher(text);
    Matcher editable = EDITABLE.matcher(text);
    if (include.matches() && !text.startsWith("--require-")) {
      return new Include(unquoted(include.group(2)), include.group(1) == null);
    }
    if (text.startsWith("-") && !editable.matches()) {
      return new Option(text.split("[=\\s]", 2)[0]);
    }
    String bare =
        TRAILING_OPTION.split((editable.matches() ? unquoted(editable.group(1)) : text), 2)[0]
            .strip();
    String[] parts = MARKER_SEPARATOR.split(bare, 2);
    try {
      if (LOCATION.matcher(parts[0].strip()).matches()
          || (editable.matches() && !bare.contains("@"))) {
        return new Location(
            parts[0].strip(), parts.length == 2 ? Pep508.parseMarker(parts[1]) : Marker.always());
      }
      return new Wanted(
          Pep508.parse(bare), HASH.matcher(text).results().map(hash -> hash.group(1)).toList());
    } catch (SyntaxException e) {
      return new Invalid(
          new SyntaxException(number, Math.max(0, written.indexOf(bare)) + e.column(), e.reason()));
    }
  }

  private static String unquoted(String argument) {
    return QUOTED.matcher(argument.strip()).replaceFirst("$2");
  }
}
