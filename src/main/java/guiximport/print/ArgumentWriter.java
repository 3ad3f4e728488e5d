package guiximport.print;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Merges amendments into the keywords and values of a definition's {@code arguments}. */
public final class ArgumentWriter {
  private final Map<String, Sexp> values = new LinkedHashMap<>();
  private final Map<String, Set<String>> comments = new HashMap<>();

  private ArgumentWriter() {}

  /** Keywords stand in the order in which they were first amended, and the phases last. */
  static List<Sexp> of(List<Amendment> amendments) {
    ArgumentWriter writer = new ArgumentWriter();
    amendments.forEach(writer::apply);
    List<Sexp> clauses = PhaseWriter.clauses(amendments);
    if (!clauses.isEmpty()) {
      writer.values.put("phases", PhaseWriter.modified(clauses));
    }
    List<Sexp> items = new ArrayList<>();
    writer.values.forEach(
        (keyword, value) -> {
          writer
              .comments
              .getOrDefault(keyword, Set.of())
              .forEach(text -> items.add(Sexp.comment(text)));
          items.addAll(List.of(Sexp.keyword(keyword), value));
        });
    return items;
  }

  /** Some code below the amendment's comment, if it has one. */
  public static List<Sexp> commented(Amendment amendment, List<Sexp> code) {
    return amendment.comment().isEmpty()
        ? code
        : Stream.concat(Stream.of(Sexp.comment(amendment.comment())), code.stream()).toList();
  }

  private void apply(Amendment amendment) {
    Change change = amendment.change();
    String keyword = change.subject();
    if (change instanceof Change.Argument argument) {
      values.put(keyword, argument.value());
      comment(keyword, amendment);
      return;
    }
    if (change instanceof Change.Unset) {
      values.remove(keyword);
      comments.remove(keyword);
      return;
    }
    if (change instanceof Change.Entries entries) {
      List<Sexp> present =
          Stream.ofNullable(values.get(keyword))
              .flatMap(quoted -> quoted.rest().stream())
              .flatMap(list -> list.items().stream())
              .toList();
      values.put(
          keyword,
          Sexp.quote(
              Sexp.list(
                  Stream.concat(present.stream(), entries.items().stream()).distinct().toList())));
      comment(keyword, amendment);
      return;
    }
    Sexp value = values.getOrDefault(keyword, Sexp.stagedList(List.of()));
    Sexp code = value.head().equals("gexp") ? value.rest().get(0) : value;
    // A list that is built otherwise, as on top of a default, becomes the tail of a cons*.
    String head = code.head().equals("list") ? "list" : "cons*";
    List<Sexp> items =
        new ArrayList<>(
            Set.of("list", "cons", "cons*").contains(code.head()) ? code.rest() : List.of(code));
    ListGrowth.of(change, items)
        .filter(growth -> !growth.isNothing())
        .ifPresent(
            growth -> {
              if (growth.skipAt() >= 0) {
                items.set(growth.skipAt(), growth.widened(items.get(growth.skipAt())));
              }
              items.addAll(items.size() - (head.equals("list") ? 0 : 1), growth.appended());
              values.put(keyword, Sexp.gexp(Sexp.call(head, items)));
              comment(keyword, amendment);
            });
  }

  private void comment(String keyword, Amendment amendment) {
    if (!amendment.comment().isEmpty()) {
      comments.computeIfAbsent(keyword, unused -> new LinkedHashSet<>()).add(amendment.comment());
    }
  }
}
