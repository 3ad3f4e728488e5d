package guiximport.print;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the fields through which an origin edits its source. */
public final class SnippetWriter {
  private static final String UTILITIES = "guix build utils";

  private SnippetWriter() {}

  /** The source with one snippet for all that the amendments have, if it is an origin. */
  static Sexp added(Sexp source, List<Amendment> amendments) {
    List<Sexp> fields = fields(amendments);
    return fields.isEmpty() || !source.head().equals("origin")
        ? source
        : Sexp.list(Stream.concat(source.items().stream(), fields.stream()).toList());
  }

  /** The {@code modules} and {@code snippet} fields; none if no amendment has a snippet. */
  public static List<Sexp> fields(List<Amendment> amendments) {
    Set<Sexp> modules = new LinkedHashSet<>();
    List<Sexp> body = new ArrayList<>();
    for (Amendment amendment : amendments) {
      if (amendment.change() instanceof Change.Snippet snippet
          && !body.containsAll(snippet.statements())) {
        modules.addAll(modules(snippet));
        body.addAll(ArgumentWriter.commented(amendment, snippet.statements()));
      }
    }
    return body.isEmpty()
        ? List.of()
        : List.of(
            Sexp.call("modules", Sexp.quote(Sexp.list(List.copyOf(modules)))),
            Sexp.call("snippet", Sexp.gexp(Sexp.call("begin", body))));
  }

  public static List<Sexp> modules(Change.Snippet snippet) {
    return Stream.concat(Stream.of(UTILITIES), snippet.modules().stream())
        .map(Imports::name)
        .toList();
  }
}
