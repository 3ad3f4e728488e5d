package guiximport.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.scheme.Syntax;
import guiximport.source.UserFiles;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A directory of package modules: a channel, a Guix checkout or an installed Guix. */
public record Channel(Path root) {
  private static final Set<String> NOT_PACKAGES_IN_GUIX =
      Set.of("guix", "tests", "doc", "etc", "build-aux", "po", "nix", "scripts");

  /** Goes down into the directory that {@code .guix-channel} names, if it names one. */
  public static Channel at(Path directory) {
    Path manifest = directory.resolve(".guix-channel");
    if (Files.isRegularFile(manifest)) {
      for (Syntax form :
          SyntaxException.in(
              manifest.toString(), () -> SexpReader.read(UserFiles.read(manifest)))) {
        if (form.fieldValue("directory").map(Syntax::value).orElse(Sexp.bool(false))
            instanceof Sexp.Text inner) {
          return new Channel(directory.resolve(inner.value()).normalize());
        }
      }
    }
    return new Channel(directory);
  }

  /** The Guix that the user runs: the first on the PATH, else the one of {@code guix pull}. */
  static Optional<Channel> usersGuix(Map<String, String> environment) {
    List<Path> prefixes = new ArrayList<>();
    Stream.of(environment.getOrDefault("PATH", "").split(":"))
        .filter(directory -> !directory.isEmpty())
        .map(directory -> Path.of(directory, "guix"))
        .filter(Files::isExecutable)
        .findFirst()
        .ifPresent(command -> prefixes.addAll(prefixesOf(command)));
    prefixes.add(
        Path.of(
            environment.getOrDefault(
                "XDG_CONFIG_HOME", environment.getOrDefault("HOME", "") + "/.config"),
            "guix",
            "current"));
    // Under ./pre-inst-env the command lies in the checkout, or in a build tree that has it on
    // Guile's load path.
    Stream<Path> uninstalled =
        environment.containsKey("GUIX_UNINSTALLED")
            ? Stream.of(environment.getOrDefault("GUILE_LOAD_PATH", "").split(":"))
                .filter(name -> name.startsWith("/"))
                .map(Path::of)
            : Stream.of();
    return Stream.concat(
            uninstalled,
            prefixes.stream()
                .flatMap(prefix -> Stream.of(prefix.resolve("share/guile/site/3.0"), prefix)))
        .map(Channel::new)
        .filter(Channel::isGuix)
        .findFirst();
  }

  /** The command is a chain of links, and any of them may lie in the profile with the sources. */
  private static List<Path> prefixesOf(Path command) {
    List<Path> prefixes = new ArrayList<>();
    try {
      for (Path link = command.toAbsolutePath();
          prefixes.size() < 20;
          link = link.resolveSibling(Files.readSymbolicLink(link))) {
        // A profile's bin may itself be a link into the store, which ".." would follow.
        prefixes.add(link.resolveSibling("..").normalize());
        prefixes.add(link.resolveSibling(".."));
      }
    } catch (IOException endOfChain) {
      return prefixes;
    }
    return prefixes;
  }

  boolean isGuix() {
    return Files.isDirectory(root.resolve("gnu/packages"))
        && Files.exists(root.resolve("guix/packages.scm"));
  }

  /** Changes whenever a module does. */
  String fingerprint() throws IOException {
    Path real = root.toRealPath();
    if (real.startsWith("/gnu/store")) {
      return real.toString();
    }
    StringBuilder state = new StringBuilder();
    for (Path file : files()) {
      state
          .append(file.toRealPath())
          .append(' ')
          .append(Files.size(file))
          .append(' ')
          .append(Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS))
          .append('\n');
    }
    return Sha256.of(state.toString().getBytes(UTF_8)).hex();
  }

  /** One broken module costs only its own packages. */
  Index.Builder scan(Consumer<Problem> skipped) {
    ModuleScanner scanner = new ModuleScanner();
    for (Path file : files()) {
      try {
        List<Syntax> forms = SexpReader.read(Decoding.lenient(Files.readAllBytes(file)));
        if (forms.stream().anyMatch(form -> form.head().equals("define-module"))) {
          scanner.add(forms, false);
        }
      } catch (SyntaxException e) {
        skipped.accept(Problem.of(e.in(file.toString())));
      } catch (IOException e) {
        skipped.accept(Problem.ofFile(file, e));
      }
    }
    return scanner.builder();
  }

  /** Its Scheme files, less hidden ones. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    collect(root, isGuix(), new HashSet<>(), files);
    return files;
  }

  private void collect(Path directory, boolean guix, Set<Path> seen, List<Path> files) {
    try (Stream<Path> children = Files.list(directory)) {
      for (Path child :
          seen.add(directory.toRealPath()) ? children.sorted().toList() : List.<Path>of()) {
        String name = child.getFileName().toString();
        String path = root.relativize(child).toString();
        boolean unwanted =
            name.startsWith(".")
                || (guix
                    && (NOT_PACKAGES_IN_GUIX.contains(path)
                        || (path.startsWith("gnu/") && !path.startsWith("gnu/packages"))
                        || path.matches("gnu/packages/(patches|aux-files)")));
        if (!unwanted && Files.isDirectory(child)) {
          collect(child, guix, seen, files);
        } else if (!unwanted && name.endsWith(".scm") && Files.isRegularFile(child)) {
          files.add(child);
        }
      }
    } catch (IOException e) {
      throw Problem.ofFile(directory, e).exception();
    }
  }
}
