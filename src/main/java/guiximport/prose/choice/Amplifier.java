package guiximport.prose.choice;

import guiximport.prose.flaws.Versions;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds more to say where a description would only repeat the synopsis. */
public record Amplifier(Clues clues) {
  /** How many words a description may have and still be no more than a synopsis. */
  private static final int BRIEF = 16;

  /**
   * The description as it is, or a fuller one.
   *
   * @param leads what opens upstream's first paragraphs, which the chooser may have passed over
   */
  public Excerpt of(Excerpt description, Stream<Excerpt> leads) {
    Topic said = clues.topicOf(description);
    boolean repeats =
        description.sentences().size() == 1
            && description.words().size() <= BRIEF
            && (clues.summary().isEmpty() || said.beyond(clues.topic()) < Outline.NEW_WORDS);
    if (!repeats || !description.isFlawless()) {
      return description;
    }
    return leads
        .filter(lead -> clues.topicOf(lead).beyond(said) >= Outline.NEW_WORDS && isTrusted(lead))
        .flatMap(lead -> amplified(description, said, lead).stream())
        .findFirst()
        .orElse(description);
  }

  private boolean isTrusted(Excerpt lead) {
    Sentence first = lead.first();
    return lead.isFlawless()
        && !first.text().endsWith("!")
        && !first.text().contains("://")
        && !first.words().first().is("it")
        && !first.text().startsWith("This is ")
        && !first.words().has(word -> word.has(Role.BACKGROUND))
        && !Versions.areRequiredIn(first.text())
        && !clues.isAboutNamesake(first)
        && !(first.hasUnknownName()
            && Phrase.of(clues.summary()).has(first.words().first()::isSpeltLike));
  }

  /** What says the same at more length takes its place. What says more of the package follows. */
  private Optional<Excerpt> amplified(Excerpt brief, Topic said, Excerpt lead) {
    Sentence old = brief.first();
    Sentence next = lead.first();
    int shared = clues.topicOf(next).sharedWith(said);
    boolean restates = shared > 0 && 2 * shared >= said.telling();
    boolean outdoes =
        surelyDefines(next) && (isFragment(old) || (shared > 0 && old.verb().is("is")));
    if (outdoes || (restates && canReplace(old, next)) || explains(next, old)) {
      return Optional.of(lead);
    }
    boolean onTopic = shared > 0 || lead.place() == Place.TOP;
    return Optional.of(brief.followedBy(lead)).filter(both -> canFollow(old, next, onTopic));
  }

  /** "Units of knobs is a library", for the summary "Units of knobs". */
  private static boolean explains(Sentence next, Sentence old) {
    Phrase rest = next.words().from(old.words().size());
    return rest.first().is("is")
        && rest.at(1).isIndefiniteArticle()
        && !old.words().somewhere(i -> !old.words().at(i).isSpeltLike(next.words().at(i)));
  }

  private boolean canFollow(Sentence old, Sentence next, boolean onTopic) {
    if (next.verb().is("is")) {
      return surelyDefines(next) && !old.verb().is("is");
    }
    boolean able = next.verb().is("can") && !next.text().contains(" can be ");
    return onTopic && (speaksOfPackage(next) || able || statesGoal(next));
  }

  /** No sentence gives way to a fragment. */
  private static boolean canReplace(Sentence old, Sentence next) {
    if (next.hasPackageAsSubject()) {
      return speaksOfPackage(next) && (next.namesKind() || !next.verb().is("is"));
    }
    return next.shape() == Shape.NOUN_PHRASE
        && !old.hasPackageAsSubject()
        && (isFragment(old) || !isFragment(next));
  }

  /** "The goal of Gear is to turn knobs". */
  private boolean statesGoal(Sentence sentence) {
    Phrase words = sentence.words();
    return words.at(1).is("goal", "aim", "purpose")
        && words.at(2).is("of")
        && clues.subject().isName(words.at(3).text())
        && words.at(4).is("is");
  }

  private static boolean isFragment(Sentence sentence) {
    return !sentence.hasPackageAsSubject() && sentence.frame() == Frame.NONE;
  }

  private static boolean speaksOfPackage(Sentence sentence) {
    Opening opening = Opening.of(sentence, true);
    return sentence.hasPackageAsSubject()
        && (opening == Opening.DEFINITION || opening == Opening.ACTION);
  }

  private static boolean surelyDefines(Sentence sentence) {
    Word head = sentence.complement().head();
    boolean software = sentence.namesKind() || head.isAgent() || head.has(Role.SELF);
    return speaksOfPackage(sentence) && software && !sentence.hasUnknownName();
  }
}
