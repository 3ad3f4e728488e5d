package guiximport.prose;

import guiximport.text.Lazy;
import guiximport.text.Patterns;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a synopsis of a sentence: what the package is or does, without its name, an article or a
 * final period, in 79 characters.
 *
 * @param doubt why it should be rewritten, or ""
 */
record Synopsis(String text, String doubt) {
  private static final int LIMIT = 79;
  private static final String NO_SENTENCE = "upstream has no sentence that makes a synopsis";
  private static final Lazy<List<Table.Row>> ABRIDGEMENTS =
      new Lazy<>(() -> Table.rows(Synopsis.class, "abridgements.tsv"));
  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  private static final Pattern ACRONYM = Pattern.compile("[A-Z][A-Z\\d]+\\b");

  static Synopsis of(Sentence sentence, String packageName) {
    String gist = Sentences.unpunctuated(Praise.removedFrom(Gist.of(sentence)));
    String bare = withoutArticles(gist);
    Optional<String> shortened = shortened(bare);
    String plain = shortened.orElseGet(() -> chopped(bare));
    String text = Sentences.unpunctuated(Texinfo.of(withoutName(plain, packageName)));
    if (text.length() > LIMIT || text.isEmpty()) {
      return new Synopsis("", NO_SENTENCE);
    }
    boolean sound =
        shortened.isPresent() && Gist.isOne(sentence, Phrase.of(withoutName(bare, packageName)));
    return new Synopsis(text, sound ? Flaw.in(plain).map(Flaw::doubt).orElse("") : NO_SENTENCE);
  }

  /** Says the same in fewer words, and only then less. Empty if there is no joint to cut at. */
  private static Optional<String> shortened(String gist) {
    if (fits(gist)) {
      return Optional.of(gist);
    }
    String text = gist;
    for (Table.Row row : ABRIDGEMENTS.get()) {
      text = fits(text) ? text : Patterns.of(row.cell(0)).matcher(text).replaceAll(row.cell(1));
    }
    String abridged = text;
    return Optional.of(abridged)
        .filter(Synopsis::fits)
        .or(() -> Cuts.best(abridged, Synopsis::fits))
        .or(() -> Cuts.withoutFirstAdjective(abridged).flatMap(Synopsis::shortened))
        .or(
            () ->
                Gist.ofClause(abridged)
                    .map(Synopsis::withoutArticles)
                    .flatMap(Synopsis::shortened));
  }

  private static String withoutArticles(String text) {
    return LEADING_ARTICLES.matcher(text).replaceFirst("");
  }

  /** Dropping an article may uncover the name, and the other way round. */
  private static String withoutName(String phrase, String packageName) {
    String text = Casing.capitalized(phrase, word -> false);
    String first = text.substring(0, Math.max(0, text.indexOf(' ')));
    boolean isName = first.equalsIgnoreCase(packageName) && !ACRONYM.matcher(first).lookingAt();
    return isName || first.equalsIgnoreCase("a") || first.equalsIgnoreCase("an")
        ? withoutName(text.substring(first.length()).stripLeading(), packageName)
        : text;
  }

  private static boolean fits(String text) {
    return Texinfo.of(Casing.capitalized(text, word -> false)).length() <= LIMIT;
  }

  /** As many words as fit. */
  private static String chopped(String text) {
    return Phrase.of(text).words().stream()
        .filter(word -> word.end() <= LIMIT && !word.isFunctionWord())
        .map(word -> text.substring(0, word.end()))
        .filter(head -> fits(head) && Sentences.isBalanced(head))
        .reduce((shorter, longer) -> longer)
        .orElse("");
  }
}
