package guiximport.prose.words;

import guiximport.text.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/**
 * The classes of English words, from LanguageTool's dictionary, and the few roles that we give some
 * of them.
 */
public final class Lexicon {
  private static final String DICTIONARY = "org/languagetool/resource/en/english.";

  /**
   * The dictionary's tags, which are those of the Penn Treebank with a mark for what cannot be
   * counted.
   */
  private static final Map<String, WordClass> TAGS =
      Map.ofEntries(
          Map.entry("NN", WordClass.COUNT_NOUN),
          Map.entry("NN:U", WordClass.MASS_NOUN),
          Map.entry("NN:UN", WordClass.EITHER_NOUN),
          Map.entry("NNS", WordClass.PLURAL),
          Map.entry("JJ", WordClass.ADJECTIVE),
          Map.entry("JJR", WordClass.ADJECTIVE),
          Map.entry("JJS", WordClass.ADJECTIVE),
          Map.entry("CD", WordClass.ADJECTIVE),
          Map.entry("RB", WordClass.ADVERB),
          Map.entry("VB", WordClass.VERB),
          Map.entry("VBZ", WordClass.VERB_S),
          Map.entry("VBG", WordClass.VERB_ING),
          Map.entry("VBD", WordClass.PAST),
          Map.entry("VBN", WordClass.PARTICIPLE));

  private static final DictionaryLookup WORDS = open();
  private static final Map<String, Meaning> MEANINGS = new ConcurrentHashMap<>();
  private static final Map<String, WordClass> FUNCTION_WORDS = new HashMap<>();
  private static final Map<Role, Set<String>> ROLES = new EnumMap<>(Role.class);
  private static final Set<String> KINDS = Table.words(Lexicon.class, "kinds.txt");
  private static final Set<String> PROPER_NAMES = Table.words(Lexicon.class, "proper-names.txt");

  static {
    Table.rows(Lexicon.class, "function-words.tsv")
        .forEach(
            row ->
                row.words(1)
                    .forEach(word -> FUNCTION_WORDS.put(word, WordClass.valueOf(row.cell(0)))));
    Table.rows(Lexicon.class, "roles.tsv")
        .forEach(row -> ROLES.put(Role.valueOf(row.cell(0)), Set.copyOf(row.words(1))));
  }

  private Lexicon() {}

  private static DictionaryLookup open() {
    Module module = Lexicon.class.getModule();
    try (InputStream words = module.getResourceAsStream(DICTIONARY + "dict");
        InputStream format = module.getResourceAsStream(DICTIONARY + "info")) {
      return new DictionaryLookup(Dictionary.read(words, format));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a word in lower case can be; nothing if it is no common word. */
  public static Set<WordClass> classesOf(String word) {
    return meaningOf(word).classes();
  }

  private static Set<WordClass> classify(String word, List<Entry> entries) {
    Set<WordClass> classes = EnumSet.noneOf(WordClass.class);
    if (FUNCTION_WORDS.containsKey(word)) {
      return EnumSet.of(FUNCTION_WORDS.get(word));
    }
    entries.stream()
        .map(entry -> TAGS.get(entry.tag()))
        .filter(Objects::nonNull)
        .forEach(classes::add);
    // "Hast" and "doth" are no verbs today.
    if (!word.endsWith("s")) {
      classes.remove(WordClass.VERB_S);
    }
    if (classes.contains(WordClass.EITHER_NOUN)) {
      classes.add(WordClass.MASS_NOUN);
    }
    if (KINDS.contains(word)) {
      classes.removeAll(Set.of(WordClass.MASS_NOUN, WordClass.EITHER_NOUN));
      classes.add(WordClass.COUNT_NOUN);
    }
    return classes;
  }

  /** The word without its inflection: "parse" for "parses". */
  public static String stemOf(String word) {
    return meaningOf(word).stem();
  }

  /**
   * Whether a word that the lexicon lacks is made of one that it has: "templated", "subcommands".
   */
  public static boolean isDerived(String written) {
    String word = written.toLowerCase(Locale.ROOT);
    boolean prefixed =
        ROLES.getOrDefault(Role.PREFIX, Set.of()).stream()
            .anyMatch(prefix -> word.startsWith(prefix) && isRoot(word.substring(prefix.length())));
    return prefixed
        || word.endsWith("ization")
        || ROLES.getOrDefault(Role.SUFFIX, Set.of()).stream()
            .filter(word::endsWith)
            .map(suffix -> word.substring(0, word.length() - suffix.length()))
            .anyMatch(root -> isRoot(root) || isRoot(root + "e"));
  }

  private static boolean isRoot(String word) {
    return word.length() > 4 && !classesOf(word).isEmpty();
  }

  /** Whether a word in lower case names a kind of software, such as "library". */
  public static boolean isKind(String word) {
    return KINDS.contains(word);
  }

  public static boolean hasRole(String word, Role role) {
    return ROLES.getOrDefault(role, Set.of()).contains(word);
  }

  /** Whether a word, as it is written, is a name in the world of software. */
  public static boolean isProperName(String word) {
    return PROPER_NAMES.contains(word);
  }

  /** Whether the dictionary has a word only with its capital, as it has "Postgres". */
  public static boolean isOnlyName(String word) {
    return classesOf(word.toLowerCase(Locale.ROOT)).isEmpty()
        && lookUp(word).stream().anyMatch(entry -> entry.tag().equals("NNP"));
  }

  private record Entry(String stem, String tag) {}

  private record Meaning(Set<WordClass> classes, String stem) {}

  private static Meaning meaningOf(String word) {
    return MEANINGS.computeIfAbsent(
        word,
        unused -> {
          List<Entry> entries = lookUp(word);
          // "Serves" is of "serve", and not of "serf".
          Comparator<Entry> likeliest =
              Comparator.comparing((Entry entry) -> !entry.tag().equals("VBZ"))
                  .thenComparing(entry -> entry.stem().length());
          return new Meaning(
              classify(word, entries),
              entries.stream().min(likeliest).map(Entry::stem).orElse(word));
        });
  }

  /** A look-up reuses its buffers, and cannot take what is no word. */
  private static synchronized List<Entry> lookUp(String word) {
    List<Entry> entries = new ArrayList<>();
    if (word.length() < 40 && word.chars().allMatch(c -> Character.isLetter(c) || c == '-')) {
      for (WordData data : WORDS.lookup(word)) {
        entries.add(new Entry(String.valueOf(data.getStem()), String.valueOf(data.getTag())));
      }
    }
    return entries;
  }

  /** Whether a word, as it is written, is an ordinary one with at most a capital at its start. */
  public static boolean isCommon(String word) {
    return !isProperName(word)
        && (word.length() > 1 || word.equals("A"))
        && word.substring(1).equals(word.substring(1).toLowerCase(Locale.ROOT))
        && !classesOf(word.toLowerCase(Locale.ROOT)).isEmpty();
  }
}
