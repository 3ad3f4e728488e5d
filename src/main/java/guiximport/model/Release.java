package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What upstream says of one version of a package: an importer's whole result.
 *
 * @param name upstream's own spelling
 * @param version as Guix will write it
 * @param buildSystem a variable, such as {@code pyproject-build-system}
 * @param mentions Guix variables that the arguments refer to, whose modules must be imported
 * @param noTests why the tests cannot run, or null if they can
 * @param specifications whether inputs are written {@code (specification->package "name")}
 */
public record Release(
    String name,
    String version,
    Source source,
    String buildSystem,
    Map<String, Sexp> arguments,
    Map<String, Sexp> properties,
    List<String> outputs,
    List<Dependency> dependencies,
    List<String> mentions,
    String homePage,
    Texts texts,
    Licensing licensing,
    @Nullable String noTests,
    @Nullable CargoInputs cargoInputs,
    boolean specifications,
    List<Note> notes) {

  public static Builder builder(String name, String version, Source source, String buildSystem) {
    return new Builder(name, version, source, buildSystem);
  }

  /** Gathers a release's optional parts. */
  public static final class Builder {
    private final String name;
    private final String version;
    private final Source source;
    private final String buildSystem;
    private final Map<String, Sexp> arguments = new LinkedHashMap<>();
    private final Map<String, Sexp> properties = new LinkedHashMap<>();
    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<String> mentions = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private List<String> outputs = List.of();
    private String homePage = "";
    private Texts texts = new Texts("", "");
    private Licensing licensing = Licensing.unknown("Upstream states no licence.");
    private @Nullable String noTests;
    private @Nullable CargoInputs cargoInputs;
    private boolean specifications;

    private Builder(String name, String version, Source source, String buildSystem) {
      this.name = name;
      this.version = version;
      this.source = source;
      this.buildSystem = buildSystem;
    }

    /** Sets {@code #:keyword}. Those that start with "test-" are dropped when tests are off. */
    public Builder argument(String keyword, Sexp value) {
      arguments.put(keyword, value);
      return this;
    }

    /** Sets {@code #:keyword} to a list of strings, unless there are none. */
    public Builder listArgument(String keyword, List<String> strings) {
      return strings.isEmpty()
          ? this
          : argument(
              keyword, Sexp.gexp(Sexp.call("list", strings.stream().map(Sexp::text).toList())));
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

    public Builder mention(String variable) {
      mentions.add(variable);
      return this;
    }

    /** Takes the first candidate that is a web address. */
    public Builder homePage(String... candidates) {
      homePage =
          Stream.of(candidates)
              .map(String::strip)
              .filter(url -> url.matches("https?://[^\\s/@]+(/[^\\s\\p{Cc}]*)?"))
              .findFirst()
              .orElse("")
              // These forges redirect to HTTPS for good, which the linter objects to.
              .replaceFirst(
                  "^https?://(?:www\\.)?(github\\.com|gitlab\\.com|codeberg\\.org|bitbucket\\.org)/(.*?)(?:\\.git)?/?(?:#readme)?$",
                  "https://$1/$2");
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

    public Builder cargoInputs(CargoInputs value) {
      cargoInputs = value;
      return this;
    }

    public Builder specifications(boolean value) {
      specifications = value;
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
          Collections.unmodifiableMap(new LinkedHashMap<>(arguments)),
          Collections.unmodifiableMap(new LinkedHashMap<>(properties)),
          outputs,
          List.copyOf(dependencies),
          List.copyOf(mentions),
          homePage,
          texts,
          licensing,
          noTests,
          cargoInputs,
          specifications,
          List.copyOf(notes));
    }
  }
}
