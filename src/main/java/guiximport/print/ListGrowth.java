package guiximport.print;

import guiximport.model.Change;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a change does to an argument that is a list. It is worked out once, for new definitions and
 * for users' files alike.
 *
 * @param appended the items that go at the end
 * @param skipAt the place of the pattern of Go's {@code -skip}, if that has to take more names, or
 *     else -1
 * @param skipped the names for that pattern
 */
public record ListGrowth(List<Sexp> appended, int skipAt, List<String> skipped) {
  private static final String SKIP = "-skip";
  private static final int SHORT_PATTERN = 44;

  /** Empty for a change that is not to a list. */
  public static Optional<ListGrowth> of(Change change, List<Sexp> present) {
    if (change instanceof Change.Items more) {
      return Optional.of(lacking(more.items(), present));
    }
    if (change instanceof Change.Entries more) {
      return Optional.of(lacking(more.items(), present));
    }
    if (change instanceof Change.TestFlags more) {
      return Optional.of(options(more.flags(), present));
    }
    if (change instanceof Change.SkippedTests tests) {
      return Optional.of(
          switch (tests.runner()) {
            case GO -> goSkip(tests.names(), present);
            case PYTEST ->
                options(tests.names().stream().map(name -> "--deselect=" + name).toList(), present);
            // What follows the two hyphens goes to the test program instead of Cargo.
            case CARGO ->
                options(
                    Stream.concat(
                            Stream.of("--"), tests.names().stream().map(name -> "--skip=" + name))
                        .toList(),
                    present);
          });
    }
    return Optional.empty();
  }

  public boolean isNothing() {
    return appended.isEmpty() && skipped.isEmpty();
  }

  private static ListGrowth appending(List<Sexp> items) {
    return new ListGrowth(items, -1, List.of());
  }

  /** The value of an argument that is new, and so holds only what is appended. */
  public Sexp whole(Change change) {
    return change instanceof Change.Entries
        ? Sexp.quote(Sexp.list(appended))
        : Sexp.gexp(Sexp.call("list", appended));
  }

  private static ListGrowth lacking(List<Sexp> items, List<Sexp> present) {
    return appending(items.stream().distinct().filter(item -> !present.contains(item)).toList());
  }

  private static ListGrowth options(List<String> flags, List<Sexp> present) {
    List<List<Sexp>> options = new ArrayList<>();
    for (String flag : flags) {
      if (options.isEmpty() || flag.startsWith("-")) {
        options.add(new ArrayList<>());
      }
      options.get(options.size() - 1).add(Sexp.text(flag));
    }
    return appending(
        options.stream()
            .distinct()
            .filter(option -> Collections.indexOfSubList(present, option) < 0)
            .flatMap(List::stream)
            .toList());
  }

  /** Go heeds only the last {@code -skip}, so there must be one. */
  private static ListGrowth goSkip(List<String> names, List<Sexp> present) {
    int at = -1;
    for (int i = 0; i < present.size(); i++) {
      if (present.get(i) instanceof Sexp.Text flag && flag.value().startsWith(SKIP + "=")) {
        at = i;
      } else if (i > 0 && present.get(i - 1).equals(Sexp.text(SKIP))) {
        at = i;
      }
    }
    if (at < 0) {
      return appending(
          names.isEmpty()
              ? List.of()
              : List.of(Sexp.text(SKIP), pattern(names.stream().distinct().toList())));
    }
    List<String> known = namesIn(present.get(at));
    return new ListGrowth(
        List.of(), at, names.stream().distinct().filter(name -> !known.contains(name)).toList());
  }

  private static List<String> namesIn(Sexp pattern) {
    List<String> names = new ArrayList<>();
    pattern.walk(
        part -> {
          if (part instanceof Sexp.Text text) {
            names.addAll(List.of(text.value().replace(SKIP + "=", "").split("\\|")));
          }
        });
    return names;
  }

  private static Sexp pattern(List<String> names) {
    String joined = String.join("|", names);
    return names.size() == 1 || joined.length() <= SHORT_PATTERN
        ? Sexp.text(joined)
        : Sexp.call(
            "string-join",
            Sexp.call("list", names.stream().map(Sexp::text).toList()),
            Sexp.text("|"));
  }

  /** Whether a pattern is written {@code (string-join (list ...) "|")}. */
  public static boolean isJoined(Sexp pattern) {
    return pattern.head().equals("string-join")
        && pattern.rest().size() == 2
        && pattern.rest().get(0).head().equals("list")
        && pattern.rest().get(1).equals(Sexp.text("|"));
  }

  /** The pattern at {@link #skipAt}, with the new names in it. */
  public Sexp widened(Sexp pattern) {
    String more = "|" + String.join("|", skipped);
    if (isJoined(pattern)) {
      return Sexp.call(
          "string-join",
          Sexp.list(
              Stream.concat(
                      pattern.rest().get(0).items().stream(), skipped.stream().map(Sexp::text))
                  .toList()),
          Sexp.text("|"));
    }
    if (pattern instanceof Sexp.Text text) {
      return text.value().startsWith(SKIP + "=")
          ? Sexp.text(text.value() + more)
          : pattern(List.of((text.value() + more).split("\\|", -1)));
    }
    return Sexp.call("string-append", pattern, Sexp.text(more));
  }
}
