package guiximport.importer.common.project;

import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.ProjectFiles;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the way about a project's surroundings, on the user's machine or in its repository. */
public final class Projects {
  /** More would make a glob slow to match. */
  private static final int MOST_STARS = 6;

  private Projects() {}

  /** The project itself, and then the directories above it. */
  public static Stream<SourceProject> upwards(SourceProject project) {
    return Stream.iterate(
            Optional.of(project), Optional::isPresent, at -> at.flatMap(SourceProject::parent))
        .flatMap(Optional::stream);
  }

  /** The nearest directory that has a file, beginning with the project's own. */
  public static Optional<SourceProject> holding(SourceProject project, String file) {
    return upwards(project).filter(directory -> directory.text(file).isPresent()).findFirst();
  }

  /** Parses a file if it is there, with its place on any error. */
  public static <T> Optional<T> parse(
      SourceProject project, String file, Function<String, T> parser) {
    return project
        .text(file)
        .map(text -> SyntaxException.in(project.place() + "/" + file, () -> parser.apply(text)));
  }

  /** What a manifest's path leads to. One in a repository never leads to the user's files. */
  public static Optional<SourceProject> at(SourceProject base, String path) {
    if (normalized(path).isEmpty() && !path.startsWith("/")) {
      return Optional.of(base);
    }
    if (base instanceof RepositoryProject repository) {
      String inside = normalized(base.directory() + "/" + path);
      RepositoryProject found =
          new RepositoryProject(
              repository.remote(), repository.revision(), inside, Optional.empty());
      return path.startsWith("/")
              || climbs(inside) > 0
              || found.tree(Selection.NONE).paths().isEmpty()
          ? Optional.empty()
          : Optional.of(found);
    }
    return localDirectory(base)
        .filter(directory -> path.indexOf('\0') < 0)
        .map(directory -> directory.resolve(path))
        .filter(
            target ->
                Files.isDirectory(target)
                    || (LocalProject.isArchiveName(path) && Files.exists(target)))
        .map(LocalProject::at);
  }

  /** With its slash; "" for a file at the root. */
  public static String directoryOf(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  /** A relative path in its shortest form; "" for the directory itself. */
  public static String normalized(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }

  /** How many levels a relative path goes up. */
  public static int climbs(String path) {
    return (int) Stream.of(normalized(path).split("/")).filter(".."::equals).count();
  }

  /** Whether a directory is among those that a workspace lists, as by {@code crates/*}. */
  public static boolean isListed(String directory, List<String> globs) {
    return globs.stream().anyMatch(glob -> matches(directory, normalized(glob)));
  }

  private static boolean matches(String directory, String glob) {
    if (glob.chars().filter(c -> c == '*').count() > MOST_STARS) {
      return false;
    }
    return directory.matches(
        Pattern.quote(glob)
            .replace("**", "\0")
            .replace("*", "\\E[^/]*\\Q")
            .replace("\0", "\\E.*\\Q")
            .replace("?", "\\E[^/]\\Q"));
  }

  /** The last element of its directory or address, less any {@code .git}. */
  public static String baseName(SourceProject project) {
    return lastElement(
        project.directory().isEmpty()
            ? project.repository().orElse(project.place())
            : project.directory());
  }

  static String lastElement(String path) {
    String plain = path.replaceFirst("(\\.git)?/?$", "");
    return plain.substring(plain.lastIndexOf('/') + 1);
  }

  /** Its directory, if it is one on the user's machine. */
  public static Optional<Path> localDirectory(SourceProject project) {
    return project instanceof LocalProject
        ? Optional.of(Path.of(project.place())).filter(Files::isDirectory)
        : Optional.empty();
  }

  /** The names of the files in its own directory, without a walk through those below. */
  public static List<String> fileNames(SourceProject project) {
    Optional<Path> directory = localDirectory(project);
    if (directory.isEmpty()) {
      return project.tree(Selection.NONE).matching("[^/]+");
    }
    try (Stream<Path> files = Files.list(directory.get())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Problem.ofFile(directory.get(), e).exception();
    }
  }

  /** The licence files and README at the top of its repository, if it lies below that. */
  public static SourceTree topFiles(SourceProject project) {
    Map<String, String> texts = new TreeMap<>();
    upwards(project)
        .skip(1)
        .reduce((inner, outer) -> outer)
        .filter(Projects::isTopOfRepository)
        .ifPresent(
            top ->
                fileNames(top).stream()
                    .filter(name -> ProjectFiles.isLicense(name) || ProjectFiles.isReadme(name))
                    .forEach(name -> prose(top, name).ifPresent(text -> texts.put(name, text))));
    return SourceTree.of(texts);
  }

  /** A licence in an old code page is no reason to fail. */
  private static Optional<String> prose(SourceProject top, String name) {
    try {
      return top.text(name);
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  private static boolean isTopOfRepository(SourceProject project) {
    return project.repository().isPresent()
        || localDirectory(project).filter(top -> Files.exists(top.resolve(".git"))).isPresent();
  }

  /** Its files, with the repository's licence or README where it has none of its own. */
  public static SourceTree tree(SourceProject project, Selection selection) {
    SourceTree own = project.tree(selection);
    SourceTree all = new SourceTree(new TreeSet<>(own.paths()), new TreeMap<>(own.texts()));
    Lazy<SourceTree> top = new Lazy<>(() -> topFiles(project));
    for (Predicate<String> kind :
        List.<Predicate<String>>of(ProjectFiles::isLicense, ProjectFiles::isReadme)) {
      if (own.paths().stream().noneMatch(kind)) {
        top.get()
            .texts()
            .forEach(
                (name, text) -> {
                  if (kind.test(name)) {
                    all.paths().add(name);
                    all.texts().put(name, text);
                  }
                });
      }
    }
    return all;
  }

  /** The version of a project whose manifest may not state one: else its tag's, or a stand-in. */
  public static Version version(SourceProject project, String stated, String manifest) {
    if (!stated.isEmpty()) {
      return new Version(stated, List.of());
    }
    String gap = "no version can be read from " + manifest;
    return project
        .taggedVersion()
        .map(
            tagged ->
                new Version(
                    tagged,
                    List.of(
                        project.parent().isEmpty()
                            ? new Note.Evidence("version", "that of Git's tag, as " + gap)
                            : new Note.Warning(
                                gap
                                    + ", so it is that of the nearest tag, which may be another project's",
                                ""))))
        .orElseGet(
            () ->
                new Version(
                    "0.0.0",
                    List.of(
                        new Note.Comment("version", "Upstream's version is unknown."),
                        new Note.Warning(gap + " or from a tag, so 0.0.0 stands in", ""))));
  }

  /** A version, with what is to be said of where it came from. */
  public record Version(String number, List<Note> notes) {}

  /** Adds what the build needs to get at a project within its source. */
  public static Release.Builder enter(SourceProject project, Release.Builder release) {
    if (!project.directory().isEmpty()) {
      release.amend(Amendment.enter(project.directory()));
    }
    return project.place().endsWith(".zip") ? release.dependency(Dependency.UNZIP) : release;
  }
}
