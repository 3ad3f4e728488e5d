package guiximport.prose;

import java.util.HashSet;
import java.util.Set;

/** What a text is about: the stems of its words of substance. */
record Topic(Set<String> stems) {

  static Topic of(Phrase words, Subject subject) {
    Set<String> stems = new HashSet<>();
    for (Word word : words.words()) {
      boolean empty = word.isFunctionWord() || word.has(Role.SELF) || word.has(Role.DEFINING);
      if (!empty && !subject.isName(word.text())) {
        stems.add(Lexicon.stemOf(word.lower().replace("`", "")));
      }
    }
    return new Topic(stems);
  }

  /** How many telling words both have. The language and the kind of software tell nothing. */
  int sharedWith(Topic other) {
    return (int)
        stems.stream()
            .filter(
                stem ->
                    other.stems.contains(stem)
                        && !Lexicon.isKind(stem)
                        && !Lexicon.hasRole(stem, Role.RUNTIME))
            .count();
  }

  /** How many of its words the other lacks. */
  int beyond(Topic other) {
    return (int) stems.stream().filter(stem -> !other.stems.contains(stem)).count();
  }
}
