package guiximport.build;

import static java.util.Objects.requireNonNull;

import guiximport.edit.SchemeFile;
import guiximport.model.Problem;
import guiximport.print.Imports;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.source.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary copy of a module, on which the rounds run. */
public final class Workspace implements AutoCloseable {
  private final Scratch scratch;
  private final @Nullable Path original;
  private final List<Path> loadPath;
  private final Thread cleaner = new Thread(this::delete);

  /** {@code original} is the user's file, if there is one. It need not exist yet. */
  public Workspace(Path temporary, @Nullable Path original, List<Path> loadPath) {
    try {
      this.scratch = Scratch.in(temporary);
    } catch (IOException e) {
      throw Problem.ofFile(temporary, e).exception();
    }
    this.original = original;
    this.loadPath = loadPath;
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Where a build's output can be kept for the length of the run. */
  Path transcript() {
    return scratch.directory().resolve("transcript");
  }

  /**
   * Writes the copy, and returns the arguments that make {@code guix build} build one of its
   * variables.
   */
  List<String> publish(SchemeFile file, String variable) {
    String module = file.module();
    Path root = scratch.directory().resolve("modules");
    Path relative = Path.of(module.isEmpty() ? "script.scm" : module.replace(' ', '/') + ".scm");
    Path copy = root.resolve(relative).normalize();
    if (!copy.startsWith(root)) {
      throw new Problem.Refused("cannot build a module named (" + module + ")", "").exception();
    }
    List<Path> directories = new ArrayList<>(loadPath);
    // The user's other modules lie where this one does.
    Optional.ofNullable(original)
        .filter(path -> !module.isEmpty() && path.endsWith(relative))
        .map(path -> path.resolve("../".repeat(relative.getNameCount())).normalize())
        .filter(directory -> !directories.contains(directory))
        .ifPresent(directories::add);
    // Guix searches the last directory first.
    Collections.reverse(directories);
    directories.removeIf(Files::notExists);
    Sexp name = Sexp.symbol(variable);
    try {
      if (Files.notExists(copy)) {
        linkNeighbours(root, copy);
      }
      Files.writeString(
          copy, module.isEmpty() ? file.text() + "\n" + Printer.print(name) + "\n" : file.text());
    } catch (IOException e) {
      throw Problem.ofFile(copy, e).exception();
    }
    List<String> arguments = new ArrayList<>();
    directories.forEach(directory -> arguments.addAll(List.of("-L", directory.toString())));
    boolean exported =
        file.packageNamed(variable)
            .filter(form -> form.definition().head().equals("define"))
            .isEmpty();
    arguments.addAll(
        module.isEmpty()
            ? List.of("-f", copy.toString())
            : List.of(
                "-L",
                root.toString(),
                "-e",
                Imports.oneLine(Sexp.call(exported ? "@" : "@@", Imports.name(module), name))));
    return arguments;
  }

  /**
   * A {@code local-file} is found relative to its module, so the copy gets links to all that lies
   * around the original but Scheme files.
   */
  private void linkNeighbours(Path root, Path copy) throws IOException {
    Files.createDirectories(requireNonNull(copy.getParent()));
    Path real = original == null ? null : original.getParent();
    for (Path directory = copy.getParent();
        real != null && directory != null && directory.startsWith(root);
        directory = directory.getParent(), real = real.getParent()) {
      try (Stream<Path> neighbours =
          Files.isDirectory(real) && Files.isReadable(real) ? Files.list(real) : Stream.of()) {
        for (Path neighbour : neighbours.toList()) {
          Path link = directory.resolve(neighbour.getFileName());
          if (!link.toString().endsWith(".scm")
              && Files.notExists(link)
              && !scratch.directory().startsWith(neighbour)) {
            Files.createSymbolicLink(link, neighbour);
          }
        }
      }
    }
  }

  /** On an interrupt, both the hook and the thread that was building come here. */
  private synchronized void delete() {
    try {
      scratch.close();
    } catch (IOException | UncheckedIOException e) {
      // What stays behind is in the temporary directory, and harms nothing.
    }
  }

  @Override
  public void close() {
    delete();
    GuixCommand.forget(cleaner);
  }
}
