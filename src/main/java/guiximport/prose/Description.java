package guiximport.prose;

import guiximport.prose.casing.Casing;
import guiximport.prose.casing.FirstWord;
import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Praise;
import guiximport.prose.grammar.Articles;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Subject;
import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Wording;
import guiximport.prose.markup.Texinfo;
import guiximport.prose.words.Habit;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes a description of sentences: complete ones, in Texinfo, spaced as the linter wants. */
record Description(Subject subject, FirstWord firstWord, Judge judge) {
  private static final double MOST_RISK = 0.025;

  /** Upstream's own "a" shows a fragment to be a thing, which the judge makes too little of. */
  private static final double MOST_RISK_WITH_ARTICLE = 0.1;

  private static final Map<String, String> CORRECTIONS =
      Table.pairs(Description.class, "corrections.tsv");

  /** A full stop before a capital, where the linter wants two spaces. */
  private static final Pattern NARROW_GAP =
      Pattern.compile("(?<![A-Z]|i\\.e|e\\.g|a\\.k\\.a|resp|\\bcf|\\bal)\\. (?=[A-Z])");

  private static final Pattern REPOSITORY =
      Pattern.compile("^This (?:repo|repository|file) (?:contains|holds|hosts|provides)");
  private static final Pattern PACKAGE =
      Pattern.compile("^(?:This package|Package [^ ']++) (?=(?:\\w+ly |also )?(?:\\w+s|can) )");
  private static final Pattern STOP_INSIDE = Pattern.compile("(?<!\\.|etc)\\.([)\"])$");

  /** What is in doubt is only quoted: its "this" or "it" may be anything. */
  String of(List<Sentence> sentences, boolean inDoubt) {
    List<String> written = new ArrayList<>();
    for (Sentence sentence : sentences) {
      String whole =
          FirstWord.capitalized(
              inDoubt
                  ? sentence.text()
                  : written.isEmpty()
                      ? opening(sentence)
                      : following(sentence, written.get(written.size() - 1)),
              word -> subject.isName(word) || isNameOfPackage(word, sentence));
      if (whole.chars().anyMatch(Character::isLetterOrDigit)) {
        written.add(ended(Texinfo.of(whole, word -> !subject.isName(word)), sentence));
      }
    }
    String description = String.join("  ", written);
    for (Map.Entry<String, String> correction : CORRECTIONS.entrySet()) {
      description = description.replace(correction.getKey(), correction.getValue());
    }
    return NARROW_GAP.matcher(description).replaceAll(".  ");
  }

  /** The subject of "cog is a parser" is a name, though we know the package by another. */
  private static boolean isNameOfPackage(String word, Sentence sentence) {
    Word first = sentence.words().first();
    return sentence.hasPackageAsSubject()
        && first.text().equals(word)
        && first.canBe(WordClass.NAME);
  }

  /** Gives a fragment a subject, if it has a frame. */
  private String opening(Sentence sentence) {
    String text = sentence.lead().map(Lead::rest).orElse(sentence.text());
    Phrase words = Phrase.of(text);
    // "Package gear is knob parser".
    boolean lacksArticle =
        sentence.text().startsWith("Package ")
            && sentence.verb().is("is", "provides")
            && Frame.of(words) == Frame.BARE_THING;
    if (sentence.hasPackageAsSubject() && !lacksArticle) {
      return withPlainSubject(sentence);
    }
    Frame frame = text.startsWith("(") ? Frame.NONE : Frame.of(words);
    return switch (frame == Frame.NONE || bearsLead(text, frame) ? frame : Frame.NONE) {
      case THING -> firstWord.withinSentence(text).map(verbFor(words)::concat).orElse(text);
      case BARE_THING ->
          firstWord
              .withinSentence(text)
              .filter(unused -> takesArticle(words))
              .map(thing -> verbFor(words) + Articles.before(text) + " " + thing)
              .orElse(text);
      case ACTION -> "This package " + withLowerVerb(text);
      case COMMAND -> command(withLowerVerb(text), words.first());
      case NONE -> text;
    };
  }

