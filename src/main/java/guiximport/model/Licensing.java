package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A release's licences.
 *
 * @param licenses variables of {@code (guix licenses)} without a prefix, or calls of its
 *     procedures; none unless the verdict is that they are free
 * @param doubt a sentence on what we could not settle, quoting upstream, or ""
 * @param evidence what the licences were read from
 */
public record Licensing(Verdict verdict, List<Sexp> licenses, String doubt, String evidence) {
  public enum Verdict {
    FREE,
    NOT_FREE,
    UNKNOWN
  }

  public static Licensing free(Collection<Sexp> licenses, String evidence) {
    return new Licensing(Verdict.FREE, licenses.stream().distinct().toList(), "", evidence);
  }

  public static Licensing of(Collection<String> variables, String evidence) {
    return free(variables.stream().map(Sexp::symbol).toList(), evidence);
  }

  public static Licensing unknown(String doubt) {
    return new Licensing(Verdict.UNKNOWN, List.of(), doubt, "");
  }

  public static Licensing notFree(String doubt) {
    return new Licensing(Verdict.NOT_FREE, List.of(), doubt, "");
  }

  /**
   * The licences of all the parts, unless one is in doubt, which then decides. Empty if there is no
   * part.
   */
  public static Optional<Licensing> allOf(List<Licensing> parts, String evidence) {
    return parts.stream()
        .filter(part -> part.verdict != Verdict.FREE)
        .findFirst()
        .or(
            () ->
                parts.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                        free(
                            parts.stream().flatMap(part -> part.licenses.stream()).toList(),
                            evidence)));
  }

  public Licensing withDoubt(String other) {
    return new Licensing(verdict, licenses, other, evidence);
  }
}
