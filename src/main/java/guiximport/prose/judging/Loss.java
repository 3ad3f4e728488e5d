package guiximport.prose.judging;

import guiximport.prose.cutting.Cut;
import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The signs of what a cut took off a phrase, which may have been its point. */
public record Loss(Cut cut, Subject subject) {
  private static final int LAST_GROUP = 3;

  public Signs signs() {
    Signs signs = new Signs();
    addJoint(signs);
    addBalance(signs, cut.kept(), cut.dropped());
    return signs;
  }

  private void addJoint(Signs signs) {
    Wording wording = new Wording(subject);
    Phrase kept = cut.kept();
    Word next = cut.dropped().first();
    String joint = kept.last().pause() ? kept.last().mark().name() : next.lower();
    String ending = wording.sortOf(kept.beforeLast()) + " " + wording.sortOf(kept.last());
    signs
        .add("cut", cut.grade().name())
        .add("cut", cut.grade() + " " + cut.joint())
        .add("cut-at", joint)
        .add("cut-at", joint + " " + cut.grade())
        .add("cut-after", kept.last().lower())
        .add("cut-after", ending)
        .add("cut-between", kept.last().lower() + " " + joint)
        .add("cut-between", wording.sortOf(kept.last()) + " " + joint)
        .add(
            "cut-before",
            joint + " " + wording.sortOf(next) + " " + wording.sortOf(cut.dropped().at(1)));
    // What the last preposition or verb calls for may be what was dropped.
    String link = "^";
    for (Word word : kept.words()) {
      link =
          word.canBe(WordClass.PREPOSITION, WordClass.SUBORDINATOR, WordClass.CONJUNCTION)
              ? word.lower()
              : link;
      if (word.isOftenVerb()) {
        signs.add("cut-verb", word.stem() + " " + joint);
      }
    }
    signs
        .add("cut-link", link + " " + joint)
        .add("cut-link", link + " " + cut.joint())
        .addIf(
            kept.from(Math.max(0, kept.size() - LAST_GROUP)).has(Word::isArticle),
            "cut after article");
  }

  private void addBalance(Signs signs, Phrase kept, Phrase dropped) {
    signs
        .count("kept " + cut.grade(), kept.count(Word::tells), 6)
        .count("dropped", dropped.count(Word::tells) / 2, 4)
        .add("namesake", balance(kept, dropped, this::isNamesake))
        .add("names", balance(kept, dropped, word -> word.canBe(WordClass.NAME) && word.tells()))
        .add("kinds", balance(kept, dropped, Word::isAnyKind));
  }

  private static String balance(Phrase kept, Phrase dropped, Predicate<Word> test) {
    return (kept.has(test) ? "kept" : "none") + " " + (dropped.has(test) ? "dropped" : "none");
  }

  /** What a package is named after is its topic. */
  private boolean isNamesake(Word word) {
    return word.tells()
        && !word.isKind()
        && Stream.of(word.stem().split("\\P{L}")).anyMatch(subject::echoes);
  }
}
