package guiximport.prose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Scores upstream's sentences for saying what the package is, and takes the best with what follows
 * it.
 */
record Chooser(Subject subject, String summary) {
  /** The least score of a sentence that we trust to describe the package. */
  private static final double CONVINCING = 2.5;

  /** How many words of its own make a text say more than another. */
  static final int NEW_WORDS = 3;

  private static final int SENTENCES_TRIED = 3;
  private static final int README_LENGTH = 420;
  private static final int DESCRIPTION_LENGTH = 720;
  private static final Pattern THIS_PACKAGE =
      Pattern.compile("(?i).*\\bthis (package|library|module|gem|crate)\\b.*");

  /**
   * Sentences that belong together, and the score of the first.
   *
   * @param anchored whether it opens its text, defines the package or has the summary's topic; what
   *     does none of these is about a side feature, however well it reads
   */
  record Excerpt(List<String> sentences, double score, boolean anchored) {
    boolean isConvincing() {
      return anchored && score >= CONVINCING;
    }

    String text() {
      return String.join(" ", sentences);
    }
  }

  /** Every way to start, the best first. Of two that score the same, the earlier wins. */
  List<Excerpt> excerpts(List<Passage> passages) {
    List<Excerpt> excerpts = new ArrayList<>();
    for (int i = 0; i < passages.size(); i++) {
      Passage passage = passages.get(i);
      for (int start = 0; start < Math.min(SENTENCES_TRIED, passage.sentences().size()); start++) {
        Optional<String> opening = opening(passage.sentences().get(start));
        if (opening.isPresent()) {
          List<String> sentences =
              continued(
                  opening.get(),
                  passage,
                  start,
                  i + 1 < passages.size() ? passages.get(i + 1) : null);
          // A description is taken from its start unless that will not do.
          double place = passage.standing() - start * (passage.dedicated() ? 4 : 1);
          boolean afterAside = start > 0 && opening(passage.sentences().get(start - 1)).isEmpty();
          excerpts.add(
              new Excerpt(
                  sentences,
                  (afterAside && passage.dedicated() ? passage.standing() : place)
                      + merit(opening.get(), start == 0),
                  (start == 0 && excerpts.isEmpty() && passage.standing() > Passage.OTHER_SECTION)
                      || isOnTopic(opening.get(), start == 0)));
        }
      }
    }
    excerpts.sort(Comparator.comparingDouble(Excerpt::score).reversed());
    return excerpts;
  }

  /**
   * The sentence as it could open a description. One that ends in a colon can, if what it says is
   * whole.
   */
  private Optional<String> opening(String original) {
    String sentence = fromItsSubject(original);
    String whole =
        sentence.endsWith(":")
                && Cuts.isComplete(Sentences.unpunctuated(sentence))
                && (isDefinition(sentence)
                    || (Shape.of(sentence) == Shape.NOUN_PHRASE
                        && sharedWords(sentence, summary) > 0))
            ? Sentences.unpunctuated(sentence) + "."
            : sentence;
    return Optional.of(whole)
        .filter(
            text ->
                !Asides.isUnfinished(text)
                    && !Asides.leansBack(text)
                    && !Asides.isAside(text, summary));
  }

  /** "Inspired by Cog, Gear is a parser" can do without its first phrase. */
  private String fromItsSubject(String sentence) {
    int comma = sentence.indexOf(", ");
    List<Word> phrase = Word.in(sentence.substring(0, Math.max(0, comma)));
    String rest = sentence.substring(comma < 0 ? 0 : comma + 2);
    boolean participial =
        phrase.stream().limit(2).anyMatch(word -> word.canBe(WordClass.PARTICIPLE));
    return participial
            && subject.lead(sentence).isEmpty()
            && isDefinition(rest)
            && !rest.startsWith("it ")
        ? rest
        : sentence;
  }

  /** How well a sentence says what the package is, wherever it stands. */
  private double merit(String sentence, boolean startsParagraph) {
    List<Word> words = Word.in(sentence);
    Optional<Subject.Lead> lead = subject.lead(sentence);
    Shape shape = Shape.of(words);
    long shared = sharedWords(sentence, summary);
    double topic = Math.min(2, shared * 0.7);
    if (lead.isPresent()) {
      return topic + meritOfLead(sentence, words.get(0), lead.get().verb());
    }
    if (shape != Shape.SENTENCE
        && startsParagraph
        && !words.get(0).canBe(WordClass.PREPOSITION, WordClass.SUBORDINATOR, WordClass.PRONOUN)) {
      return topic + meritOfFragment(words, shape, shared);
    }
    return topic + (subject.isIn(sentence) || THIS_PACKAGE.matcher(sentence).matches() ? 1.5 : 0);
  }

