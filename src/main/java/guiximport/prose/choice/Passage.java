package guiximport.prose.choice;

import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Subject;
import guiximport.prose.markup.Block;
import guiximport.prose.markup.Tidying;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A paragraph of upstream's, as sentences.
 *
 * @param headed whether a heading parts it from the one before
 */
public record Passage(List<String> sentences, Section section, boolean headed) {
  private static final int MAX_PASSAGES = 12;

  /** What is longer is a list or a table, and costly to parse. */
  private static final int LONGEST_SENTENCE = 1200;

  /** "Table of contents" is none. */
  private static final int LEAST_SPACES_IN_SUBTITLE = 3;

  /** A heading under which a project introduces itself. */
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)\\W*(about|(\\w+ )?overview|introduction|intro|description|summary|what|purpose|goals?|abstract|commentary)\\b");

  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)\\W*(notice|note|warning|attention|important|deprecat\\w+|unmaintained|archived)\\b");

  /** A field of a header, such as {@code Author: }. */
  private static final Pattern FIELD = Pattern.compile("(?<!\\S)[A-Z][\\w-]*: ");

  public static List<Passage> ofSummary(String summary) {
    // With a full stop, it is not taken to lead to a list.
    List<String> sentences = sentencesOf(summary.matches(".*\\w") ? summary + "." : summary);
    return List.of(new Passage(sentences, Section.SUMMARY, false));
  }

  public static List<Passage> ofDescription(List<Block> blocks, String summary) {
    List<Passage> passages = new ArrayList<>();
    boolean headed = false;
    for (Block block : blocks) {
      List<String> sentences = sentencesOf(withTitleEnded(Tidying.tidy(block.text()), summary));
      if (!block.heading() && !sentences.isEmpty() && passages.size() < MAX_PASSAGES) {
        passages.add(new Passage(sentences, Section.DESCRIPTION, headed));
      }
      headed = block.heading();
    }
    return passages;
  }

  /** Some descriptions open with the summary as a title, which has no full stop. */
  private static String withTitleEnded(String text, String summary) {
    String rest = text.substring(Math.min(text.length(), summary.length()));
    boolean titled =
        summary.contains(" ")
            && text.regionMatches(true, 0, summary, 0, summary.length())
            && Stream.of(" The ", " This ", " It ").anyMatch(rest::startsWith);
    return titled ? Sentences.unpunctuated(text.substring(0, summary.length())) + "." + rest : text;
  }

  /** The first paragraphs of a README or manual. */
  public static List<Passage> ofDocument(List<Block> blocks, Subject subject) {
    List<Passage> passages = new ArrayList<>();
    List<Passage> titles = new ArrayList<>();
    Section section = Section.INTRODUCTION;
    boolean titled = false;
    boolean headed = false;
    for (Block block : blocks) {
      String text = Tidying.tidy(block.text());
      if (block.heading()) {
        boolean first = !titled || Sentences.count(text, ' ') >= LEAST_SPACES_IN_SUBTITLE;
        boolean title =
            (first && passages.isEmpty() && !NOTICE.matcher(text).lookingAt())
                || subject.isName(text);
        section =
            ABOUT.matcher(text).lookingAt()
                ? Section.ANNOUNCED
                : title ? Section.INTRODUCTION : Section.OTHER;
        titled = true;
        headed = true;
        if (title && isProse(text) && !subject.isName(text)) {
          titles.add(new Passage(List.of(text), Section.TITLE, true));
        }
      } else if (isProse(text) && passages.size() < MAX_PASSAGES) {
        passages.add(new Passage(sentencesOf(text), section, headed));
        headed = false;
      }
    }
    return Stream.concat(passages.stream(), titles.stream())
        .filter(passage -> !passage.sentences.isEmpty())
        .toList();
  }

  private static List<String> sentencesOf(String text) {
    return Sentences.of(text).stream()
        .takeWhile(sentence -> sentence.length() <= LONGEST_SENTENCE)
        .toList();
  }

  private static boolean isProse(String text) {
    String outsideCode = Sentences.withoutCode(text);
    long letters = outsideCode.chars().filter(c -> Character.isLetter(c) || c == ' ').count();
    return Sentences.count(outsideCode, ' ') >= 2
        && letters * 10 >= outsideCode.length() * 8L
        && Sentences.count(outsideCode, '|') < 2
        && !text.startsWith("[!")
        && !text.startsWith("..")
        && FIELD.matcher(text).results().count() < 3;
  }
}
