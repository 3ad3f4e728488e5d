package guiximport.importer.cran;

import guiximport.importer.common.Comparisons;
import guiximport.importer.common.project.Projects;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Problem;
import guiximport.model.Role;
import guiximport.source.SourceProject;
import guiximport.text.Table;
import guiximport.text.VersionOrder;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An R package's DESCRIPTION file. */
record Description(String name, String version, Dcf.Stanza fields) {
  /** A version, such as {@code 1.2-3}. */
  private static final Pattern VERSION = Pattern.compile("\\d[\\w.-]*");

  /** An encoding that needs no second reading, such as {@code latin1}. */
  private static final Pattern DECODED_ALREADY =
      Pattern.compile("(?i)|utf-?(8|16|32).*|latin-?1|iso-?8859-1|(us-)?ascii|unknown");

  /** A package's name, such as {@code data.table}. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9._]*");

  private static final Charset GUESSED = Charset.forName("windows-1252");
  private static final Set<String> PART_OF_R = Table.words(Description.class, "base-packages.txt");

  /** An entry such as {@code rlang (>= 1.0)}. */
  private static final Pattern REQUIREMENT =
      Pattern.compile(
          "([A-Za-z][A-Za-z0-9._]*+)\\s*+(?:\\(\\s*+([<>]=?|[=!]=)\\s*+([\\w.-]++)\\s*+\\))?");

  /** One address of a list, such as {@code https://example.org}. */
  private static final Pattern URL = Pattern.compile("https?://[^\\s,<>()]+");

  /** An entry of Depends or a field like it. */
  record Requirement(String name, Constraint constraint) {}

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  static Description parse(String text) {
    Dcf.Stanza fields = Dcf.parseOne(text);
    String encoding = fields.get("Encoding");
    if (DECODED_ALREADY.matcher(encoding).matches() || !GUESSED.newEncoder().canEncode(text)) {
      return of(fields);
    }
    // What was not Unicode has been read as Windows-1252, from which its bytes can be had back.
    try {
      return of(Dcf.parseOne(new String(text.getBytes(GUESSED), Charset.forName(encoding))));
    } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
      throw fields.error(
          "Encoding", "expected an encoding such as UTF-8 or latin1, found '" + encoding + "'");
    }
  }

  static Description of(Dcf.Stanza fields) {
    String name = fields.get("Package");
    String version = fields.get("Version");
    if (!isName(name)) {
      throw fields.error("Package", "expected a name in the field Package, found " + quote(name));
    }
    if (!VERSION.matcher(version).matches()) {
      throw fields.error(
          "Version", "expected a version in the field Version, found " + quote(version));
    }
    Description description = new Description(name, version, fields);
    // Reading them now puts the file's name on any error.
    Stream.of("Depends", "Imports", "LinkingTo", "Suggests", "VignetteBuilder")
        .forEach(description::requirements);
    return description;
  }

  List<Requirement> requirements(String field) {
    List<Requirement> requirements = new ArrayList<>();
    for (String entry : fields.get(field).split(",")) {
      Matcher parts = REQUIREMENT.matcher(entry.strip());
      if (parts.matches()) {
        requirements.add(
            new Requirement(
                parts.group(1),
                parts.group(2) == null
                    ? Constraint.ANY
                    : Comparisons.of(parts.group(2), parts.group(3), VersionOrder::compare)));
      } else if (!entry.isBlank()) {
        throw fields.error(
            field,
            "expected NAME or NAME (>= VERSION) in the field "
                + field
                + ", found "
                + quote(entry.strip()));
      }
    }
    return requirements;
  }

  /** The same, less R and the packages that it comes with. */
  List<Requirement> packages(String field) {
    return requirements(field).stream().filter(entry -> !PART_OF_R.contains(entry.name())).toList();
  }

  /** What the package needs in order to be loaded. */
  List<Dependency> dependencies() {
    return Stream.of("Depends", "Imports", "LinkingTo")
        .flatMap(
            field ->
                packages(field).stream()
                    .map(
                        entry ->
                            Dependency.upstream(
                                entry.name(), Role.RUN, entry.constraint(), "listed in " + field)))
        .toList();
  }

  List<String> urls() {
    return URL.matcher(fields.get("URL")).results().map(MatchResult::group).toList();
  }

  private static String quote(String text) {
    return text.isEmpty()
        ? "nothing"
        : "'" + text.substring(0, Math.min(text.length(), 60)).replace('\n', ' ') + "'";
  }

  static boolean isPartOfR(String name) {
    return PART_OF_R.contains(name);
  }

  /** That of a project. */
  static Description in(SourceProject project) {
    return Projects.parse(project, "DESCRIPTION", Description::parse)
        .orElseThrow(
            () ->
                new Problem.Malformed(
                        project.place(), "expected a DESCRIPTION file at the top, found none")
                    .exception());
  }
}
