package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.NAME;

import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides which of the excerpts make the description, and which of them comes first. */
public record Outline(Clues clues) {
  /** How many words of its own make a text say more than another. */
  static final int NEW_WORDS = 3;

  /** How many of the summary's words make a sentence a restatement of it. */
  private static final int SAME_WORDS = 3;

  /** How many words make a description of whatever form. */
  private static final int AMPLE = 14;

  /**
   * The description.
   *
   * @param stated the summary, if it can be trusted
   * @param found the other excerpts, the best first; there is one at least if there is no summary
   */
  public Excerpt of(Optional<Excerpt> stated, List<Excerpt> found) {
    if (found.isEmpty()) {
      return stated.orElseThrow();
    }
    Excerpt body =
        first(found, excerpt -> willDo(excerpt) && !isTagline(excerpt, found))
            .map(best -> settles(best) ? best : fullerDefinition(best, found))
            .or(() -> first(found, this::addsToSummary))
            .or(() -> stated.filter(Excerpt::isFlawless))
            .or(() -> first(found, Excerpt::isFlawless))
            .or(() -> stated)
            .orElse(found.get(0));
    Optional<Excerpt> explained = withoutTagline(body).filter(this::opensWell);
    if (explained.isPresent() || opensWell(body)) {
      return explained.orElse(body);
    }
    return first(found, excerpt -> isLeadingStatement(excerpt) && opensWell(excerpt))
        .or(() -> stated.filter(this::canHead))
        .filter(head -> !head.equals(body))
        .map(head -> isEcho(body) ? head : Sequel.joined(head, body, clues))
        .orElse(body);
  }

  /** A line of no known form gives way to one that says what kind of thing the package is. */
  private boolean isTagline(Excerpt excerpt, List<Excerpt> found) {
    return excerpt.place() != Place.START
        && Opening.of(excerpt.first(), true) == Opening.FRAGMENT
        && !excerpt.first().words().has(Word::isAnyKind)
        && found.stream()
            .anyMatch(other -> other.first().namesKind() && willDo(other) && opensWell(other));
  }

  /** "Knobs for everyone. Gear is a knob library" is better without its first words. */
  private static Optional<Excerpt> withoutTagline(Excerpt excerpt) {
    Sentence first = excerpt.first();
    if (first.hasPackageAsSubject() || first.shape() == Shape.SENTENCE) {
      return Optional.empty();
    }
    return excerpt
        .rest()
        .filter(
            rest ->
                first.frame() == Frame.NONE && rest.definesPackage() && rest.first().namesKind());
  }

  private boolean canHead(Excerpt stated) {
    Sentence first = stated.first();
    return stated.isFlawless()
        && !first.isAboutSomethingElse()
        && !clues.subject().isPartOfName(first.words());
  }

  /** Without a summary, a brief package comment and a README's lead both stand for one. */
  private boolean isEcho(Excerpt excerpt) {
    return clues.summary().isEmpty() && !settles(excerpt);
  }

  /** Whether an excerpt says so much that no other source need be read. */
  public boolean settles(Excerpt excerpt) {
    return willDo(excerpt) && (excerpt.words().size() >= AMPLE || excerpt.definesPackage());
  }

  /** "Gear is a library for turning knobs" is worth more than "Knob definitions". */
  private Excerpt fullerDefinition(Excerpt brief, List<Excerpt> found) {
    return first(
            found,
            other ->
                other.definesPackage()
                    && other.words().size() > brief.words().size()
                    && willDo(other)
                    && (clues.summary().isEmpty() || opensWell(other)))
        .orElse(brief);
  }

  /** Whether an excerpt is a description in its own right, and no echo of the summary. */
  private boolean willDo(Excerpt excerpt) {
    return (clues.summary().isEmpty() || newWords(excerpt) >= NEW_WORDS) && excerpt.isFlawless();
  }

  /**
   * What stands further down, remarks on the package, or has nothing of the summary's, may be about
   * a side of it. It can only follow a sentence that says what the package is.
   */
  private boolean opensWell(Excerpt excerpt) {
    Sentence first = excerpt.first();
    int shared = clues.topicOf(first).sharedWith(clues.topic());
    boolean leads = excerpt.leads();
    int telling = clues.topic().telling();
    boolean restates = shared >= SAME_WORDS || 2 * shared > telling;
    boolean echoes = shared >= SAME_WORDS && shared == telling && first.shape() != Shape.SENTENCE;

    // "A smithy for knobs" says less than the summary "A library for knobs".
    boolean vaguer =
        first.shape() == Shape.NOUN_PHRASE
            && first.lead().isEmpty()
            && !first.words().has(Word::namesAnySoftware)
            && clues.subject().read(clues.summary()).isDefinition();

    return !clues.isAboutNamesake(first)
        && !vaguer
        && (restates || !first.hasUnknownName() || clues.summary().isEmpty())
        && switch (Opening.of(first, true)) {
          case DEFINITION, KIND ->
              restates || isOfSummarysKind(first) || (leads && (shared > 0 || first.namesKind()));
          case ACTION -> restates || (leads && shared > 0 && excerpt.place() != Place.LEAD);
          case PHRASE -> leads && (restates || (shared > 0 && first.frame() != Frame.NONE));
          case FRAGMENT -> leads && restates;
          case PURPOSE -> restates && leads;
          case REMARK -> false;
          case OTHER -> echoes || (leads && restates && isNamedFirst(first));
        };
  }

  /** "Gear has bindings for libknob" restates "Knob bindings", though no telling word shows it. */
  private boolean isOfSummarysKind(Sentence sentence) {
    Word kind = clues.subject().read(clues.summary()).complement().head();
    return sentence.hasPackageAsSubject()
        && kind.isAnyKind()
        && sentence.complement().head().stem().equals(kind.stem());
  }

  private boolean isNamedFirst(Sentence sentence) {
    return sentence
        .words()
        .upTo(3)
        .has(word -> word.canBe(NAME) && clues.subject().isName(word.text()));
  }

  private boolean isLeadingStatement(Excerpt excerpt) {
    return excerpt.leads()
        && (addsToSummary(excerpt)
            || (excerpt.first().hasPackageAsSubject() && excerpt.isFlawless()));
  }

  private boolean addsToSummary(Excerpt excerpt) {
    Sentence first = excerpt.first();
    boolean hasVerb = first.shape() == Shape.PREDICATE || first.hasPackageAsSubject();
    return excerpt.words().size() > Phrase.of(clues.summary()).size()
        && (newWords(excerpt) > 0 || hasVerb)
        && excerpt.isFlawless();
  }

  private int newWords(Excerpt excerpt) {
    return clues.topicOf(excerpt).beyond(clues.topic());
  }

  private static Optional<Excerpt> first(List<Excerpt> excerpts, Predicate<Excerpt> test) {
    return excerpts.stream().filter(test).findFirst();
  }
}
