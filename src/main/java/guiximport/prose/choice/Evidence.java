package guiximport.prose.choice;

import guiximport.prose.choice.Candidate.Place;
import guiximport.prose.flaws.Asides;
import guiximport.prose.judging.Signs;

/**
 * The signs, besides its wording, that a sentence is about the whole package: where it stands, and
 * what it shares with the summary, keywords and name.
 */
record Evidence(Candidate candidate, Clues clues) {
  Signs signs() {
    Signs signs = new Signs();
    addPlace(signs, candidate.place());
    addAgreement(signs, candidate.topic());
    candidate.asides().forEach(kind -> signs.add("aside", kind).addIf(true, "aside"));
    return signs
        .addIf(!candidate.repaired().equals(candidate.sentence()), "repaired")
        .addIf(Asides.leansBack(candidate.sentence()), "leans back")
        .addIf(new Scope(candidate, clues).isAnother(), "about another");
  }

  private void addPlace(Signs signs, Place place) {
    String section = place.section().name();
    String opening = candidate.opening().name();
    boolean defined = place.earlier().stream().anyMatch(other -> other.opening().saysWhatItIs());
    signs
        .add("section", section)
        .add("opening", opening)
        .add("opening", opening + " " + section)
        .count("paragraph " + section, place.paragraph(), 4)
        .count("sentence " + opening, place.index(), 2)
        .count("rank " + section, place.earlier().size(), 4)
        .add(defined ? "after-definition" : "before-definition", opening);
  }

  private void addAgreement(Signs signs, Topic topic) {
    signs.count("hints", topic.sharedWith(clues.hints()), 3);
    int stated = clues.topic().telling();
    if (stated == 0 || candidate.isStated()) {
      signs.addIf(!candidate.isOfSummary(), "no summary");
      return;
    }
    int shared = topic.sharedWith(clues.topic());
    signs
        .count("shared", shared, 4)
        .count("shared " + candidate.opening().name(), shared, 2)
        .count("quarters-shared", 4 * shared / stated, 4);
  }
}
