package guiximport.importer.go;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Dependency;
import guiximport.model.Role;
import java.util.List;
import java.util.stream.Stream;

/** Finds the system libraries that {@code #cgo} lines ask for. */
final class Cgo {
  private Cgo() {}

  /** The line is {@code [CONSTRAINT] VERB: ARGUMENTS}. */
  static List<Dependency> inputs(String line, ImportGraph.Use use) {
    int colon = line.indexOf(':');
    String head = line.substring(0, Math.max(0, colon)).strip().replace('\t', ' ');
    int verb = head.lastIndexOf(' ') + 1;
    if (verb > 0
        && !BuildConstraints.allow(
            "", BuildConstraints.ofOldLines(List.of(head.substring(0, verb))))) {
      return List.of();
    }
    Stream<String> arguments = Stream.of(line.substring(colon + 1).strip().split("\\s+"));
    Stream<String> names =
        switch (head.substring(verb)) {
          case "pkg-config" -> Stream.concat(Stream.of("pkg-config"), arguments);
          case "LDFLAGS" ->
              arguments.filter(flag -> flag.startsWith("-l")).map(flag -> flag.substring(2));
          default -> Stream.empty();
        };
    // Go libraries are installed as source, so whoever uses one links its C libraries too.
    return names
        .flatMap(name -> NativeLibraries.find(name, "#cgo in " + use.file()).stream())
        .map(
            input ->
                input.role() == Role.LINK || use.role().isTest()
                    ? input.withRole(use.role())
                    : input)
        .toList();
  }
}
