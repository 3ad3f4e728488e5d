package guiximport.prose.choice;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Phrase;
import java.util.List;

/**
 * What is known of a package before its texts are read.
 *
 * @param topic that of its summary
 * @param hints the topic of its keywords and name
 */
public record Clues(Subject subject, String summary, Topic topic, Topic hints) {
  public static Clues of(Subject subject, String summary, List<String> hints) {
    return new Clues(
        subject,
        summary,
        Topic.of(Phrase.of(summary), subject),
        Topic.of(Phrase.of(String.join(" ", hints)), subject));
  }

  Topic topicOf(Sentence sentence) {
    // A name of several words says no more than one of a single word.
    boolean named = sentence.hasPackageAsSubject() && subject.isName(sentence.subjectWords());
    return Topic.of(
        named ? sentence.words().fromFirst(sentence.verb()::equals) : sentence.words(), subject);
  }

  /**
   * Whether the name is that of what the package implements or binds: "Base32 is an encoding"
   * beside the summary "Base32 codec", or "Cog is a C library".
   */
  boolean isAboutNamesake(Sentence sentence) {
    if (sentence.isAboutObjectOf(Phrase.of(summary))) {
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
