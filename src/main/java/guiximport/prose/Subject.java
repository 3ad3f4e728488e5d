package guiximport.prose;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names under which a text may speak of its package. */
record Subject(Set<String> names) {
  private static final int LONGEST_NAME = 4;

  /** The {@code .el} or {@code .js} that a name may be written with. */
  private static final Pattern EXTENSION = Pattern.compile("\\.(?:el|js|py|rb|rs)\\W*$");

  /** What names the language instead of the project, as in {@code go-gear} or {@code gear.py}. */
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?i)^(?:python|py|go|ruby|node|emacs)[-_.]|[-_.](?:python|py|go|ruby|rb|rs|js|el)$");

  /**
   * How a sentence opens with its package.
   *
   * @param verb the word after the subject; null if a colon, comma or dash stands there
   * @param rest where the sentence goes on after that
   */
  record Lead(@Nullable Word verb, int rest) {}

  static Subject of(List<String> names) {
    return new Subject(
        names.stream()
            .flatMap(name -> Stream.of(name, LANGUAGE.matcher(name).replaceAll("")))
            .map(Subject::squash)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet()));
  }

  boolean isName(String text) {
    return names.contains(squash(text))
        || (text.contains("-mode") && names.contains(squash(text.replace("-mode", ""))));
  }

  boolean isIn(String text) {
    return Stream.of(text.split(" ")).anyMatch(this::isName);
  }

  /**
   * Empty unless the sentence's subject is the package: "Gear is", "The gear module turns", "This
   * library has", "gear: knobs".
   */
  Optional<Lead> lead(String sentence) {
    List<Word> words = Word.in(sentence);
    int end = subjectEnd(words);
    if (end == 0 || end >= words.size()) {
      return Optional.empty();
    }
    Word next = words.get(end);
    if (words.get(end - 1).pause()) {
      int rest = sentence.lastIndexOf(' ', next.start()) + 1;
      boolean comma = sentence.substring(0, rest).stripTrailing().endsWith(",");
      return comma && !next.is("a", "an", "the")
          ? Optional.empty()
          : Optional.of(new Lead(null, rest));
    }
    Word verb =
        next.canBe(WordClass.ADVERB, WordClass.CONNECTIVE)
                && !next.canBe(WordClass.VERB_S)
                && end + 1 < words.size()
            ? words.get(end + 1)
            : next;
    // "Gear bindings for Python" has no verb.
    boolean plural =
        verb.isPluralKind()
            && words.get(Math.min(end + 1, words.size() - 1)).canBe(WordClass.PREPOSITION);
    // Nor has "Prime numbers and factors", whose first word only happens to be the name.
    boolean phrase =
        end == 1
            && !words.get(0).canBe(WordClass.NAME)
            && !words.get(0).isFunctionWord()
            && verb.canBe(WordClass.PLURAL)
            && (words.size() == 2
                || (words.get(2).canBe(WordClass.CONJUNCTION)
                    && !words.get(Math.min(3, words.size() - 1)).canBe(WordClass.VERB_S)));
    return verb.canBe(WordClass.VERB_S, WordClass.AUXILIARY) && !plural && !phrase
        ? Optional.of(new Lead(verb, Math.min(sentence.length(), verb.end() + 1)))
        : Optional.empty();
  }

  /** How many words the subject has; 0 if it is not the package. */
  private int subjectEnd(List<Word> words) {
    if (words.size() < 2) {
      return 0;
    }
    int start = words.get(0).is("the", "this", "package") ? 1 : 0;
    for (int end = Math.min(words.size(), start + LONGEST_NAME); end > start; end--) {
      if (isName(words.subList(start, end).stream().map(Word::text).collect(joining(" ")))) {
        return afterKind(words, end);
      }
    }
    if (words.get(0).is("this", "the") && afterKind(words, 1) > 1) {
      return afterKind(words, 1);
    }
    if (words.get(0).is("this", "it")) {
      return words.get(1).isKind() ? 2 : 1;
    }
    // "Frob is a parser" is about the package, even by a name that we do not know.
    for (int end = 1;
        end <= LONGEST_NAME && end + 2 < words.size() && looksLikeName(words.get(end - 1));
        end++) {
      List<Word> rest = words.subList(end + (words.get(end).is("is") ? 1 : 0), words.size());
      List<Word> group = Shape.nounGroup(rest);
      if ((words.get(end).is("is") || words.get(end - 1).pause())
          && rest.get(0).is("a", "an")
          && group.get(group.size() - 1).isKind()) {
        return end;
      }
    }
    return 0;
  }

  /** Steps over "package" or "Python library". */
  private static int afterKind(List<Word> words, int end) {
    if (end >= words.size() || words.get(end - 1).pause()) {
      return end;
    }
    boolean language =
        end + 1 < words.size()
            && !words.get(end).canBe(WordClass.VERB_S, WordClass.AUXILIARY, WordClass.PREPOSITION)
            && words.get(end + 1).has(Lexicon.Role.SELF)
            && (Lexicon.isProperName(words.get(end).text()) || words.get(0).is("this"));
    return language ? end + 2 : words.get(end).has(Lexicon.Role.SELF) ? end + 1 : end;
  }

  private static boolean looksLikeName(Word word) {
    return !word.isFunctionWord()
        && (word.canBe(WordClass.NAME) || Character.isUpperCase(word.text().charAt(0)));
  }

  private static String squash(String text) {
    StringBuilder letters = new StringBuilder();
    EXTENSION
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceFirst("")
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }
}
