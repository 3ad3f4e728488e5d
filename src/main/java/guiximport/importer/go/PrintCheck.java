package guiximport.importer.go;

import guiximport.text.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the calls that vet's printf check rejects, where that does not depend on types. */
final class PrintCheck {
  private enum Kind {
    FORMAT,
    PLAIN,
    LINE
  }

  /** A function that prints its arguments from the position {@code first}. */
  private record Printer(Kind kind, int first) {}

  /** A verb in a string that is not a format, such as {@code %s}. */
  private static final Pattern STRAY_VERB =
      Pattern.compile("%(?!\\p{XDigit}{2})[+#-]?\\d{0,3}(?:\\.\\d{1,3})?[bcdefgopqstvxEFGTUX]");

  private static final Map<String, Printer> STANDARD = standard();

  /** Wrappers of wrappers are rarely deeper. */
  private static final int DEEPEST_WRAPPER = 4;

  /** The module's own printers: functions as IMPORT-PATH.NAME, and methods by their names. */
  private final Map<String, Printer> wrappers = new HashMap<>();

  /** Vet cannot tell what the method of an interface does. */
  private final Set<String> interfaces = new HashSet<>();

  private final String modulePath;

  PrintCheck(String modulePath, Map<String, GoFile> files) {
    this.modulePath = modulePath;
    files.values().forEach(file -> interfaces.addAll(file.code().interfaces()));
    for (int depth = 0; depth < DEEPEST_WRAPPER; depth++) {
      files.forEach(
          (path, file) ->
              file.code().routines().stream()
                  .filter(routine -> !routine.variadic().isEmpty())
                  .forEach(routine -> noteWrapper(path, file, routine)));
    }
  }

  private String inPackageOf(String path, String name) {
    return ModulePaths.join(modulePath, ModulePaths.parent(path)) + "." + name;
  }

  private void noteWrapper(String path, GoFile file, GoCode.Routine routine) {
    for (GoCode.Call call : routine.calls()) {
      printer(path, file, call)
          .filter(
              printer ->
                  printer.kind() == Kind.FORMAT
                      && call.spread().equals(routine.variadic())
                      && routine.parameters() > 1
                      && call.arguments().size() == printer.first() + 2
                      && call.literal(printer.first()).isEmpty())
          .ifPresent(
              printer ->
                  wrappers.putIfAbsent(
                      routine.method() ? routine.name() : inPackageOf(path, routine.name()),
                      new Printer(Kind.FORMAT, routine.parameters() - 2)));
    }
  }

  private Optional<Printer> printer(String path, GoFile file, GoCode.Call call) {
    String qualifier = call.qualifier();
    Optional<String> imported =
        file.imports().stream()
            .filter(name -> ModulePaths.baseName(name).equals(qualifier))
            .findFirst();
    if (qualifier.equals("testing")
        || imported.filter(name -> !ModulePaths.isRemote(name)).isPresent()) {
      return Optional.ofNullable(STANDARD.get(qualifier + "." + call.name()));
    }
    String key =
        qualifier.isEmpty()
            ? inPackageOf(path, call.name())
            : imported.map(name -> name + ".").orElse("") + call.name();
    // With more arguments, another module's function need not take its format first.
    return Optional.ofNullable(wrappers.get(key))
        .filter(printer -> !interfaces.contains(call.type()))
        .or(
            () ->
                imported
                    .filter(
                        name ->
                            !ModulePaths.contains(modulePath, name) && call.arguments().size() == 1)
                    .map(name -> STANDARD.get("*." + call.name())));
  }

  /** What is wrong with a call, given the constants of its package. */
  Optional<String> fault(String path, GoFile file, GoCode.Call call, Set<String> constants) {
    return printer(path, file, call)
        .filter(printer -> call.spread().isEmpty() && call.arguments().size() > printer.first())
        .flatMap(
            printer ->
                printer.kind() == Kind.FORMAT
                    ? inFormat(call, printer.first(), constants)
                    : inPlain(call, printer));
  }

  private static Optional<String> inFormat(GoCode.Call call, int index, Set<String> constants) {
    GoCode.Argument format = call.arguments().get(index);
    int given = call.arguments().size() - index - 1;
    if (!(format instanceof GoCode.Literal literal)) {
      boolean constant =
          format instanceof GoCode.Named named && constants.containsAll(named.names());
      return given == 0 && !constant
          ? Optional.of("a non-constant format string")
          : Optional.empty();
    }
    String callee = call.qualifier() + "." + call.name();
    FormatString parsed = FormatString.parse(literal.value());
    if (parsed.hasUnknownVerb()) {
      return Optional.of("an unknown verb in a format string");
    }
    if (parsed.verbs().contains("w")
        && STANDARD.containsKey(callee)
        && !callee.equals("fmt.Errorf")) {
      return Optional.of("%w outside fmt.Errorf");
    }
    return parsed.operands().orElse(given) == given
        ? Optional.empty()
        : Optional.of("a format string that does not fit its arguments");
  }

  private static Optional<String> inPlain(GoCode.Call call, Printer printer) {
    if (call.literal(printer.first()).filter(STRAY_VERB.asPredicate()).isPresent()) {
      return Optional.of("a formatting verb in a call of " + call.name());
    }
    return call.literal(call.arguments().size() - 1)
        .filter(last -> printer.kind() == Kind.LINE && last.endsWith("\n"))
        .map(last -> "a redundant newline in a call of " + call.name());
  }

  private static Map<String, Printer> standard() {
    Map<String, Printer> printers = new HashMap<>();
    for (Table.Row row : Table.rows(PrintCheck.class, "printers.tsv")) {
      Printer printer =
          new Printer(
              Kind.valueOf(row.cell(1).toUpperCase(Locale.ROOT)), Integer.parseInt(row.cell(2)));
      row.words(3).forEach(name -> printers.put(row.cell(0) + "." + name, printer));
    }
    return printers;
  }
}
