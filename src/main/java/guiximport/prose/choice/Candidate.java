package guiximport.prose.choice;

import guiximport.prose.grammar.Sentence;
import java.util.List;

/**
 * A sentence that could open a description.
 *
 * @param passages its own, and those after it
 * @param index where it stands in its own
 */
record Candidate(
    Sentence sentence,
    Opening opening,
    Topic topic,
    Place place,
    List<Passage> passages,
    int index) {
  Passage passage() {
    return passages.get(0);
  }

  /** Whether it says what the package is, and not what it does. */
  boolean defines() {
    return opening.saysWhatItIs();
  }
}
