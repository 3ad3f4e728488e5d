package guiximport.prose.choice;

import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Versions;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.judging.Question;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.List;

/** Decides how a description goes on after its first sentence. Leaving one out costs little. */
record Sequel(List<Candidate> candidates) {
  private static final double MOST_RISK = 0.12;
  private static final double MOST_RISK_OF_DIGRESSION = 0.05;
  private static final int LEAST_ADDED = 2;
  private static final int LONGEST = 600;
  private static final int MOST_SENTENCES = 3;

  /** With what follows in upstream's text, up to the first sentence that is left out. */
  Excerpt continued(Excerpt excerpt) {
    int next = candidates.indexOf(excerpt.last()) + 1;
    return next < candidates.size()
            && candidates.get(next).place().adjoins()
            && canGoOn(excerpt, candidates.get(next))
        ? continued(excerpt.followedBy(candidates.get(next)))
        : excerpt;
  }

  /** With the first sentence from elsewhere that can follow it, if there is one. */
  Excerpt amplified(Excerpt excerpt) {
    return candidates.stream()
        .filter(
            next ->
                standsAlone(next) && canGoOn(excerpt, next) && !Asides.leansBack(next.sentence()))
        .findFirst()
        .map(next -> continued(excerpt.followedBy(next)))
        .orElse(excerpt);
  }

  /**
   * Within a paragraph, an "it" or a subject of its own may take up the sentence before. Under a
   * heading such as "Usage", any sentence may.
   */
  private static boolean standsAlone(Candidate next) {
    Sentence sentence = next.sentence();
    List<Candidate> earlier = next.place().earlier();
    if (next.place().section() == Section.OTHER) {
      return false;
    }
    if (!sentence.hasPackageAsSubject()) {
      return next.place().index() == 0
          && (next.place().section() == Section.DESCRIPTION || sentence.frame() == Frame.ACTION);
    }
    return !sentence.hasPronounAsSubject()
        || earlier.isEmpty()
        || (earlier.size() == 1 && next.place().adjoins());
  }

  private static boolean canGoOn(Excerpt excerpt, Candidate next) {
    return excerpt.parts().size() < MOST_SENTENCES
        && excerpt.length() + next.sentence().text().length() <= LONGEST
        && isStatement(next.sentence())
        && !isOfStranger(excerpt, next)
        && !repeats(excerpt, next)
        && next.risk(Question.SEQUEL) < mostRiskOf(next)
        && (next.place().index() > 0 || !Asides.pointsBack(next.sentence()))
        && next.isComplete()
        && next.asides().isEmpty()
        && next.flaw().isEmpty();
  }

  private static boolean isStatement(Sentence sentence) {
    return sentence.canFollow()
        && !sentence.words().last().canBe(WordClass.PREPOSITION)
        && !Versions.areIn(sentence.text());
  }

  /**
   * A README soon turns to other things, so the judge must be surer of what is not plainly about
   * what the package does.
   */
  private static double mostRiskOf(Candidate next) {
    Sentence sentence = next.sentence();
    boolean ofPackage = sentence.hasPackageAsSubject() || sentence.frameAsSequel() != Frame.NONE;
    boolean dedicated = next.isOfSummary() || next.place().section() == Section.DESCRIPTION;
    boolean plain =
        (ofPackage || dedicated)
            && !sentence.words().has(word -> word.has(Role.BACKGROUND))
            && !verbOf(sentence).has(Role.CIRCUMSTANCE);
    return plain ? MOST_RISK : MOST_RISK_OF_DIGRESSION;
  }

  /** "Cog is a parser", where nothing so far has named Cog. */
  private static boolean isOfStranger(Excerpt excerpt, Candidate next) {
    Word name = next.sentence().words().first();
    return next.sentence().hasUnknownName()
        && excerpt.sentences().stream().noneMatch(said -> said.words().has(name::isSpeltLike));
  }

  private static Word verbOf(Sentence sentence) {
    return sentence.hasPackageAsSubject() ? sentence.verb() : sentence.words().first();
  }

  private static boolean repeats(Excerpt excerpt, Candidate next) {
    Topic said = excerpt.topic();
    boolean covers = said.telling() > 0 && said.sharedWith(next.topic()) == said.telling();
    if (covers && next.opening() == Opening.DEFINITION && next.sentence().namesKind()) {
      return true;
    }
    int added = next.topic().beyond(said);
    return (added <= Outline.NEW_WORDS && added <= next.topic().sharedWith(said))
        || added < LEAST_ADDED
        || (next.defines() && excerpt.parts().stream().anyMatch(Candidate::defines));
  }
}
