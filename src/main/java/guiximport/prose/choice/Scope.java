package guiximport.prose.choice;

import guiximport.prose.choice.Candidate.Place;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.words.WordClass;

/** What the grammar shows of whom a sentence is about. The judge cannot overrule it. */
record Scope(Candidate candidate, Clues clues) {
  private static final int MOST_EARLIER = 2;

  /** Whether it may be about the whole package. */
  boolean isWhole() {
    if (candidate.isStated()) {
      return true;
    }
    // Below the introduction, it takes a kind of software to show what is meant.
    boolean placed =
        candidate.place().section() != Section.OTHER
            || clues.summary().isEmpty()
            || candidate.sentence().namesKind();
    return (candidate.opening().speaksOfWhole() || isProminent()) && placed && !isAnother();
  }

  /** Whether it is about what the package binds or implements. */
  boolean isAnother() {
    return !candidate.isStated()
        && (isOfStranger()
            || clues.isAboutNamesake(candidate.sentence())
            || candidate.place().earlier().stream().anyMatch(this::explains));
  }

  /** An unknown name, after the package's own or with nothing of the summary's. */
  private boolean isOfStranger() {
    return candidate.sentence().hasUnknownName()
        && ((!clues.summary().isEmpty() && shared() == 0)
            || candidate.place().earlier().stream()
                .anyMatch(earlier -> earlier.defines() && !earlier.sentence().hasUnknownName()));
  }

  /** "Cog is a message queue", after "Bindings for Cog". */
  private boolean explains(Candidate earlier) {
    return earlier.opening().saysWhatItIs()
        && candidate.sentence().isAboutObjectOf(earlier.sentence().words());
  }

  /**
   * "The Gear SDK turns knobs" may be misread, so the judge hears what opens a leading paragraph,
   * unless it has another subject.
   */
  private boolean isProminent() {
    Place place = candidate.place();
    Sentence sentence = candidate.sentence();
    boolean named =
        sentence.words().upTo(4).has(word -> word.tells() && clues.subject().echoes(word.lower()));
    return place.index() == 0
        && place.earlier().size() <= MOST_EARLIER
        && candidate.opening() == Opening.OTHER
        && !sentence.words().first().canBe(WordClass.PRONOUN)
        && (named || sentence.words().first().isIndefiniteArticle() || !sentence.canFollow());
  }

  private int shared() {
    return candidate.topic().sharedWith(clues.topic());
  }
}
