package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.pypi.Value.Entries;
import guiximport.importer.pypi.Value.Items;
import guiximport.importer.pypi.Value.Text;
import guiximport.importer.pypi.Value.Unknown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the assignments of one Python file, or of one function in it. Nothing is executed. */
final class Constants {
  /** A statement such as {@code needs += more} or {@code extras["fast"].append("cog")}. */
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?s)(\\w++)(?:\\[([^\\]]++)])?(?:(?:: ?[^=]{1,80}?)? ?([+|]?=)(?!=)(.*)|\\.(append|add|extend|update|insert|remove|pop|setdefault)(\\(.*\\)))");

  /** The head of a block, such as {@code elif old:}, with any statement on the same line. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?s)(if|elif|else|try|except|finally|with|for|while|def|class)\\b ?(?:(.*):|([^:]*+): ?(.+))");

  /** What a head binds, as in {@code open(name) as file} or {@code line in file}. */
  private static final Pattern BINDING =
      Pattern.compile("(?s)(?<left>.+?) (?<word>as|in) (?<right>.+)");

  /** A statement such as {@code from .about import NAME as name} or {@code import gear}. */
  private static final Pattern IMPORT =
      Pattern.compile("(?:from ([\\w.]++) )?import ?\\(?([^()]++)\\)?");

  /** The name of a function such as {@code setup} or {@code _setup}. */
  private static final Pattern SETUP = Pattern.compile("(?:\\w*_)?setup");

  private static final Unknown NO_DOUBT = Value.unknown("", Stream.of());
  private static final String RESULT = "return";
  private static final int MAX_NESTING = 30;

  private final ConstantModules modules;
  private final String file;
  private final @Nullable Constants outer;
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, Supplier<Value>> imported = new HashMap<>();
  private final List<String> importedWhole = new ArrayList<>();
  private final List<Entries> setups;

  Constants(ConstantModules modules, String file, @Nullable Constants outer) {
    this.modules = modules;
    this.file = file;
    this.outer = outer;
    this.setups = outer == null ? new ArrayList<>() : outer.setups;
  }

  Constants read(String text) {
    block(LogicalLines.withLongStrings(text), NO_DOUBT, 0);
    return this;
  }

  Value get(String name) {
    Value own = values.get(name);
    if (own != null) {
      return own;
    }
    Supplier<Value> foreign = imported.get(name);
    if (foreign != null) {
      return foreign.get();
    }
    return importedWhole.stream()
        .map(module -> modules.member(file, module, name))
        .filter(Value::isKnown)
        .findFirst()
        .orElseGet(() -> outer != null ? outer.get(name) : modules.builtIn(name));
  }

  /** The keyword arguments of {@code setup}, if that is called. */
  Optional<Entries> setup() {
    return setups.stream().max(Comparator.comparing(call -> call.entries().size()));
  }

  /** {@code doubt} is the condition that we could not decide, if any. */
  private void block(List<LogicalLines.Line> lines, Unknown doubt, int depth) {
    boolean taken = false;
    Unknown undecided = doubt;
    for (int at = 0; at < lines.size() && depth < MAX_NESTING; ) {
      LogicalLines.Line line = lines.get(at++);
      Matcher head = HEAD.matcher(line.code());
      if (!head.matches()) {
        statement(line.code(), doubt);
        continue;
      }
      int first = at;
      while (at < lines.size() && lines.get(at).indent() > line.indent()) {
        at++;
      }
      List<LogicalLines.Line> body =
          head.group(4) == null
              ? lines.subList(first, at)
              : List.of(new LogicalLines.Line(0, head.group(4), ""));
      String keyword = head.group(1);
      String subject = requireNonNullElse(head.group(2), head.group(3));
      if (!keyword.startsWith("el")) {
        taken = false;
        undecided = doubt;
      }
      if (keyword.endsWith("if") || keyword.equals("else")) {
        Value condition = keyword.equals("else") ? new Value.Truth(true) : evaluate(subject);
        Optional<Boolean> holds = condition.truth();
        if (!taken && holds.orElse(true)) {
          undecided = holds.isEmpty() ? Value.unknown(subject, condition.strings()) : undecided;
          block(body, undecided, depth + 1);
          taken = holds.isPresent();
        }
      } else if (keyword.equals("def")) {
        define(subject, body, depth);
      } else if (!keyword.equals("except") && !keyword.equals("class")) {
        bind(subject);
        block(body, doubt, depth + 1);
      }
    }
  }

  private void define(String signature, List<LogicalLines.Line> body, int depth) {
    Constants local = new Constants(modules, file, this);
    String[] words = signature.split("\\W+");
    Stream.of(words).forEach(word -> local.values.put(word, Value.unknown(word, Stream.of())));
    local.block(body, NO_DOUBT, depth + 1);
    Value result = local.get(RESULT);
    Stream<String> literals =
        Stream.concat(Stream.of(signature), body.stream().map(LogicalLines.Line::code))
            .flatMap(code -> Script.literalsIn(code).stream());
    boolean literal = result.isKnown() || (signature.contains("()") && result instanceof Items);
    if (words.length > 0) {
      values.put(
          words[0],
          literal ? result : Value.unknown(signature, Stream.concat(result.strings(), literals)));
    }
  }

  private void bind(String head) {
    Matcher binding = BINDING.matcher(head);
    if (binding.matches()) {
      boolean named = binding.group("word").equals("as");
      String source = binding.group(named ? "left" : "right");
      values.put(
          binding.group(named ? "right" : "left"),
          Value.unknown(source, evaluate(source).strings()));
    }
  }

  private void statement(String code, Unknown doubt) {
    Matcher change = CHANGE.matcher(code);
    Matcher imports = IMPORT.matcher(code);
    if (change.matches()) {
      change(change, doubt);
    } else if (imports.matches()) {
      importNames(imports.group(1), imports.group(2));
    } else if (code.startsWith("return ")) {
      Value result = evaluate(code.substring(RESULT.length()));
      values.putIfAbsent(
          RESULT, doubt.equals(NO_DOUBT) ? result : Value.unknown(code, result.strings()));
    } else if (code.startsWith("exec")) {
      include(code);
    } else {
      evaluate(code);
    }
  }

  private void change(Matcher change, Unknown doubt) {
    String name = change.group(1);
    String operator = requireNonNullElse(change.group(3), change.group(5));
    String code = requireNonNullElse(change.group(4), change.group(6));
    Value operand = evaluate(operator.equals("update") ? "dict" + code : code);
    Value whole = get(name);
    Edit edit = new Edit(operator, operand, change.group(), doubt);
    if (change.group(2) == null) {
      values.put(name, edit.of(whole));
    } else if (whole instanceof Entries table) {
      String key = evaluate(change.group(2)) instanceof Text text ? text.text() : Entries.REST;
      Value old = table.entries().getOrDefault(key, Value.unknown(name, Stream.of()));
      values.put(name, table.with(Map.of(key, edit.of(old))));
    }
  }

  private record Edit(String operator, Value operand, String code, Unknown doubt) {
    /** Under a doubtful condition, a list stays as it was, and notes what may be missing. */
    Value of(Value old) {
      boolean certain = doubt.equals(NO_DOUBT);
      Unknown lost = Value.unknown(certain ? code : code + " if " + doubt.code(), Stream.of());
      if (old instanceof Entries table && !operator.equals("=")) {
        Map<String, Value> more = new LinkedHashMap<>();
        (operand instanceof Entries given ? given.entries() : Map.of(Entries.REST, lost))
            .forEach(
                (key, value) ->
                    more.put(
                        key,
                        new Edit("=", value, code, doubt)
                            .of(table.entries().getOrDefault(key, lost))));
        return table.with(more);
      }
      // A condition on the very file that is read only sifts its lines, or asks if it is there.
      boolean sifts =
          operand instanceof Unknown && operand.strings().anyMatch(doubt.clues()::contains);
      if (!certain && !sifts) {
        if (old instanceof Items) {
          return Value.items(Stream.of(old, lost));
        }
        return old.isKnown()
            ? old
            : operand instanceof Items || old.strings().findAny().isPresent() ? lost : operand;
      }
      return switch (operator) {
        case "=" -> operand;
        case "append", "add", "extend" -> Value.items(Stream.of(old, operand));
        case "insert" ->
            Value.items(Stream.concat(Stream.of(old), operand.members().stream().skip(1)));
        case "+=" -> Operations.binary(old, "+", operand).orElse(lost);
        case "remove" ->
            operand.isKnown()
                ? Value.items(old.members().stream().filter(item -> !item.equals(operand)))
                : Value.items(Stream.of(old, lost));
        default -> lost;
      };
    }
  }

  private void importNames(@Nullable String from, String list) {
    for (String item : list.split(",")) {
      String[] words = item.strip().split(" as ", 2);
      String module = words.length == 2 ? words[0] : words[0].split("\\.", 2)[0];
      String name = words.length == 2 ? words[1] : module;
      values.remove(name);
      if (from != null && name.equals("*")) {
        importedWhole.add(from);
      } else {
        imported.put(
            name,
            () ->
                from == null
                    ? modules.namespace(file, module)
                    : modules.member(file, from, module));
      }
    }
  }

  /**
   * Scripts take constants from a module that they cannot import with {@code exec(text, about)}.
   */
  private void include(String code) {
    Optional<Constants> other = modules.namedBy(evaluate(code).strings().toList());
    String target = code.substring(code.lastIndexOf(',') + 1).replace(")", "").strip();
    other.ifPresent(
        module -> {
          if (values.get(target) instanceof Entries) {
            values.put(target, new Value.Namespace(module::get));
          } else {
            values.putAll(module.values);
          }
        });
  }

  private Value evaluate(String code) {
    return Expression.evaluate(
        code,
        this::get,
        (function, keywords) -> {
          if (SETUP.matcher(function).matches()) {
            setups.add(keywords);
          }
        });
  }
}
