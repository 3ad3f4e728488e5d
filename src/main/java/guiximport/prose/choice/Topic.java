package guiximport.prose.choice;

import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a text is about: the stems of its words of substance. */
public record Topic(Set<String> stems) {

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

  /** How many telling words both have. */
  public int sharedWith(Topic other) {
    Set<String> known = new HashSet<>();
    other.stems.forEach(stem -> known.addAll(partsOf(stem)));
    return (int)
        stems.stream()
            .filter(
                stem ->
                    partsOf(stem).stream().anyMatch(part -> known.contains(part) && tells(part)))
            .count();
  }

  /** "TCP/IP-based" speaks of TCP. */
  private static List<String> partsOf(String stem) {
    return stem.indexOf('-') < 0 && stem.indexOf('/') < 0
        ? List.of(stem)
        : Stream.of(stem.replace('/', '-').split("-"))
            .filter(part -> part.length() > 2)
            .map(Lexicon::stemOf)
            .toList();
  }

  public int telling() {
    return sharedWith(this);
  }

  /** The language and the kind of software tell nothing. */
  private static boolean tells(String stem) {
    return !Lexicon.isKind(stem) && !Lexicon.hasRole(stem, Role.RUNTIME);
  }

  /** How many of its words the other lacks. */
  int beyond(Topic other) {
    return (int) stems.stream().filter(stem -> !other.stems.contains(stem)).count();
  }
}
