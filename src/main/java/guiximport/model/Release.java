package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What upstream says of one version of a package: an importer's whole result.
 *
 * @param name upstream's own spelling
 * @param version as Guix will write it
 * @param buildSystem a variable, such as {@code pyproject-build-system}
 * @param amendments what the definition needs besides its inputs, in the order of writing
 * @param links the addresses that upstream gives for the project, its home page first
 * @param noTests why the tests cannot run, or null if they can
 */
public record Release(
    String name,
    String version,
    Source source,
    String buildSystem,
    List<Amendment> amendments,
    Map<String, Sexp> properties,
    List<String> outputs,
    List<Dependency> dependencies,
    List<String> links,
    Texts texts,
    Licensing licensing,
    @Nullable String noTests,
    List<Note> notes) {
  /** "" if upstream names none. */
  public String homePage() {
    return links.isEmpty() ? "" : links.get(0);
  }

  /** Any spelling of a repository's page, such as {@code http://www.github.com/a/b.git#readme}. */
  private static final Pattern FORGE_PAGE =
      Pattern.compile(
          "^https?://(?:www\\.)?(github\\.com|gitlab\\.com|codeberg\\.org|bitbucket\\.org)/(.*?)(?:\\.git)?/?(?:#readme)?$");

  /** An address without a user name, such as {@code https://example.org/gear}. */
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("https?://[^\\s/@]+(/[^\\s\\p{Cc}]*)?");

  public static Builder builder(String name, String version, Source source, String buildSystem) {
    return new Builder(name, version, source, buildSystem);
  }

  public Release with(List<Amendment> more) {
    return new Release(
        name,
        version,
        source,
        buildSystem,
        Stream.concat(amendments.stream(), more.stream()).toList(),
        properties,
        outputs,
        dependencies,
        links,
        texts,
        licensing,
        noTests,
        notes);
  }

  /** The value that {@code #:keyword} is set to. */
  public Optional<Sexp> argument(String keyword) {
    return changes(Change.Argument.class)
        .filter(argument -> argument.keyword().equals(keyword))
        .map(Change.Argument::value)
        .reduce((earlier, later) -> later);
  }

  public <T extends Change> Stream<T> changes(Class<T> kind) {
    return amendments.stream().map(Amendment::change).filter(kind::isInstance).map(kind::cast);
  }

  /** Gathers a release's optional parts. */
  public static final class Builder {
    private final String name;
    private final String version;
    private final Source source;
    private final String buildSystem;
    private final Set<Amendment> amendments = new LinkedHashSet<>();
    private final Map<String, Sexp> properties = new LinkedHashMap<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    private final Set<Note> notes = new LinkedHashSet<>();
    private List<String> outputs = List.of();
    private List<String> links = List.of();
    private Texts texts = new Texts("", "");
    private Licensing licensing = Licensing.unknown("Upstream states no licence.");
    private @Nullable String noTests;

    private Builder(String name, String version, Source source, String buildSystem) {
      this.name = name;
      this.version = version;
      this.source = source;
      this.buildSystem = buildSystem;
    }

    public Builder amend(Amendment amendment) {
      if (amendment.change() instanceof Change.Input input) {
        return dependency(input.dependency());
      }
      if (amendment.change() instanceof Change.NoTests) {
        return withoutTests(amendment.comment());
      }
      amendments.add(amendment);
      return this;
    }

    /** Sets {@code #:keyword} to what follows from the metadata, and so needs no reason. */
    public Builder argument(String keyword, Sexp value) {
      return amend(Amendment.argument(keyword, value, ""));
    }

    /** Sets {@code #:keyword} to a list of strings, unless there are none. */
    public Builder listArgument(String keyword, List<String> strings) {
      return strings.isEmpty() ? this : argument(keyword, Sexp.stagedList(strings));
    }

    public Builder property(String key, Sexp datum) {
      properties.put(key, datum);
      return this;
    }

    public Builder outputs(List<String> names) {
      outputs = List.copyOf(names);
      return this;
    }

    /** Duplicates and self-references are dealt with later. */
    public Builder dependency(Dependency dependency) {
      dependencies.add(dependency);
      return this;
    }

    public Builder dependencies(Collection<Dependency> more) {
      dependencies.addAll(more);
      return this;
    }

    /**
     * The first candidate that is a web address is the home page. The others still identify the
     * project.
     */
    public Builder homePage(String... candidates) {
      links =
          Stream.of(candidates)
              .map(String::strip)
              .filter(WEB_ADDRESS.asMatchPredicate())
              // These forges redirect to HTTPS for good, which the linter objects to.
              .map(url -> FORGE_PAGE.matcher(url).replaceFirst("https://$1/$2"))
              .toList();
      return this;
    }

    public Builder texts(Texts value) {
      texts = value;
      return this;
    }

    public Builder licensing(Licensing value) {
      licensing = value;
      return this;
    }

    /** Switches the tests off, for a reason short enough for the margin. */
    public Builder withoutTests(String reason) {
      noTests = reason;
      return this;
    }

    public Builder notes(Collection<? extends Note> more) {
      notes.addAll(more);
      return this;
    }

    public Builder warn(String text) {
      return notes(List.of(new Note.Warning(text, "")));
    }

    public Builder evidence(String subject, String text) {
      return notes(List.of(new Note.Evidence(subject, text)));
    }

    public Builder comment(String field, String text) {
      return notes(List.of(new Note.Comment(field, text)));
    }

    public Release build() {
      return new Release(
          name,
          version,
          source,
          buildSystem,
          List.copyOf(amendments),
          Collections.unmodifiableMap(new LinkedHashMap<>(properties)),
          outputs,
          List.copyOf(dependencies),
          links,
          texts,
          licensing,
          noTests,
          List.copyOf(notes));
    }
  }
}
