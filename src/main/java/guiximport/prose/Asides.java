package guiximport.prose;

import guiximport.text.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the sentences that do not belong in a description, by the kinds in {@code asides.tsv}. */
final class Asides {
  private static final List<Pattern> KINDS =
      Table.rows(Asides.class, "asides.tsv").stream()
          .map(row -> Pattern.compile(row.cell(1), Pattern.CASE_INSENSITIVE))
          .toList();

  /** A sentence that is there for the address at its end, such as "Home: https://example.org". */
  private static final Pattern FOR_ITS_ADDRESS =
      Pattern.compile("(?:^|[:-] |\\b(?:at|here|on|see|from|in) )<?https?://\\S*+$");

  private Asides() {}

  /**
   * What the summary speaks of too, as one of licences does of copyright, is the package's subject
   * and no aside.
   */
  static boolean isAside(String sentence, String summary) {
    String topic = summary.toLowerCase(Locale.ROOT);
    return sentence.endsWith("?")
        || FOR_ITS_ADDRESS.matcher(sentence).find()
        || KINDS.stream()
            .flatMap(kind -> kind.matcher(sentence).results())
            .anyMatch(cue -> !topic.contains(cue.group().toLowerCase(Locale.ROOT)));
  }

  /** Whether a sentence leads to a list or an example, which we do not have. */
  static boolean isUnfinished(String sentence) {
    List<Word> words = Word.in(sentence);
    return words.isEmpty()
        || sentence.endsWith(":")
        || sentence.endsWith(",")
        || !Sentences.isBalanced(sentence)
        || Sentences.count(sentence, '"') % 2 != 0
        || (!sentence.endsWith(".") && words.get(words.size() - 1).isFunctionWord());
  }

  /** Whether a sentence leans on the one before it: "However, ...", "These are ...". */
  static boolean leansBack(String sentence) {
    List<Word> words = Word.in(sentence);
    return !words.isEmpty()
        && (words.get(0).canBe(WordClass.CONNECTIVE, WordClass.CONJUNCTION)
            || sentence.startsWith("In other words")
            || words.get(0).is("these", "those", "they", "such", "that", "both", "each", "so")
            || IntStream.range(2, words.size())
                .anyMatch(i -> pointsBack(words.get(i - 1), words.get(i)))
            || words.stream()
                .limit(4)
                .anyMatch(
                    word ->
                        word.is("also", "additionally", "addition", "contrast", "instead", "too")));
  }

  /** "This problem", or a bare "this": "extends this, and", "makes this work". */
  private static boolean pointsBack(Word word, Word next) {
    return word.is("this", "these")
        && (word.pause()
            || next.has(Lexicon.Role.TOPIC)
            || next.canBe(WordClass.PREPOSITION, WordClass.CONJUNCTION)
            || !(next.canBeNoun()
                || next.canBe(WordClass.ADJECTIVE, WordClass.AUXILIARY, WordClass.VERB_S)));
  }
}
