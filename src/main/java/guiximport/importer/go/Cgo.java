package guiximport.importer.go;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the system libraries that the C code in Go files asks for. */
final class Cgo {
  /** The line {@code #include <zlib.h>}. */
  private static final Pattern INCLUDE =
      Pattern.compile("#\\s*+include\\s*+[<\"]([\\w./+-]++)[>\"]");

  /** The line {@code #ifdef __linux__}. */
  private static final Pattern ON_LINUX =
      Pattern.compile("#\\s*+if(?:def|\\s++defined)?[\\s(]++__linux(?:__)?\\)?");

  /** A line that opens or closes a condition, such as {@code #endif}. */
  private static final Pattern CONDITION = Pattern.compile("#\\s*+(if|el|endif)");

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

  /**
   * The headers that C code includes, less those under any condition but that of being on Linux.
   */
  static List<String> headers(List<String> lines) {
    List<String> headers = new ArrayList<>();
    int depth = 0;
    int certainDepth = 0;
    for (String line : lines.stream().map(String::strip).toList()) {
      Matcher condition = CONDITION.matcher(line);
      Matcher include = INCLUDE.matcher(line);
      if (condition.lookingAt() && condition.group(1).equals("if")) {
        certainDepth += certainDepth == depth && ON_LINUX.matcher(line).matches() ? 1 : 0;
        depth++;
      } else if (condition.lookingAt()) {
        certainDepth = Math.max(0, Math.min(certainDepth, depth - 1));
        depth = Math.max(0, depth - (condition.group(1).equals("endif") ? 1 : 0));
      } else if (depth == certainDepth && include.lookingAt()) {
        headers.add(include.group(1));
      }
    }
    return headers;
  }

  /** The library that has a header, unless the module has its own copy. */
  static Optional<Dependency> inputOfHeader(String header, ImportGraph.Use use, SourceTree tree) {
    return NativeLibraries.ofHeader(header, use.file() + " includes " + header)
        .filter(
            input -> tree.paths().stream().noneMatch(path -> ("/" + path).endsWith("/" + header)))
        .map(input -> input.withRole(use.role()));
  }
}
