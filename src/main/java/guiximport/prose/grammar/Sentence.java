package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.VERB;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;

/** A sentence or a fragment of upstream's, parsed once for all the steps that ask about it. */
public record Sentence(String text, Phrase words, Optional<Lead> lead, Shape shape) {

  /** The verb whose subject is the package, or {@link Word#NONE}. */
  public Word verb() {
    return lead.map(Lead::verb).orElse(Word.NONE);
  }

  /** "Gear turns knobs" has, and "gear: knobs" has not. */
  public boolean hasPackageAsSubject() {
    return lead.filter(Lead::hasVerb).isPresent();
  }

  /** "It turns knobs", "This is a parser". */
  public boolean hasPronounAsSubject() {
    return hasPackageAsSubject() && (words.first().is("it") || subjectWords().last().is("this"));
  }

  /** Whether it opens with a name that we only take for the package's. */
  public boolean hasUnknownName() {
    return lead.filter(found -> !found.certain()).isPresent();
  }

  /** The words before the verb. */
  public Phrase subjectWords() {
    return words.until(i -> words.at(i).equals(verb()));
  }

  /** Whether it has a subject, and that is something else than the package. */
  public boolean isAboutSomethingElse() {
    return lead.isEmpty() && shape == Shape.SENTENCE;
  }

  /**
   * Whether its subject is what another text has as an object: "The Cog Wheel is", after "Bindings
   * to Cog Wheel".
   */
  public boolean isAboutObjectOf(Phrase other) {
    if (!hasPackageAsSubject()) {
      return false;
    }
    Phrase name = subjectWords().from(words.first().is("the") ? 1 : 0);
    Phrase objects = other.fromFirst(word -> word.canBe(WordClass.PREPOSITION));
    // "Knobs turns knobs" is of the package, which is named after what it works on.
    if (!verb().is("is")
        && !objects.has(word -> word.isCapitalized() && word.isSpeltLike(name.first()))) {
      return false;
    }
    return !name.isEmpty()
        && !name.has(word -> word.isFunctionWord() || !objects.has(word::isSpeltLike));
  }

  /** "Gear is a fork of Cog". */
  public boolean tellsOrigin() {
    return complement().head().has(Role.BACKGROUND) && complement().next().is("of");
  }

  /** "This file implements `turn` and `read`". */
  public boolean namesOnlyCode() {
    return isDefinition()
        && !Phrase.of(lead.orElseThrow().rest())
            .has(word -> !word.isFunctionWord() && !word.text().startsWith("`"));
  }

  public Frame frame() {
    return Frame.of(words);
  }

  /** The frame that it takes after another sentence, where a verb may be a subject too. */
  public Frame frameAsSequel() {
    Phrase own = words.from(text.startsWith("Also ") ? 1 : 0);
    Frame frame = lead.isEmpty() ? Frame.of(own) : Frame.NONE;
    Word head = complement().head();
    boolean safe =
        switch (frame) {
          // "Knobs store dials".
          case ACTION ->
              own.first().isMostlyVerb() || own.first().is("supports") || !own.at(1).canBe(VERB);
          // "A parser" may explain a word of the sentence before; "tools for knobs" adds to it.
          case THING ->
              (head.isPluralKind() || head.has(Role.UNCOUNTED))
                  && !own.first().isFunctionWord()
                  && !own.has(word -> word.is("that", "which"));
          case BARE_THING, COMMAND, NONE -> false;
        };
    return safe ? frame : Frame.NONE;
  }

  /** Whether it has a subject and a verb, or gets them after another sentence. */
  public boolean canFollow() {
    return hasPackageAsSubject()
        || frameAsSequel() != Frame.NONE
        || (lead.isEmpty() && Statement.isLikely(words));
  }

  /** "Gear is a parser", "gear: knobs", "This package provides dials". */
  public boolean isDefinition() {
    if (lead.isEmpty()) {
      return false;
    }
    Phrase rest = Phrase.of(lead.get().rest());
    if (!lead.get().hasVerb()) {
      return Shape.of(rest) != Shape.SENTENCE;
    }
    Word next = rest.first();
    return verb().is("is", "are")
        ? next.isArticle() || next.is("yet", "another") || next.isPossessive()
        : verb().has(Role.DEFINING) && !rest.isEmpty();
  }

  /** "Gear is meant to turn knobs", "Gear can be used for turning them". */
  public boolean statesPurpose() {
    Phrase rest = Phrase.of(lead.map(Lead::rest).orElse("")).upTo(3);
    return verb().is("is", "are", "can")
        && rest.has(word -> word.has(Role.PURPOSE))
        && !rest.first().is("not", "only");
  }

  /**
   * Whether it says what kind of software the package is: "Gear is a parser", but not "an
   * alternative".
   */
  public boolean namesKind() {
    NounGroup group = complement();
    return group.words().has(Word::isKind) && !group.isIncomplete();
  }

  /** The noun group after the package and its verb, or else the first. */
  public NounGroup complement() {
    return NounGroup.opening(lead.map(found -> Phrase.of(found.rest())).orElse(words));
  }
}
