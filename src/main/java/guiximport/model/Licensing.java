package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.Collection;
import java.util.List;

/**
 * A release's licences.
 *
 * @param licenses variables of {@code (guix licenses)} without a prefix, or calls of its
 *     procedures; none if the licence is unknown or not free
 * @param doubt a sentence on what we could not settle, quoting upstream, or ""
 * @param evidence what the licences were read from
 */
public record Licensing(List<Sexp> licenses, String doubt, String evidence) {
  public static Licensing of(Collection<String> variables, String evidence) {
    return new Licensing(variables.stream().distinct().map(Sexp::symbol).toList(), "", evidence);
  }

  public static Licensing unknown(String doubt) {
    return new Licensing(List.of(), doubt, "");
  }

  public Licensing withDoubt(String other) {
    return new Licensing(licenses, other, evidence);
  }
}
