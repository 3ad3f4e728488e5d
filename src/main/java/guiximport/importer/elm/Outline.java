package guiximport.importer.elm;

import guiximport.importer.common.Comparisons;
import guiximport.importer.common.Semver;
import guiximport.model.Constraint;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.VersionOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An elm.json. An application has no name, version, summary or licence.
 *
 * @param compiler the versions of Elm that it is for
 * @param dependencies of an application, the direct ones
 */
record Outline(
    boolean application,
    String name,
    String version,
    String summary,
    String license,
    Constraint compiler,
    Map<String, Constraint> dependencies,
    Map<String, Constraint> testDependencies,
    List<String> sourceDirectories) {
  /** The one form of a range: {@code 1.0.0 <= v < 2.0.0}. */
  private static final Pattern RANGE =
      Pattern.compile("([\\d.]++) *+(<=?) *+v *+(<=?) *+([\\d.]++)");

  static Outline parse(String text) {
    Data json = Json.parse(text);
    boolean application = json.required("type").equals("application");
    return new Outline(
        application,
        application ? "" : json.required("name"),
        application ? "" : json.required("version"),
        json.get("summary").text(),
        json.get("license").text(),
        application
            ? Constraint.of(json.get("elm-version").text(), json.get("elm-version").text()::equals)
            : range(json.get("elm-version").text()),
        needs(json.get("dependencies"), application),
        needs(json.get("test-dependencies"), application),
        json.get("source-directories").texts());
  }

  private static Map<String, Constraint> needs(Data section, boolean application) {
    Map<String, Constraint> needs = new LinkedHashMap<>();
    (application ? section.get("direct") : section)
        .fields()
        .forEach(
            (name, value) ->
                needs.put(name, application ? compatible(value.text()) : range(value.text())));
    return needs;
  }

  /** What is no range allows every version. */
  static Constraint range(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return Constraint.ANY;
    }
    Constraint lower =
        Comparisons.of(range.group(2).replace('<', '>'), range.group(1), VersionOrder::compare);
    return Constraint.of(
        text,
        lower.and(Comparisons.of(range.group(3), range.group(4), VersionOrder::compare))::allows);
  }

  /** The build swaps an application's exact versions for Guix's, and Elm's numbers say which do. */
  private static Constraint compatible(String exact) {
    return Semver.parse(exact)
        .map(
            version ->
                range(
                    version.major()
                        + "."
                        + version.minor()
                        + ".0 <= v < "
                        + (version.major() + 1)
                        + ".0.0"))
        .orElse(Constraint.ANY);
  }
}
