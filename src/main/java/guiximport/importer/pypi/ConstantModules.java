package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.importer.pypi.Value.Entries;
import guiximport.importer.pypi.Value.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The constants of a project's modules, each read when a name first leads to it. */
final class ConstantModules {
  private static final List<String> ROOTS = List.of("", "src/", "lib/", "python/");

  /** A manifest takes its constants from nearby; these keep us out of the rest of the code. */
  private static final int MAX_MODULES = 12;

  private static final int MAX_LOOKUPS = 2000;
  private static final int MAX_DEPTH = 6;

  private final NamedFiles files;
  private final Map<String, Value> standard;
  private final Map<String, Constants> read = new HashMap<>();
  private int lookups;
  private int depth;

  ConstantModules(NamedFiles files, Python python) {
    this.files = files;
    Value version = Value.items(Stream.of(python.version().split("\\.")).map(Text::new));
    this.standard =
        Map.of(
            "sys",
                new Entries(
                    Map.of(
                        "version_info",
                        version,
                        "version",
                        new Text(python.version()),
                        "platform",
                        new Text("linux"))),
            "os", new Entries(Map.of("name", new Text("posix"))),
            "platform",
                new Entries(
                    Map.of(
                        "system",
                        new Text("Linux"),
                        "python_implementation",
                        new Text("CPython"))));
  }

  Constants of(String file) {
    Constants known = read.get(file);
    if (known != null) {
      return known;
    }
    // It is noted first, as modules import each other.
    Constants fresh = new Constants(this, file, null);
    read.put(file, fresh);
    return fresh.read(files.tree().text(file).orElse(""));
  }

  Value builtIn(String name) {
    return name.equals("__name__")
        ? new Text("__main__")
        : standard.getOrDefault(name, Value.unknown(name, Stream.of()));
  }

  /** What {@code import module} binds in a file. */
  Value namespace(String file, String module) {
    return fileOf(file, module).isPresent()
        ? new Value.Namespace(name -> member(file, module, name))
        : builtIn(module);
  }

  /** What {@code from module import name} binds in a file. */
  Value member(String file, String module, String name) {
    String inner = module + (module.endsWith(".") ? "" : ".") + name;
    Optional<String> path = fileOf(file, module);
    Value unknown = Value.unknown(inner, path.stream());
    if (path.isEmpty()) {
      return Operations.member(builtIn(module), name).orElse(unknown);
    }
    if (lookups++ > MAX_LOOKUPS || depth >= MAX_DEPTH || !mayRead(path.get())) {
      return unknown;
    }
    depth++;
    Value value = of(path.get()).get(name);
    depth--;
    if (!(value instanceof Value.Unknown computed)) {
      return value;
    }
    return fileOf(file, inner).isPresent()
        ? namespace(file, inner)
        : Value.unknown(inner, Stream.concat(computed.strings(), path.stream()));
  }

  Optional<Constants> namedBy(List<String> clues) {
    return files.spelledBy(clues, path -> path.endsWith(".py")).filter(this::mayRead).map(this::of);
  }

  /** The file of a module, which may be named from another file with leading dots. */
  Optional<String> fileOf(String file, String module) {
    int level = (int) module.chars().takeWhile(c -> c == '.').count();
    String stem = module.substring(level).replace('.', '/');
    return (level == 0
            ? ROOTS.stream()
            : Stream.of(Projects.directoryOf(file) + "../".repeat(level - 1)))
        .flatMap(root -> Stream.of(root + stem + "/__init__.py", root + stem + ".py"))
        .map(Projects::normalized)
        .filter(files.tree()::has)
        .findFirst();
  }

  private boolean mayRead(String path) {
    return read.size() < MAX_MODULES || read.containsKey(path);
  }
}
