package guiximport.prose;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word of a sentence. A span of code is one word, and a remark in parentheses is none.
 *
 * @param text as it is written, less the punctuation around it
 * @param pause whether a comma, colon, semicolon or dash follows it
 */
record Word(String text, int start, int end, boolean pause, Set<WordClass> classes) {
  private static final Pattern TOKEN =
      Pattern.compile("(?<![^ ])\\([^()]*+\\)[^ ]*+|(?:`[^`]*+`|[^ ])++");

  private record Parsed(String sentence, List<Word> words) {}

  /** Each step asks anew about the same sentence. */
  private static final ThreadLocal<Parsed> LAST =
      ThreadLocal.withInitial(() -> new Parsed("", List.of()));

  static List<Word> in(String sentence) {
    if (!LAST.get().sentence().equals(sentence)) {
      LAST.set(new Parsed(sentence, List.copyOf(parse(sentence))));
    }
    return LAST.get().words();
  }

  private static List<Word> parse(String sentence) {
    List<Word> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(sentence); token.find(); ) {
      int start = token.start();
      int end = token.end();
      while (start < end && "\"'“‘[*_".indexOf(sentence.charAt(start)) >= 0) {
        start++;
      }
      while (end > start && "\"”’]*_.,;:!?-–—".indexOf(sentence.charAt(end - 1)) >= 0) {
        end--;
      }
      boolean pause =
          sentence.substring(end, token.end()).chars().anyMatch(c -> ",;:-–—".indexOf(c) >= 0);
      if (start < end && sentence.charAt(start) != '(') {
        words.add(
            new Word(
                sentence.substring(start, end),
                start,
                end,
                pause,
                classify(sentence.substring(start, end), words.isEmpty())));
      } else if (pause && !words.isEmpty()) {
        Word last = words.remove(words.size() - 1);
        words.add(new Word(last.text, last.start, last.end, true, last.classes));
      }
    }
    return words;
  }

  private static Set<WordClass> classify(String text, boolean first) {
    String lower = text.toLowerCase(Locale.ROOT).replace('’', '\'');
    boolean plain =
        text.equals(text.toLowerCase(Locale.ROOT))
            || text.equals("I")
            || (first
                && text.substring(1).equals(text.substring(1).toLowerCase(Locale.ROOT))
                && !Lexicon.isProperName(text));
    Set<WordClass> classes = plain ? Lexicon.classesOf(lower) : Set.of();
    if (classes.isEmpty() && !plain && Lexicon.isKind(lower)) {
      return EnumSet.of(WordClass.COUNT_NOUN, WordClass.NAME);
    }
    int joint = Math.max(lower.lastIndexOf('-'), lower.lastIndexOf('/'));
    if (classes.isEmpty() && joint > 0 && !text.startsWith("`")) {
      // A compound is what its last part is, and can always stand before a noun.
      classes = EnumSet.of(WordClass.ADJECTIVE);
      Lexicon.classesOf(lower.substring(joint + 1)).stream()
          .filter(kind -> kind.compareTo(WordClass.DETERMINER) < 0)
          .forEach(classes::add);
      if (classes.size() == 1) {
        classes.add(WordClass.NAME);
      }
    }
    return classes.isEmpty() ? EnumSet.of(WordClass.NAME) : classes;
  }

  String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  boolean is(String... spellings) {
    return List.of(spellings).contains(lower());
  }

  boolean canBe(WordClass... wanted) {
    for (WordClass kind : wanted) {
      if (classes.contains(kind)) {
        return true;
      }
    }
    return false;
  }

  boolean has(Lexicon.Role role) {
    return Lexicon.hasRole(lower(), role);
  }

  boolean canBeNoun() {
    return canBe(WordClass.COUNT_NOUN, WordClass.MASS_NOUN, WordClass.PLURAL, WordClass.NAME);
  }

  boolean isFunctionWord() {
    return classes.stream().anyMatch(kind -> kind.compareTo(WordClass.DETERMINER) >= 0);
  }

  boolean isKind() {
    return Lexicon.isKind(
            lower().substring(Math.max(lower().lastIndexOf('-'), lower().lastIndexOf('/')) + 1))
        || Lexicon.isKind(lower());
  }

  boolean isPluralKind() {
    return canBe(WordClass.PLURAL) && Lexicon.isKind(Lexicon.stemOf(lower()));
  }
}
