package guiximport.prose;

import guiximport.prose.casing.Casing;
import guiximport.prose.choice.Clues;
import guiximport.prose.choice.Excerpt;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.markup.Texinfo;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.List;
import java.util.Optional;

/** Asks of the finished texts whether they say what the package is. */
record Review(Clues clues) {
  private static final int BRIEF = 3;

  Optional<Doubt> ofDescription(Excerpt description) {
    Sentence first = description.first();
    boolean onlyHistory = description.sentences().size() == 1 && first.tellsOrigin();
    boolean explainsSummary =
        !clues.summary().isEmpty() && first.text().startsWith(clues.summary() + " ");
    return onlyHistory || (description.neverSpeaksOfPackage() && !explainsSummary)
        ? Optional.of(Doubt.NOTHING_PLAIN)
        : Optional.empty();
  }

  /**
   * @param opening the sentence that it was made of
   */
  Optional<Doubt> ofSynopsis(Synopsis synopsis, Sentence opening, Casing casing) {
    // "Gear, knobs and dials, focused on you".
    Word first = opening.words().first();
    boolean opensWithName =
        opening.lead().isEmpty()
            && first.pause()
            && clues.subject().isName(first.text())
            && !first.isMostlyVerb();
    if (opening.tellsOrigin() || opensWithName || isOnlyName(synopsis.text())) {
      return Optional.of(Doubt.NOTHING_PLAIN);
    }
    if (leavesPointToSequel(opening)) {
      return Optional.of(Doubt.NO_TOPIC);
    }
    return casing.leavesTitle(opening.text()) ? Optional.of(Doubt.TITLE_CASE) : Optional.empty();
  }

  /** "An Acme plugin. Turns knobs." */
  private boolean leavesPointToSequel(Sentence opening) {
    List<String> stated = Sentences.of(clues.summary());
    return stated.size() > 1
        && stated.get(0).equalsIgnoreCase(opening.text())
        && opening.words().last().has(Role.SELF)
        && opening.words().size() <= BRIEF;
  }

  /** A "JSON library" has a topic, and a "FooBar library" only a name. */
  private static boolean isParcel(Phrase words) {
    Word name = words.beforeLast();
    boolean coined =
        !name.isAcronym()
            && Habit.of(name.text()) != Habit.COMMON
            && !Lexicon.isCommon(name.text());
    return words.last().has(Role.PARCEL) || (coined && words.last().has(Role.SELF));
  }

  /** "Acme Gear" and "Gear package" are. "Knob parser" spells its name out. */
  private boolean isOnlyName(String synopsis) {
    Phrase words = Phrase.of(Texinfo.unmarked(synopsis));
    return (clues.subject().isPartOfName(words)
            && words.last().isCapitalized()
            && !words.last().isHosted())
        || (isParcel(words) && clues.subject().isName(words.upTo(words.size() - 1)));
  }
}
