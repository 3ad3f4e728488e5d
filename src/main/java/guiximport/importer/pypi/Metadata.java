package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Python's core metadata, from whichever file or reply states it. What is not stated is empty.
 *
 * @param links by their labels, in lower case and without punctuation
 * @param requirements with those of extras among them; null if they are not known
 */
record Metadata(
    String name,
    String version,
    String summary,
    String description,
    String descriptionType,
    String licenseExpression,
    String license,
    List<String> classifiers,
    List<String> keywords,
    Map<String, String> links,
    String requiresPython,
    @Nullable List<Requirement> requirements) {
  /** An address that works without its ending, such as {@code github.com/ann/gear.git}. */
  private static final Pattern NEEDLESS_SUFFIX =
      Pattern.compile("^((?:github|gitlab)\\.com/.*)\\.git$");

  static final Metadata NONE = named("", "");

  private static final List<String> HOME_LABELS =
      Table.rows(Metadata.class, "home-labels.tsv").stream()
          .flatMap(row -> row.words(0).stream())
          .toList();

  /** The repository in an address such as {@code https://github.com/ann/gear/issues}. */
  private static final Pattern FORGE =
      Pattern.compile(
          "https?://(?:www\\.)?((?:github\\.com|codeberg\\.org|bitbucket\\.org|opendev\\.org|git\\.sr\\.ht)/(?!sponsors/|orgs/)[^/#?]+/[^/#?]+|(?:gitlab\\.[^/]+|framagit\\.org|salsa\\.debian\\.org|c?git\\.[^/]+)/[^#?]+?(?=/-/|/(?:issues|tree|blob)\\b|/?$)|[^#?]+\\.git$)");

  static Metadata named(String name, String version) {
    return new Metadata(
        name, version, "", "", "", "", "", List.of(), List.of(), Map.of(), "", null);
  }

  static Metadata requiring(@Nullable List<Requirement> requirements) {
    return new Metadata(
        "", "", "", "", "", "", "", List.of(), List.of(), Map.of(), "", requirements);
  }

  static Metadata linking(Map<String, String> links) {
    return new Metadata("", "", "", "", "", "", "", List.of(), List.of(), links, "", null);
  }

  /** This, with its gaps filled from another source. */
  Metadata or(Metadata other) {
    Map<String, String> allLinks = new LinkedHashMap<>(links);
    other.links.forEach(allLinks::putIfAbsent);
    Metadata described = description.isBlank() ? other : this;
    return new Metadata(
        first(name, other.name),
        first(version, other.version),
        first(summary, other.summary),
        described.description,
        described.descriptionType,
        first(licenseExpression, other.licenseExpression),
        first(license, other.license),
        classifiers.isEmpty() ? other.classifiers : classifiers,
        keywords.isEmpty() ? other.keywords : keywords,
        allLinks,
        first(requiresPython, other.requiresPython),
        requirements != null ? requirements : other.requirements);
  }

  private static String first(String one, String other) {
    return one.isBlank() || one.equals("UNKNOWN") ? other : one;
  }

  static Map<String, String> links(String homePage, Map<String, String> labelled) {
    Map<String, String> links = new LinkedHashMap<>();
    if (homePage.startsWith("http")) {
      links.put("homepage", homePage.strip());
    }
    labelled.forEach(
        (label, url) ->
            links.putIfAbsent(PackageName.hyphenated(label).replace("-", ""), url.strip()));
    return links;
  }

  /** The addresses that could be the home page, likeliest first. */
  List<String> homePages() {
    return Stream.concat(
            HOME_LABELS.stream().map(links::get).filter(Objects::nonNull), repository().stream())
        .toList();
  }

  Optional<String> repository() {
    return Stream.concat(
            Stream.of("source", "sourcecode", "repository")
                .map(links::get)
                .filter(Objects::nonNull),
            links.values().stream())
        .map(FORGE::matcher)
        .filter(Matcher::lookingAt)
        .map(forge -> "https://" + NEEDLESS_SUFFIX.matcher(forge.group(1)).replaceFirst("$1"))
        .findFirst();
  }

  /** The licence classifiers, each by its last part. */
  List<String> licenseClassifiers() {
    return classifiers.stream()
        .filter(classifier -> classifier.startsWith("License ::"))
        .map(classifier -> classifier.substring(classifier.lastIndexOf("::") + 2).strip())
        .toList();
  }
}
