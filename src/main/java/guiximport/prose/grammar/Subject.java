package guiximport.prose.grammar;

import static java.util.stream.Collectors.joining;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names under which a text may speak of its package.
 *
 * @param parts the words that they are made of
 */
public record Subject(Set<String> names, Set<String> parts) {

  /** The {@code .el} or {@code .js} that a name may be written with. */
  private static final Pattern EXTENSION = Pattern.compile("\\.(?:el|js|py|rb|rs)\\W*$");

  /** What names the language instead of the project, as in {@code go-gear} or {@code gear.py}. */
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?i)^(?:python|py|go|ruby|node|emacs)[-_.]|[-_.](?:python|py|go|ruby|rb|rs|js|el)$");

  /** The number of {@code gearbox4}, which its texts do without. */
  private static final Pattern GENERATION = Pattern.compile("(?<=[a-z]{5})\\d$");

  public static Subject of(List<String> names) {
    return new Subject(
        names.stream()
            .flatMap(
                name ->
                    Stream.of(
                        name,
                        LANGUAGE.matcher(name).replaceAll(""),
                        GENERATION.matcher(name).replaceFirst("")))
            .map(Subject::squash)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet()),
        names.stream()
            .flatMap(name -> Stream.of(name.toLowerCase(Locale.ROOT).split("\\P{L}")))
            .collect(Collectors.toSet()));
  }

  public boolean isName(String text) {
    return names.contains(squash(text))
        || (text.contains("-mode") && names.contains(squash(text.replace("-mode", ""))));
  }

  public boolean isName(Phrase words) {
    return isName(words.words().stream().map(Word::text).collect(joining(" ")));
  }

  /** "Acme IO", for the package acme-io-knobs. */
  public boolean isPartOfName(Phrase words) {
    return isName(words) || !words.has(word -> !isNamedAfter(word.text()));
  }

  /** "Reflex" and "knobs" are words of "reflex-knobs". */
  public boolean isNamedAfter(String word) {
    return parts.contains(word.toLowerCase(Locale.ROOT));
  }

  /** The same, or "knob" for "fastknobs". */
  public boolean echoes(String word) {
    return word.length() > 2
        && parts.stream()
            .anyMatch(part -> word.length() > 3 ? part.contains(word) : part.equals(word));
  }

  /** The small letters of "acme-knob" do not show that "Acme" is a common word. */
  public String withoutIdentifier(String text) {
    return text.indexOf('-') < 0
        ? text
        : Stream.of(text.split(" "))
            .filter(word -> !(word.contains("-") && isName(word)))
            .collect(joining(" "));
  }

  public Sentence read(String text) {
    Phrase words = Phrase.of(text);
    return new Sentence(text, words, Lead.of(text, words, this), Shape.of(words));
  }

  /** A sentence with a new text, which is parsed only if it differs. */
  public Sentence reread(Sentence sentence, String text) {
    return text.equals(sentence.text()) ? sentence : read(text);
  }

  private static String squash(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String name = lower.contains(".") ? EXTENSION.matcher(lower).replaceFirst("") : lower;
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      if (Character.isLetterOrDigit(name.codePointAt(i))) {
        letters.appendCodePoint(name.codePointAt(i));
      }
    }
    return letters.toString();
  }
}
