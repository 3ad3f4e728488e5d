package guiximport.prose.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints {@code habits.tsv}, from package summaries on standard input, one to a line. */
public final class HabitCounter {
  private static final String HEADER =
      "# How the summaries of PyPI's and npm's packages write a word, or a pair, within a sentence.\n"
          + "# HabitCounter writes this file, which must stay sorted.";
  private static final Pattern CLAUSE_END = Pattern.compile("[.:!?;|]\\s|\\s[-–—]+\\s|[()\"]");
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z]{2,}[,.]?");

  /** So many words of substance in lower case show that a clause is no title. */
  private static final int PLAIN_WORDS = 2;

  private static final int LEAST_IN_LOWER_CASE = 10;
  private static final int LEAST_WITH_CAPITAL = 4;
  private static final double MOST_FOR_COMMON = 0.1;
  private static final double LEAST_FOR_NAME = 0.45;

  private record Count(int lower, int capital) {
    Count plus(Count other) {
      return new Count(lower + other.lower, capital + other.capital);
    }

    Optional<Habit> habit() {
      double share = capital / (double) (lower + capital);
      if (share < MOST_FOR_COMMON) {
        return Optional.of(Habit.COMMON).filter(habit -> lower >= LEAST_IN_LOWER_CASE);
      }
      return Optional.of(share < LEAST_FOR_NAME ? Habit.EITHER : Habit.NAME)
          .filter(habit -> capital >= LEAST_WITH_CAPITAL);
    }
  }

  private final Map<String, Count> counts = new HashMap<>();

  private HabitCounter() {}

  public static void main(String[] arguments) {
    System.out.println(HEADER);
    rows(new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().distinct())
        .forEach(System.out::println);
  }

  static List<String> rows(Stream<String> summaries) {
    HabitCounter counter = new HabitCounter();
    summaries.flatMap(CLAUSE_END::splitAsStream).forEach(counter::count);
    List<String> rows = new ArrayList<>();
    counter.counts.forEach(
        (key, count) ->
            count
                .habit()
                .filter(habit -> habit == Habit.NAME || !key.contains(" "))
                .ifPresent(habit -> rows.add(key + "\t" + habit)));
    return rows.stream().sorted().toList();
  }

  private void count(String clause) {
    // The first word has a capital in any case.
    List<String> tokens = Pattern.compile("\\s+").splitAsStream(clause.strip()).skip(1).toList();
    if (tokens.stream().filter(HabitCounter::isPlainWord).count() < PLAIN_WORDS) {
      return;
    }
    for (int i = 0; i < tokens.size(); i++) {
      count(
          i > 0 ? tokens.get(i - 1) : "",
          tokens.get(i),
          i + 1 < tokens.size() ? tokens.get(i + 1) : "");
    }
  }

  /** A capital beside another counts only for the pair, as the "Cloud" of "Google Cloud" does. */
  private void count(String before, String token, String next) {
    if (!TOKEN.matcher(token).matches() || isShouted(token)) {
      return;
    }
    String word = lower(token).replaceFirst("\\W$", "");
    boolean plain = token.equals(lower(token));
    boolean joined = before.matches("[A-Za-z]+");
    boolean inRun =
        (joined && isTitleCase(before)) || (word.length() == token.length() && isTitleCase(next));
    if (plain || !inRun) {
      add(word, plain);
    }
    if (joined && (plain || (isTitleCase(token) && Character.isUpperCase(before.charAt(0))))) {
      add(lower(before) + " " + word, plain);
    }
  }

  private void add(String key, boolean plain) {
    counts.merge(key, plain ? new Count(1, 0) : new Count(0, 1), Count::plus);
  }

  private static boolean isPlainWord(String token) {
    return token.matches("[a-z]+[,.]?") && !Phrase.of(token).first().isFunctionWord();
  }

  private static boolean isTitleCase(String token) {
    return token.matches("[A-Z][a-z]+\\W?");
  }

  /** "REST" says nothing of "rest", but "YAML" does of "yaml". */
  private static boolean isShouted(String token) {
    return token.matches("[A-Z]+s?\\W?") && Lexicon.isCommon(lower(token).replaceAll("\\W", ""));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
