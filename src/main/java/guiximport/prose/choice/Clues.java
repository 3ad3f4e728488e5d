package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.NAME;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import java.util.List;

/**
 * What is known of a package before its texts are read.
 *
 * @param topic that of its summary
 * @param hints the topic of its keywords and name
 */
public record Clues(Subject subject, String summary, Topic topic, Topic hints) {
  /** In telling words. */
  private static final int LONGEST_SLOGAN = 4;

  public static Clues of(Subject subject, String summary, List<String> hints) {
    return new Clues(
        subject,
        summary,
        Topic.of(Phrase.of(summary), subject),
        Topic.of(Phrase.of(String.join(" ", hints)), subject));
  }

  public Topic topicOf(Sentence sentence) {
    // A name of several words says no more than one of a single word.
    boolean named = sentence.hasPackageAsSubject() && subject.isName(sentence.subjectWords());
    return Topic.of(
        named ? sentence.words().fromFirst(sentence.verb()::equals) : sentence.words(), subject);
  }

  Topic topicOf(Excerpt excerpt) {
    return Topic.of(excerpt.words(), subject);
  }

  boolean namesSubjectOf(Sentence sentence) {
    return sentence.isAboutObjectOf(Phrase.of(summary));
  }

  /** Whether a fragment has nothing that we know of the package, and no sign of software. */
  boolean isLoose(Sentence fragment) {
    Phrase words = fragment.words();
    return !isRelated(topicOf(fragment))
        && !words.has(word -> word.has(Role.RUNTIME) || subject.isName(word.text()));
  }

  /** Without a summary, the "Gear" of "Gear is" will do for the package gear-desktop. */
  boolean isOwnSubject(Sentence sentence) {
    return sentence.lead().isPresent()
        && (!sentence.hasUnknownName()
            || (summary.isEmpty() && subject.isNamedAfter(sentence.words().first().text())));
  }

  /** "Knobs with attitude": short, with no kind of software, and unlike the definition. */
  public boolean mayBeSlogan(Sentence stated, Sentence definition) {
    Topic defined = topicOf(definition);
    return !summary.isEmpty()
        && Opening.of(definition, true).saysWhatItIs()
        && definition.namesKind()
        && !definition.hasUnknownName()
        && !stated.hasPackageAsSubject()
        && !stated.words().first().isMostlyVerb()
        && !stated.words().has(word -> word.canBe(NAME))
        && topic.sharedWith(hints) == 0
        && !stated.words().has(word -> word.isAnyKind() || word.inLowerCase().isAgent())
        && topic.telling() <= LONGEST_SLOGAN
        && defined.telling() > 1
        && defined.sharedWith(topic) == 0;
  }

  boolean isRelated(Topic other) {
    return other.sharedWith(topic) + other.sharedWith(hints) > 0;
  }

  /**
   * Whether the name is that of what the package implements or binds: "Base32 is an encoding"
   * beside the summary "Base32 codec", or "Cog is a C library".
   */
  public boolean isAboutNamesake(Sentence sentence) {
    if (namesSubjectOf(sentence)) {
      return true;
    }
    if (summary.isEmpty()
        || !sentence.verb().is("is")
        || !sentence.words().at(1).equals(sentence.verb())
        || !subject.isName(sentence.words().first().text())) {
      return false;
    }
    NounGroup group = sentence.complement();
    Sentence own = subject.read(summary);
    if (group.head().is("library") && group.words().beforeLast().is("c", "c++")) {
      return !own.words().has(word -> word.is("library"));
    }
    return !group.head().namesSoftware()
        && !sentence.namesKind()
        && own.lead().isEmpty()
        && own.words().has(word -> subject.isName(word.text()));
  }
}
