package guiximport.prose.choice;

import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.words.Word;

/**
 * What shows, besides its grammar, that a sentence is about the whole package and not a side
 * feature.
 */
record Evidence(Candidate candidate, Clues clues) {
  /** How many words of substance make a sentence more than a remark. */
  private static final int SUBSTANTIAL = 6;

  /** How many of the summary's words are more than chance. */
  private static final int SHARED = 2;

  /** What it costs a sentence that its subject is a name which we only take for the package's. */
  private static final int UNKNOWN_NAME = -3;

  boolean suffices() {
    if (isOfAnotherPackage()) {
      return false;
    }
    return switch (candidate.place()) {
      case START -> !isBackground();
      case TOP, LEAD ->
          !isLoose() && isToThePoint() && signs() >= candidate.opening().signsNeeded();
      case LATER ->
          mayComeLate()
              && isVouchedFor()
              && isToThePoint()
              && signs() >= candidate.opening().signsNeeded();
    };
  }

  private boolean isOfAnotherPackage() {
    Sentence sentence = candidate.sentence();
    return sentence.hasUnknownName() && clues.namesSubjectOf(sentence);
  }

  /** "Dials are hard to read", where nothing else that we know speaks of dials. */
  private boolean isBackground() {
    Sentence sentence = candidate.sentence();
    return sentence.isAboutSomethingElse()
        && !agrees()
        && !sentence.words().has(word -> clues.subject().isName(word.text()));
  }

  /** However well placed, a short remark that has nothing of the summary's is not. */
  private boolean isToThePoint() {
    return agrees()
        || candidate.defines()
        || candidate.passage().isAnnounced()
        || candidate.topic().stems().size() >= SUBSTANTIAL;
  }

  /** Further down, it takes a kind of software or the summary's words to show what is meant. */
  private boolean isVouchedFor() {
    Sentence sentence = candidate.sentence();
    boolean software = sentence.namesKind() || sentence.complement().head().namesSoftware();
    int shared = candidate.topic().sharedWith(clues.topic());
    // "Gear is a big community of knob lovers".
    if (!candidate.passage().isIntroduction() && sentence.verb().is("is") && !software) {
      return false;
    }
    return (candidate.defines() && software)
        || shared >= SHARED
        || (candidate.passage().isIntroduction()
            && shared + candidate.topic().sharedWith(clues.hints()) > 0)
        || candidate.passage().isAnnounced();
  }

  /** "Listed in the index", which has neither the package nor anything else that we know of it. */
  private boolean isLoose() {
    Sentence sentence = candidate.sentence();
    return sentence.lead().isEmpty()
        && !candidate.defines()
        && sentence.frame() != Frame.ACTION
        && clues.isLoose(sentence)
        && candidate.topic().telling() < SUBSTANTIAL - SHARED
        && !(clues.summary().isEmpty() && sentence.words().has(Word::isAnyKind));
  }

  private boolean agrees() {
    return clues.summary().isEmpty() || clues.isRelated(candidate.topic());
  }

  /**
   * Below the lead, a command is a step of the package's use, and another name is another
   * package's. Below the introduction, "this is" and "includes" tell of a detail.
   */
  private boolean mayComeLate() {
    Sentence sentence = candidate.sentence();
    boolean describes = sentence.frame() != Frame.NONE && sentence.frame() != Frame.COMMAND;
    boolean detail =
        !candidate.passage().isIntroduction()
            && (sentence.verb().is("includes", "exports", "has")
                || sentence.text().startsWith("This is "));
    return sentence
        .lead()
        .map(lead -> clues.isOwnSubject(sentence) && !detail)
        .orElse(describes && candidate.passage().isIntroduction());
  }

  private int signs() {
    Passage passage = candidate.passage();
    int section = passage.isAnnounced() ? 1 : passage.isIntroduction() ? 0 : -1;
    Sentence sentence = candidate.sentence();
    int subject = sentence.lead().isEmpty() ? 0 : clues.isOwnSubject(sentence) ? 1 : UNKNOWN_NAME;
    int kind = candidate.defines() && candidate.sentence().namesKind() ? 1 : 0;
    return candidate.place().signs() + section + subject + kind + agreement();
  }

  /** Without a summary there is little to agree with, so the place counts again. */
  private int agreement() {
    return clues.summary().isEmpty()
        ? candidate.topic().sharedWith(clues.hints()) + candidate.place().signs()
        : candidate.topic().sharedWith(clues.topic());
  }
}
