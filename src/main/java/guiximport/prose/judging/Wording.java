package guiximport.prose.judging;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.VERB_ING;

import guiximport.prose.flaws.Versions;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Subject;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Usage;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The signs that a text has by its own words, wherever it stands. */
public record Wording(Subject subject) {
  private static final String MARKS = "!?:;,(\"'/&@`+=~#*%$<>[_";
  private static final List<String> ODDITIES =
      List.of(". ", "..", "…", " - ", "--", "–", "—", "://");
  private static final Pattern REMARK = Pattern.compile("\\(([^()]++)\\)");
  private static final int SHORT = 12;
  private static final int STEP = 8;

  public Signs signsOf(Sentence sentence) {
    Signs signs = new Signs();
    addWords(signs, sentence.words());
    addCounts(signs, sentence.words());
    addGrammar(signs, sentence);
    String prose = Sentences.withoutCode(sentence.text());
    MARKS
        .chars()
        .filter(mark -> prose.indexOf(mark) >= 0)
        .forEach(mark -> signs.add("mark", Character.toString(mark)));
    ODDITIES.stream().filter(prose::contains).forEach(mark -> signs.add("oddity", mark.strip()));
    REMARK.matcher(prose).results().forEach(remark -> addRemark(signs, Phrase.of(remark.group(1))));
    return signs;
  }

  /** What stands in parentheses is no part of the sentence's grammar. */
  private void addRemark(Signs signs, Phrase remark) {
    signs.count("remark", remark.size(), 5).add("remark-opens", sortOf(remark.first()));
    remark
        .words()
        .forEach(word -> signs.add(Signs.WORD, spellingOf(word)).add("in-remark", sortOf(word)));
  }

  /** Each word, and each pair both as it is spelt and by its sorts. */
  private void addWords(Signs signs, Phrase words) {
    String spelling = "^";
    String sort = "^";
    for (Word word : words.words()) {
      String nextSpelling = spellingOf(word);
      String nextSort = sortOf(word);
      signs.add(Signs.WORD, nextSpelling);
      signs.add("pair", spelling + " " + nextSpelling).add("sorts", sort + " " + nextSort);
      signs.addIf(
          word.start() > 0 && word.isCapitalized() && word.inLowerCase().isFunctionWord(),
          "stray capital");
      spelling = word.pause() ? word.mark().name() : nextSpelling;
      sort = word.pause() ? word.mark().name() : nextSort;
      for (Role role : Role.values()) {
        if (word.has(role)) {
          signs.add("role", role.name());
        }
      }
    }
    if (mayOpenCommand(words.first())) {
      signs.add(Signs.FIRST_WORD, words.first().lower());
    }
    signs.add("pair", spelling + " $").add("sorts", sort + " $");
  }

  /** Whether "style" or "lint" is a verb there shows in the company that it keeps elsewhere. */
  static boolean mayOpenCommand(Word first) {
    return first.canBePresentVerb()
        || (first.canBeNoun() && Habit.of(first.text()) == Habit.COMMON);
  }

  /** A slogan is short, and has few words of a trade. A mere name has none of its own. */
  private void addCounts(Signs signs, Phrase words) {
    Predicate<Word> telling = word -> word.tells() && !word.isAnyKind() && !isSelf(word);
    int own = words.count(telling.and(word -> !subject.isNamedAfter(word.text())));
    int size = words.size();
    signs
        .count("length", size <= SHORT ? size : SHORT + size / STEP, SHORT + STEP)
        .count("telling", words.count(telling), 6)
        .count(words.has(Word::isAnyKind) ? "own-with-kind" : "own", own, 5)
        .count("rare", words.count(telling.and(word -> !Usage.of(word.stem()).isFamiliar())), 4)
        .count("capitals", words.from(1).count(Word::isCommonCapital), 4);
  }

  private void addGrammar(Signs signs, Sentence sentence) {
    Frame frame = sentence.frame();
    NounGroup group = sentence.complement();
    Word head = group.head();
    signs
        .add("shape", sentence.shape().name())
        .add("frame", frame.name())
        .add("first " + frame, classesOf(sentence.words().first()))
        .add("second " + frame, classesOf(sentence.words().at(1)))
        .add("opens", classesOf(sentence.words().first()) + " " + sortOf(sentence.words().at(1)))
        .add("head-classes " + frame, classesOf(head))
        .count("group " + frame, group.words().size(), 7)
        .add("verb", sentence.verb().lower())
        .add("head", spellingOf(head))
        .add("head-sort", sortOf(head) + " " + sortOf(group.next()))
        .addIf(sentence.namesKind(), "names kind")
        .addIf(sentence.hasUnknownName(), "unknown name")
        .addIf(sentence.tellsOrigin(), "tells origin")
        .addIf(subject.isPartOfName(sentence.words()), "only name")
        .addIf(Versions.areIn(sentence.text()), "version");
  }

  private static String classesOf(Word word) {
    return word.classes().stream().sorted().map(WordClass::name).collect(Collectors.joining("/"));
  }

  private boolean isSelf(Word word) {
    return subject.isName(word.text());
  }

  /** The package's own name, code and numbers are each one word, however they are spelt. */
  private String spellingOf(Word word) {
    if (isSelf(word)) {
      return "SELF";
    }
    if (word.text().contains("`")) {
      return "CODE";
    }
    return !word.text().isEmpty() && Character.isDigit(word.text().charAt(0))
        ? "NUMBER"
        : word.lower();
  }

  String sortOf(Word word) {
    String spelling = spellingOf(word);
    if (word.isFunctionWord() || !spelling.equals(word.lower()) || spelling.isEmpty()) {
      return spelling;
    }
    if (word.isAnyKind()) {
      return "KIND";
    }
    if (word.has(Role.RUNTIME)) {
      return "RUNTIME";
    }
    return subject.isNamedAfter(word.text()) ? "NAMESAKE" : classOf(word);
  }

  private static String classOf(Word word) {
    for (WordClass telling : List.of(NAME, ADJECTIVE, VERB_ING)) {
      if (word.canBe(telling)) {
        return telling.name();
      }
    }
    if (word.isAgent()) {
      return "AGENT";
    }
    if (word.isMostlyVerb()) {
      return "VERB";
    }
    return word.canBeNoun() ? "NOUN" : "OTHER";
  }
}
