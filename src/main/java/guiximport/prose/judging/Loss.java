package guiximport.prose.judging;

import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PLURAL;

import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.stream.Stream;

/**
 * What a cut took off a phrase, which may have been its point.
 *
 * @param kept as the words stood before the cut, with the mark after the last
 */
public record Loss(Phrase kept, Phrase dropped) {
  private static final int LAST_GROUP = 3;

  /** What is left of the whole may have lost words within too, so its last word is looked for. */
  public static Loss of(Phrase whole, Phrase left) {
    int last =
        whole.until(i -> i >= left.size() - 1 && whole.at(i).isSpeltLike(left.last())).size();
    return new Loss(whole.upTo(last + 1), whole.from(last + 1));
  }

  public boolean isAny() {
    return !dropped.isEmpty();
  }

  /** "Reader of knobs | , dials and levers" would claim less than upstream does. */
  public boolean mayPartList() {
    return isAny()
        && (kept.last().mark() == Mark.COMMA || dropped.first().canBe(WordClass.CONJUNCTION));
  }

  /**
   * Has none if nothing was lost.
   *
   * @param sure whether the grammar shows that the point is kept
   */
  public Signs signs(boolean sure, Subject subject) {
    if (!isAny()) {
      return new Signs();
    }
    Word last = kept.last();
    String grade = sure ? "sure" : "unsure";
    String joint = last.pause() ? last.mark().name() : dropped.first().lower();
    return new Signs()
        .add("cut", grade)
        .add("cut-at", joint)
        .add("cut-at", joint + " " + grade)
        .add("cut-between", last.lower() + " " + joint)
        .add("cut-after", sortOf(last))
        .count("kept " + grade, kept.count(Word::tells), 6)
        .count("dropped", dropped.count(Word::tells) / 2, 4)
        .addIf(
            kept.from(Math.max(0, kept.size() - LAST_GROUP)).has(Word::isArticle),
            "cut after article")
        .addIf(hasNamesake(dropped, subject) && !hasNamesake(kept, subject), "namesake cut off");
  }

  private static String sortOf(Word word) {
    if (word.isAnyKind()) {
      return "KIND";
    }
    return word.canBe(PLURAL) ? "PLURAL" : word.canBe(NAME) ? "NAME" : "OTHER";
  }

  /** What a package is named after is its topic. */
  private static boolean hasNamesake(Phrase words, Subject subject) {
    return words.words().stream()
        .filter(word -> word.tells() && !word.isKind())
        .flatMap(word -> Stream.of(word.lower().split("\\P{L}")))
        .anyMatch(part -> part.length() > 2 && subject.isNamedAfter(part));
  }
}