  /** A fragment that is left as it was is no fault of ours, so a small risk rules a lead out. */
  private boolean bearsLead(String text, Frame frame) {
    Sentence fragment = subject.read(text);
    Word first = fragment.words().first();
    Word second = fragment.words().at(1);
    // The "React" of "React knob rules".
    boolean mayBeName =
        frame == Frame.COMMAND
            && (subject.isNamedAfter(first.text()) || Habit.of(first.text()) == Habit.NAME)
            && !second.isFunctionWord();
    boolean wrongArticle =
        first.isIndefiniteArticle()
            && Articles.isSure(second.text())
            && !first.is(Articles.before(second.text()));
    return !mayBeName
        && !new Casing(firstWord.names()).isTitle(text)
        && !wrongArticle
        && judge.risks(new Wording(subject).signsOf(fragment)).of(Question.LEAD)
            < (first.isIndefiniteArticle() ? MOST_RISK_WITH_ARTICLE : MOST_RISK);
  }

  /**
   * "Gear game engine" and "Knob Imaging Library" are names, and "Acme: knob client" has a label.
   */
  private boolean takesArticle(Phrase words) {
    Phrase group = NounGroup.opening(words).words();
    Word first = words.first();
    Word head = group.last();
    boolean ownName =
        subject.isName(first.text()) && !first.isAcronym() && !Lexicon.isCommon(first.text());
    boolean servesIt = head.isHosted() || head.isAgent() || head.is("implementation", "library");
    return Articles.isSure(first.text())
        && (!ownName || servesIt)
        && (group.size() < words.size() || !head.isCommonCapital())
        && !group.upTo(group.size() - 1).has(word -> word.mark() == Mark.BREAK);
  }

  /** Go's "Package gear", "It" and "This repository" are all this package. */
  private static String withPlainSubject(Sentence sentence) {
    String text = sentence.text();
    if (text.startsWith("Package ")) {
      String said = text.substring(sentence.verb().start());
      return sentence.isDefinition() && said.matches("is an? .*")
          ? verbFor(Phrase.of(said).from(1)) + said.substring("is ".length())
          : "This package " + said;
    }
    return text.startsWith("It ")
        ? "This package" + text.substring("It".length())
        : REPOSITORY.matcher(text).replaceFirst("This package provides");
  }

  /** The package is "it" only after a sentence that has it as its subject beyond doubt. */
  private String following(Sentence sentence, String previous) {
    String text = Asides.withoutRemarks(Praise.removedFrom(sentence.text()));
    String whole =
        switch (sentence.frameAsSequel()) {
          case ACTION -> "This package " + withLowerVerb(text);
          case THING -> opening(subject.read(text));
          case BARE_THING, COMMAND, NONE ->
              text.startsWith("Package ")
                  ? PACKAGE.matcher(text).replaceFirst("This package ")
                  : text;
        };
    boolean afterPackage =
        previous.startsWith("This ")
            || previous.startsWith("It ")
            || (!text.startsWith("This ")
                && subject.read(Texinfo.unmarked(previous)).hasPackageAsSubject());
    return afterPackage ? PACKAGE.matcher(whole).replaceFirst("It ") : whole;
  }

  /** A package does not provide a package. */
  private static String verbFor(Phrase thing) {
    return NounGroup.opening(thing).head().has(Role.PARCEL) ? "This is " : "This package provides ";
  }

  private static String withLowerVerb(String text) {
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }

  /** "Lets you allow" would say it twice. */
  private static String command(String text, Word verb) {
    return verb.has(Role.ENABLING)
        ? "This package " + verb.lower() + "s" + text.substring(verb.end())
        : "This package lets you " + text;
  }

  /** The linter wants a period, which must not make a question or half a sentence look whole. */
  private static String ended(String text, Sentence sentence) {
    if (text.endsWith("?")) {
      return '"' + text + "\".";
    }
    return withPeriod(text) + (text.endsWith(":") || Asides.breaksOff(sentence) ? ".." : "");
  }

  private static String withPeriod(String sentence) {
    int end = sentence.length();
    while (end > 0
        && (" .,;:!?~-…".indexOf(sentence.charAt(end - 1)) >= 0
            || sentence.startsWith(".'", end - 2))) {
      end--;
    }
    return STOP_INSIDE.matcher(sentence.substring(0, end)).replaceFirst("$1") + ".";
  }
}
