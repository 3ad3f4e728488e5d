package guiximport.importer;

import static java.util.Objects.requireNonNullElse;

import guiximport.model.Constraint;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.SourceProject;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request for one package.
 *
 * @param version the very version asked for, or null for the newest that meets the constraint
 * @param project opens a directory or repository, which {@link Importer#open} gets instead of
 *     {@link Importer#find}
 * @param onlyIfMissing whether a fitting version in Guix makes the import needless
 */
public record Query(
    String name,
    @Nullable String version,
    Constraint constraint,
    @Nullable Supplier<SourceProject> project,
    boolean onlyIfMissing) {
  /** An operand such as {@code .}, {@code ../gear} or {@code /src/gear}. */
  private static final Pattern EXPLICIT_PATH = Pattern.compile("\\.\\.?|\\.{0,2}/.*");

  public static Query newest(String name) {
    return within(name, Constraint.ANY);
  }

  public static Query within(String name, Constraint constraint) {
    return new Query(name, null, constraint, null, false);
  }

  public static Query exact(String name, String version) {
    return new Query(name, version, Constraint.ANY, null, false);
  }

  /** An entry of a requirements file. */
  public static Query ifMissing(String name, Constraint constraint) {
    return new Query(name, null, constraint, null, true);
  }

  /** An entry of a lock file. Guix's version will do, unless versions are pinned. */
  public static Query locked(String name, String version, boolean pinned) {
    return new Query(
        name, version, pinned ? Constraint.exactly(version) : Constraint.ANY, null, true);
  }

  public static Query local(String spelling, Path path) {
    return ofProject(spelling, () -> LocalProject.at(path));
  }

  public static Query ofProject(String spelling, Supplier<SourceProject> project) {
    return new Query(spelling, null, Constraint.ANY, project, false);
  }

  /**
   * Whether an operand is a path whatever exists: {@code .}, {@code ../gear} or {@code /src/gear}.
   */
  public static boolean isExplicitPath(String operand) {
    return EXPLICIT_PATH.matcher(operand).matches();
  }

  /** Reads {@code NAME[@VERSION]}, split at the last {@code @} that is not the first character. */
  public static Query parse(String operand) {
    int at = operand.lastIndexOf('@');
    if (operand.isBlank() || at == operand.length() - 1) {
      throw new Problem.Usage("expected NAME or NAME@VERSION, found '" + operand + "'", "")
          .exception();
    }
    return at <= 0 ? newest(operand) : exact(operand.substring(0, at), operand.substring(at + 1));
  }

  /**
   * The same, unless the operand is a path: one that starts with a dot or a slash, or that exists
   * and is an archive or has a manifest's name. An address is that of a repository.
   */
  public static Query parse(String operand, Context context, Predicate<String> isManifestName) {
    if (operand.contains("://")) {
      return ofProject(
          Credentials.removed(operand), () -> RepositoryProject.at(context.git(), operand));
    }
    Host host = context.host();
    String fileName = operand.substring(operand.lastIndexOf('/') + 1);
    boolean path =
        EXPLICIT_PATH.matcher(operand).matches()
            || ((operand.endsWith("/")
                    || LocalProject.isArchiveName(fileName)
                    || isManifestName.test(fileName))
                && Files.exists(host.path(operand)));
    return path ? local(operand, host.path(operand)) : parse(operand);
  }

  /** The error for a package none of whose versions answers this query. */
  public ImportException noSuchVersion(Collection<String> known) {
    return new Problem.NoSuchVersion(
            name, requireNonNullElse(version, constraint.text()), List.copyOf(known))
        .exception();
  }
}
