package guiximport.prose;

import guiximport.text.Lazy;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes a synopsis of a sentence: what the package is or does, without its name, an article or a
 * final period, in 79 characters.
 */
record Synopsis(String text, boolean sound) {
  private static final int LIMIT = 79;
  private static final Lazy<List<Table.Row>> ABRIDGEMENTS =
      new Lazy<>(() -> Table.rows(Synopsis.class, "abridgements.tsv"));

  /** What only leads up to the verb that matters: "allows you to", "aims to". */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "(?i)^(?:(?:allows?|lets?|enables?|helps?) (?:you|users|one|developers) (?:to )?|(?:makes it \\w+|can be used|is (?:used|designed|meant|intended)|aims|tries|attempts|helps|allows|seeks|strives) to )(?=\\w)");

  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  /**
   * {@code sound} is false if the sentence does not say what the package is, or could not be cut at
   * a joint.
   */
  static Synopsis of(String sentence, Subject subject, String packageName) {
    Optional<Subject.Lead> lead = subject.lead(sentence);
    String text = Sentences.unpunctuated(Articles.withoutPraise(predicate(sentence, lead)));
    boolean sound =
        Word.in(text).stream()
            .findFirst()
            .filter(
                first ->
                    first.canBe(WordClass.AUXILIARY, WordClass.CONNECTIVE, WordClass.CONJUNCTION))
            .isEmpty();
    text = LEADING_ARTICLES.matcher(text).replaceFirst("");
    for (Table.Row row : fits(text) ? List.<Table.Row>of() : ABRIDGEMENTS.get()) {
      text = fits(text) ? text : text.replaceAll(row.cell(0), row.cell(1));
    }
    if (!fits(text)) {
      Optional<String> cut = Cuts.best(text, Synopsis::fits);
      sound &= cut.isPresent();
      text = cut.orElse(chopped(text));
    }
    String synopsis = Sentences.unpunctuated(Texinfo.of(withoutName(text, packageName)));
    return new Synopsis(synopsis.length() <= LIMIT ? synopsis : "", sound);
  }

  Synopsis unless(boolean flawed) {
    return new Synopsis(text, sound && !flawed);
  }

  /** What the sentence says of the package, as a noun phrase or a command. */
  private static String predicate(String sentence, Optional<Subject.Lead> lead) {
    Word verb = lead.map(Subject.Lead::verb).orElse(null);
    String said =
        sentence.substring(verb != null ? verb.start() : lead.map(Subject.Lead::rest).orElse(0));
    Matcher preamble = PREAMBLE.matcher(said);
    String text = preamble.lookingAt() ? said.substring(preamble.end()) : said;
    List<Word> words = Word.in(text);
    if (words.size() < 2) {
      return text;
    }
    Word first = words.get(0);
    // "Implements TOML" says more than "TOML" does, but "provides a parser" no more than "a
    // parser".
    boolean defining =
        first.has(Lexicon.Role.DEFINING) || (first.is("be", "provide") && !text.equals(said));
    if (defining
        && (!first.is("implements", "defines", "exports", "includes")
            || words.get(1).is("a", "an")
            || (words.size() > 4
                && !words.get(1).is("the")
                && Shape.of(words.subList(1, words.size())) == Shape.NOUN_PHRASE))
        && (verb != null || words.get(1).is("a", "an"))) {
      return text.substring(first.end()).stripLeading();
    }
    return verb != null || Shape.of(words) == Shape.PREDICATE ? imperative(text, words) : text;
  }

  /**
   * "Parses and prints files" becomes "Parse and print files". With further verbs that might have
   * to follow, it stays as it is.
   */
  private static String imperative(String text, List<Word> words) {
    int verbs = 0;
    while (verbs < words.size()
        && (words.get(verbs).canBe(WordClass.VERB_S)
            ? verbs == 0
                || words.get(verbs - 1).pause()
                || words.get(verbs - 1).canBe(WordClass.CONJUNCTION)
            : verbs > 0 && words.get(verbs).canBe(WordClass.CONJUNCTION))) {
      verbs++;
    }
    boolean more =
        IntStream.range(Math.max(1, verbs), words.size())
            .anyMatch(
                i ->
                    words.get(i).canBe(WordClass.VERB_S, WordClass.AUXILIARY)
                        && (words.get(i - 1).pause()
                            || words.get(i - 1).canBe(WordClass.CONJUNCTION)));
    StringBuilder plain = new StringBuilder(text);
    for (int i = more ? -1 : verbs - 1; i >= 0; i--) {
      plain.replace(words.get(i).start(), words.get(i).end(), Lexicon.stemOf(words.get(i).lower()));
    }
    return plain.toString();
  }

  /** Dropping an article may uncover the name, and the other way round. */
  private static String withoutName(String phrase, String packageName) {
    Pattern lead =
        Pattern.compile(
            "(?![A-Z][A-Z\\d]+\\b)(?i:" + Pattern.quote(packageName) + ") +|(?i:an?) +");
    String text = Casing.capitalized(phrase, word -> false);
    Matcher start = lead.matcher(text);
    return start.lookingAt() ? withoutName(text.substring(start.end()), packageName) : text;
  }

  private static boolean fits(String text) {
    return Texinfo.of(Casing.capitalized(text, word -> false)).length() <= LIMIT;
  }

  /** As many words as fit. */
  private static String chopped(String text) {
    return Word.in(text).stream()
        .filter(word -> word.end() <= LIMIT && !word.isFunctionWord())
        .map(word -> text.substring(0, word.end()))
        .filter(head -> fits(head) && Sentences.isBalanced(head))
        .reduce((shorter, longer) -> longer)
        .orElse("");
  }
}
