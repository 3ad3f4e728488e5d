package guiximport.prose.judging;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What is noted of a text, each as a kind and a value: {@code word fast}, {@code length 4}. A sign
 * that {@code weights.tsv} lacks counts for nothing, so a new kind calls for new weights.
 */
public final class Signs {
  /** The kind of sign that each word is. */
  public static final String WORD = "word";

  /** The kind that the first word is besides, if it may be a verb. */
  static final String FIRST_WORD = "first-word";

  /** What every text has, and so carries the odds of a text of which nothing is known. */
  private static final String ANY = "any";

  private final Set<String> all = new LinkedHashSet<>(List.of(ANY));

  public Signs add(String kind, String value) {
    all.add(kind + " " + value);
    return this;
  }

  public Signs addIf(boolean holds, String fact) {
    return holds ? add("fact", fact) : this;
  }

  /** Counts beyond the most are all alike. */
  public Signs count(String kind, int count, int most) {
    return add(kind, String.valueOf(Math.min(count, most)));
  }

  /** These and some more, with neither changed. */
  public Signs and(Signs more) {
    Signs both = new Signs();
    both.all.addAll(all);
    both.all.addAll(more.all);
    return both;
  }

  public Set<String> all() {
    return Collections.unmodifiableSet(all);
  }
}
