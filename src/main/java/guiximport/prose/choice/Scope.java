package guiximport.prose.choice;

import guiximport.prose.choice.Candidate.Place;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Phrase;

/** What the grammar shows of whom a sentence is about. The judge cannot overrule it. */
record Scope(Candidate candidate, Clues clues) {
  /** Whether it may be about the whole package. */
  boolean isWhole() {
    Sentence sentence = candidate.sentence();
    if (candidate.isStated()) {
      return !sentence.isAboutSomethingElse();
    }
    // Below the introduction, it takes a kind of software to show what is meant.
    boolean placed =
        candidate.place().section() != Section.OTHER
            || clues.summary().isEmpty()
            || sentence.namesKind();
    return (candidate.opening().speaksOfWhole() || restatesSummary()) && placed && !isAnother();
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

  /** "Gear v2 turns knobs" and "A knob (or dial) engine" may be misread, but their words agree. */
  private boolean restatesSummary() {
    Place place = candidate.place();
    if (candidate.opening() != Opening.OTHER || place.index() > 0 || place.earlier().size() > 1) {
      return false;
    }
    Phrase words = candidate.sentence().words();
    boolean named =
        !words.first().isFunctionWord()
            && words.upTo(3).has(word -> clues.subject().isName(word.text()));
    boolean thing =
        words.first().isIndefiniteArticle() && candidate.sentence().shape() != Shape.SENTENCE;
    return (named || thing) && shared() > 0 && 2 * shared() >= clues.topic().telling();
  }

  private int shared() {
    return candidate.topic().sharedWith(clues.topic());
  }
}