  private double meritOfLead(String sentence, Word first, @Nullable Word verb) {
    boolean copula = verb != null && verb.is("is", "are");
    // "Gear can be configured" and "it is" are about the package, but do not introduce it.
    if (first.is("it") || !(verb == null || verb.canBe(WordClass.VERB_S) || copula)) {
      return 1;
    }
    if (isDefinition(sentence)) {
      return 5;
    }
    return copula ? 2 : 3.5;
  }

  private double meritOfFragment(List<Word> words, Shape shape, long shared) {
    List<Word> group = Shape.nounGroup(words);
    if (shape == Shape.NOUN_PHRASE && group.get(group.size() - 1).isKind()) {
      return 4.5;
    }
    boolean offTopic =
        (shape == Shape.UNSURE && words.get(0).is("the"))
            || (subject.isName(words.get(0).text()) && shared == 0);
    return offTopic ? 0 : 2.5;
  }

  /**
   * "Gear is a parser" and "this package provides a parser", but not "this is a matter of taste".
   */
  private boolean isStrictDefinition(String sentence) {
    return isDefinition(sentence)
        && subject
            .lead(sentence)
            .filter(
                lead -> {
                  List<Word> group = Shape.nounGroup(Word.in(sentence.substring(lead.rest())));
                  return group.stream().anyMatch(Word::isKind)
                      || sharedWords(sentence, summary) > 0
                      || (subject.isName(sentence.split(" ", 2)[0])
                          && lead.verb() != null
                          && lead.verb().is("is"));
                })
            .isPresent();
  }

  /** "Gear is a parser", "gear: knobs", "This package provides dials". */
  private boolean isDefinition(String sentence) {
    return subject
        .lead(sentence)
        .filter(
            lead -> {
              Word verb = lead.verb();
              List<Word> rest = Word.in(sentence.substring(lead.rest()));
              return verb == null
                  ? Shape.of(rest) != Shape.SENTENCE
                  : (verb.has(Lexicon.Role.DEFINING)
                      && !rest.isEmpty()
                      && (!verb.is("is", "are")
                          || rest.get(0).is("a", "an", "the", "yet", "another")
                          || rest.get(0).text().endsWith("'s")));
            })
        .isPresent();
  }

  private List<String> continued(
      String opening, Passage passage, int start, @Nullable Passage next) {
    List<String> candidates =
        new ArrayList<>(passage.sentences().subList(start + 1, passage.sentences().size()));
    // A tagline often has its explanation in the paragraph below.
    if (candidates.isEmpty()
        && next != null
        && !next.dedicated()
        && next.standing() < passage.standing() + 1
        && next.standing() > passage.standing() - 1
        && !passage.dedicated()
        && subject.lead(next.sentences().get(0)).filter(lead -> lead.verb() != null).isPresent()
        && newWords(next.sentences().get(0), opening) >= NEW_WORDS) {
      candidates.addAll(next.sentences());
    }
    List<String> sentences = new ArrayList<>(List.of(opening));
    int length = opening.length();
    for (String sentence :
        passage.sentences().get(start).endsWith(opening) ? candidates : List.<String>of()) {
      length += sentence.length();
      // What follows a sentence that is left out may depend on it.
      if (length > (passage.dedicated() ? DESCRIPTION_LENGTH : README_LENGTH)
          || Asides.isUnfinished(sentence)
          || Asides.isAside(sentence, summary)
          || sentence.endsWith("!")) {
        break;
      }
      sentences.add(sentence);
    }
    return sentences;
  }

  /** How many words of substance a text has that another lacks. */
  long newWords(String text, String other) {
    Set<String> known = stems(other);
    return stems(text).stream().filter(stem -> !known.contains(stem)).count();
  }

  private long sharedWords(String text, String other) {
    return stems(text).stream().filter(stems(other)::contains).count();
  }

  private Set<String> stems(String text) {
    return Word.in(text).stream()
        .filter(
            word ->
                !word.isFunctionWord()
                    && !word.has(Lexicon.Role.SELF)
                    && !word.has(Lexicon.Role.DEFINING)
                    && !subject.isName(word.text()))
        .map(word -> Lexicon.stemOf(word.lower().replace("`", "")))
        .collect(Collectors.toSet());
  }

  private boolean isOnTopic(String sentence, boolean startsParagraph) {
    long shared = sharedWords(sentence, summary);
    Shape shape = Shape.of(sentence);
    return subject.lead(sentence).isPresent()
        ? isStrictDefinition(sentence) || shared >= (startsParagraph ? 1 : 2)
        : shared >= 2 && shape != Shape.SENTENCE && shape != Shape.UNSURE;
  }
}
