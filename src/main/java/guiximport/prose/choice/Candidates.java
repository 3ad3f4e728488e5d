package guiximport.prose.choice;

import guiximport.prose.choice.Candidate.Place;
import guiximport.prose.flaws.Asides;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.judging.Judge;
import guiximport.prose.words.Word;
import java.util.ArrayList;
import java.util.List;

/** Gathers the sentences of one source that are worth weighing. */
public record Candidates(Clues clues, Judge judge) {
  private static final int SENTENCES_TRIED = 4;
  private static final int LEADING_PARAGRAPHS = 3;
  private static final int LONGEST = 600;

  /** In the order of the text. */
  public List<Candidate> in(List<Passage> passages) {
    List<Candidate> found = new ArrayList<>();
    boolean adjoins = false;
    for (int paragraph = 0; paragraph < passages.size(); paragraph++) {
      Passage passage = passages.get(paragraph);
      adjoins &= !passage.headed();
      for (int index = 0; index < Math.min(SENTENCES_TRIED, passage.sentences().size()); index++) {
        String text = passage.sentences().get(index);
        if (text.length() > LONGEST) {
          adjoins = false;
          continue;
        }
        Sentence sentence = new Trimming(clues).of(text);
        Place place = new Place(passage.section(), paragraph, index, List.copyOf(found), adjoins);
        Candidate candidate = new Candidate(sentence, place, clues, judge);
        boolean kept = isWorthWeighing(candidate);
        if (kept) {
          found.add(candidate);
        }
        // What follows may lean on a list or a clause that this one has lost.
        adjoins = kept && Asides.withoutRemarks(text).endsWith(sentence.text());
      }
      adjoins &= passage.sentences().size() <= SENTENCES_TRIED;
    }
    return found;
  }

  /** The further down a sentence stands, the more plainly it must speak of the package. */
  private static boolean isWorthWeighing(Candidate candidate) {
    Place place = candidate.place();
    Opening opening = candidate.opening();
    boolean named = candidate.sentence().lead().isPresent();
    if (place.section() == Section.OTHER) {
      boolean first = place.paragraph() == 0 && place.index() == 0;
      boolean software = candidate.sentence().complement().words().has(Word::namesAnySoftware);
      return first ? opening != Opening.OTHER : named && opening.saysWhatItIs() && software;
    }
    if (place.section() == Section.TITLE) {
      return true;
    }
    return place.paragraph() < LEADING_PARAGRAPHS
        ? place.index() == 0 || opening != Opening.OTHER || candidate.sentence().canFollow()
        : named && opening.speaksOfWhole();
  }
}
