package guiximport.prose;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the paragraphs of a README that say what the package is. */
final class Introduction {
  private static final int ENOUGH = 140;
  private static final int MAX_PARAGRAPHS = 8;
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)\\W*(about|overview|introduction|intro|description|summary|what|why|motivation|purpose|rationale|synopsis|abstract|background|commentary)\\b");
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?i)\\b(install\\w*|usage|using|examples?|getting started|quick ?start|requirements|dependencies|licen[cs]\\w+|contribut\\w+|change ?log|changes|news|documentation|docs|sponsors?|donat\\w+|support|authors?|credits|development|testing|building|api|configuration|status|versions?|history|links|security|download|setup|releases?|compatibility|warning|notice|copyright|issues|bugs|patches|community)\\b");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)^\\W*(note|warning|important|caution|attention|notice|tip|news|update|deprecated|copyright|author|version|licen[cs]e|documentation|docs|source( code)?|home ?page|website|see|please|visit|check out|read|thanks|thank you|welcome|install|to install|for (more|full|details|example)|if you (like|find|want to (help|contribute)|have|are looking)|here|e\\.g|example|usage|with this|for enterprise|this (file|software|archive|program) (is|contains)|use of this|adapted from|legally|feel free|after install\\w+|how to|sponsor\\w*)\\b(?! (and|or|files?|control|parsing)\\b)"
              + "|\\b(pip3? install|go get|gem install|npm install|cargo add|is (currently )?(tested|maintained|licensed|released|distributed|hosted)|licen[cs]ed under|(is|as) free software|public domain|warrant(y|ies)|can (also )?be installed|(has|have) (been )?(renamed|moved)|report (bugs|issues)|send me|(patches|comments|feedback|suggestions) (is|are) (\\w+ )?welcome|automatically (published|generated|synced)|contributions|read-only (for|mirror)|released under|(documentation|docs) (is|are|can|at)|can be found|pull requests?|issue tracker|mailing list|stars?|tidelift|subscription|i'm|i've|i (am|have|was|wrote|use|hope|want\\w*)|my|see (our|the)|sponsors?|donat\\w+|maintainers?|readme|change ?log|click here|(see|shown|described|listed) (below|above)|(works (on|under|with)|supports|requires|tested (with|on)|compatible with) c?python [23])\\b");

  private static final Pattern ANNOUNCEMENT =
      Pattern.compile(
          "\\bfollow(ing|s)\\b|\\b(example|like|this|these|as|include\\w*|features|to|is|are|of|for|with|by|that|it|you|can|provides|supports|offers)\\W*:$");

  private static final Pattern FIELD = Pattern.compile("(?<!\\S)[A-Z][\\w-]*: ");
  private static final Pattern CONTINUATION =
      Pattern.compile(
          "(And|But|Or|Then|However|Also|Otherwise|If|To use|There's|There are|\\S+ (can |will )?(also|now))\\b");

  private Introduction() {}

  /** The opening as sentences, or none if the text has no real paragraph. */
  static List<String> of(List<Block> blocks, Subject subject, String summary) {
    List<List<String>> paragraphs =
        paragraphs(blocks, subject).stream()
            .dropWhile(
                paragraph ->
                    CONTINUATION.matcher(paragraph.get(0)).lookingAt()
                        || !isOnTopic(paragraph, subject, summary))
            .toList();
    if (paragraphs.isEmpty()) {
      return List.of();
    }
    int start = 0;
    // A tagline, or the summary again, yields to a paragraph that introduces the package itself.
    for (int i = 0; i < Math.min(3, paragraphs.size()); i++) {
      String text = String.join(" ", paragraphs.get(i));
      if (introduces(paragraphs.get(i).get(0), subject) && !repeats(text, summary, subject)) {
        start = i;
        break;
      }
      if (text.length() >= ENOUGH) {
        break;
      }
    }
    List<String> sentences = new ArrayList<>(paragraphs.get(start));
    String first = String.join(" ", sentences);
    if (start + 1 < paragraphs.size()
        && (first.length() < ENOUGH || repeats(first, summary, subject))) {
      String next = paragraphs.get(start + 1).get(0);
      if (English.sentence(next).equals(next) && !repeats(next, first, subject)) {
        sentences.addAll(paragraphs.get(start + 1));
      }
    }
    return sentences;
  }

  /** Mottoes and announcements share no word with the summary, and do not name the package. */
  private static boolean isOnTopic(List<String> paragraph, Subject subject, String summary) {
    String text = String.join(" ", paragraph);
    Set<String> stems =
        English.words(summary).stream()
            .filter(word -> word.length() > 3)
            .map(word -> word.substring(0, 4))
            .collect(Collectors.toSet());
    return summary.isEmpty()
        || subject.isIn(text)
        || text.matches("(This|It|An?) .*")
        || English.words(text).stream()
            .anyMatch(word -> word.length() > 3 && stems.contains(word.substring(0, 4)));
  }

  static boolean introduces(String sentence, Subject subject) {
    String opening = Stream.of(sentence.split(" ")).limit(3).collect(joining(" "));
    return (subject.isIn(opening)
            || opening.matches(
                "This (is|package|library|module|project|repository|plugin|gem|crate)\\b.*"))
        && !CONTINUATION.matcher(sentence).lookingAt()
        && English.sentence(sentence).equals(sentence);
  }

  /** Whether the text says next to nothing that the other does not. */
  static boolean repeats(String text, String other, Subject subject) {
    Set<String> known = new HashSet<>(English.words(other));
    return English.words(text).stream()
            .filter(word -> word.length() > 3 && !known.contains(word) && !subject.isName(word))
            .count()
        < 3;
  }

  private static List<List<String>> paragraphs(List<Block> blocks, Subject subject) {
    List<List<String>> paragraphs = new ArrayList<>();
    boolean relevant = true;
    int headings = 0;
    int passed = 0;
    for (Block block : descriptionSection(blocks).orElse(blocks)) {
      String text = English.tidy(block.text());
      if (block.heading()) {
        boolean title =
            headings++ == 0
                && paragraphs.isEmpty()
                && (subject.isIn(text)
                    || English.words(text).size() > 3
                    || (English.words(text).size() == 3 && !ELSEWHERE.matcher(text).lookingAt()));
        relevant =
            title
                || ABOUT.matcher(text).lookingAt()
                || subject.isName(text)
                || (paragraphs.isEmpty() && headings < 4 && !ELSEWHERE.matcher(text).find());
      } else if (headings == 0 && paragraphs.isEmpty() && ++passed > MAX_PARAGRAPHS) {
        // This far into a text without headings, nothing introduces it any more.
        relevant = false;
      } else if (relevant && isProse(text) && paragraphs.size() < MAX_PARAGRAPHS) {
        List<String> sentences = usefulSentences(text, subject);
        if (!sentences.isEmpty()) {
          paragraphs.add(sentences);
        }
      }
    }
    return paragraphs;
  }

  /** In a manual page, SYNOPSIS holds examples, and only DESCRIPTION says what the thing is. */
  private static Optional<List<Block>> descriptionSection(List<Block> blocks) {
    return Optional.of(
            blocks.stream()
                .dropWhile(block -> !block.equals(Block.heading("DESCRIPTION")))
                .skip(1)
                .takeWhile(block -> !block.heading())
                .toList())
        .filter(section -> !section.isEmpty());
  }

  private static boolean isProse(String text) {
    String outsideCode = text.replaceAll("`[^`]*`", "x");
    long letters = outsideCode.chars().filter(c -> Character.isLetter(c) || c == ' ').count();
    return English.words(outsideCode).size() >= 4
        && letters * 10 >= outsideCode.length() * 8L
        && English.count(outsideCode, '|') < 2
        && !text.matches("(\\[!|\\.\\.|…|(and|or|then) ).*")
        && FIELD.matcher(text).results().count() < 3;
  }

  private static List<String> usefulSentences(String paragraph, Subject subject) {
    List<String> sentences = English.sentences(paragraph);
    if (ASIDE.matcher(sentences.get(0)).lookingAt()) {
      return List.of();
    }
    List<String> useful = new ArrayList<>();
    for (String sentence : sentences) {
      if (sentence.endsWith(":")) {
        // It announces a list or an example, which we do not have; alone, it may still be a
        // sentence.
        if (useful.isEmpty()
            && introduces(sentence, subject)
            && !ANNOUNCEMENT.matcher(sentence).find()
            && !ASIDE.matcher(sentence).find()) {
          useful.add(sentence.substring(0, sentence.length() - 1) + ".");
        }
      } else if (!ASIDE.matcher(sentence).find()
          && !sentence.endsWith("?")
          && !sentence.matches(".* (to|as|is|are|has|like|of|with|that)")
          && !sentence.matches("(.*(:|\\bat) )?<?https?://\\S*$")) {
        useful.add(sentence);
      }
    }
    return useful;
  }
}
