package guiximport.prose;

import guiximport.prose.casing.FirstWord;
import guiximport.prose.cutting.Abridgement;
import guiximport.prose.cutting.Cut;
import guiximport.prose.cutting.Cuts;
import guiximport.prose.cutting.Joint;
import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.flaws.Praise;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Subject;
import guiximport.prose.judging.Loss;
import guiximport.prose.judging.Signs;
import guiximport.prose.judging.Wording;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes the synopses that a sentence can give: what the package is or does, without its name, an
 * article or a final period, in 79 characters. The judge chooses among them.
 */
final class Drafts {
  private static final int MOST_CUTS = 4;
  private static final Pattern LEADING_ARTICLES =
      Pattern.compile("^(?i:(?:an?|the|yet another|just an?) +)++");

  /** What cannot do without its article. */
  private static final Pattern QUANTITY =
      Pattern.compile("^[Aa] (?:few|(?:couple|number|lot) of) ");

  /** How a phrase was got from the gist. */
  private enum Form {
    WHOLE,
    ABRIDGED,
    /** Without its parentheses. */
    BARE,
    /** "Turn knobs", of "library that turns knobs". */
    CLAUSE,
    /** "Knob parser", of "Acme: knob parser". */
    UNLABELLED
  }

  private final Sentence sentence;
  private final String packageName;
  private final Subject subject;
  private final boolean isGist;
  private final String said;
  private final Map<String, Synopsis> drafts = new LinkedHashMap<>();

  /** Never empty. The fullest comes first. */
  static List<Synopsis> of(Sentence sentence, String packageName, Subject subject) {
    return new Drafts(sentence, packageName, subject).all();
  }

  private Drafts(Sentence sentence, String packageName, Subject subject) {
    this.sentence = sentence;
    this.packageName = packageName;
    this.subject = subject;
    String gist = bare(Gist.of(sentence));
    this.isGist = Gist.isOne(sentence, Phrase.of(Synopsis.withNameAsCode(gist, packageName)));
    // Without its subject, "Gear has been around" is no English.
    boolean needsSubject =
        sentence.hasPackageAsSubject() && !isGist && Gist.isPredicate(Phrase.of(gist));
    // Nor is "Date is bad" without its article.
    boolean needsArticle = sentence.isAboutSomethingElse() && sentence.words().first().is("the");
    this.said =
        needsArticle
            ? Sentences.unpunctuated(sentence.text())
            : needsSubject ? bare(sentence.text()) : gist;
  }

  private List<Synopsis> all() {
    String abridged = Abridgement.of(said, Synopsis::fits);
    addWithCuts(abridged, abridged.equals(said) ? Form.WHOLE : Form.ABRIDGED);
    String bare = Abridgement.withoutParentheses(abridged);
    if (!bare.equals(abridged)) {
      addWithCuts(bare, Form.BARE);
    }
    if (!Synopsis.fits(abridged)) {
      Gist.ofClause(abridged)
          .ifPresent(clause -> addWithCuts(withoutArticles(clause), Form.CLAUSE));
    }
    Gist.afterLabel(said)
        .ifPresent(
            rest -> addWithCuts(Abridgement.of(bare(rest), Synopsis::fits), Form.UNLABELLED));
    if (drafts.isEmpty()) {
      Cuts.atNoun(said, Synopsis::fits)
          .filter(cut -> !sentence.isAboutSomethingElse() || cut.kept().last().endsGroup())
          .ifPresent(cut -> addCut(cut, Form.WHOLE));
    }
    return drafts.isEmpty()
        ? List.of(new Synopsis("", Optional.of(Doubt.NO_SENTENCE), new Signs(), 0))
        : List.copyOf(drafts.values());
  }

  /** What fits may still be better without its praise, or what follows a dash or a colon. */
  private void addWithCuts(String phrase, Form form) {
    boolean stands = Synopsis.fits(phrase) && !Asides.breaksOff(sentence);
    if (stands) {
      add(phrase, form, new Signs(), Optional.empty());
    }
    boolean sound = stands && !Praise.isIn(phrase);
    if (!sound || Phrase.of(phrase).has(word -> word.mark() == Mark.BREAK)) {
      List<Cut> cuts = new ArrayList<>(Cuts.all(phrase, Synopsis::fits));
      Collections.reverse(cuts);
      cuts.stream()
          .filter(cut -> !sound || cut.kept().last().mark() == Mark.BREAK)
          .limit(MOST_CUTS)
          .forEach(cut -> addCut(cut, form));
    }
  }

  private void addCut(Cut cut, Form form) {
    add(
        cut.head(),
        form,
        new Loss(cut, subject).signs(),
        Optional.of(Doubt.CUT_SHORT).filter(unused -> cut.joint() == Joint.NONE));
  }

  private void add(String phrase, Form form, Signs loss, Optional<Doubt> doubt) {
    String text = Synopsis.textOf(phrase, packageName);
    if (text.isEmpty() || drafts.containsKey(text)) {
      return;
    }
    Sentence left = subject.read(FirstWord.capitalized(phrase, word -> false));
    Signs signs =
        new Wording(subject)
            .signsOf(left)
            .and(loss)
            .add("form", form.name())
            .add("form", form + " " + left.shape())
            .add("source-verb", sentence.verb().lower())
            .add(
                "source",
                sentence.shape() + " " + sentence.hasPackageAsSubject() + " " + left.shape());
    int lost = tellingWordsOf(said) - tellingWordsOf(phrase);
    drafts.put(
        text,
        new Synopsis(
            text,
            isGist ? doubt.or(() -> Flaws.in(phrase)) : Optional.of(Doubt.NO_SENTENCE),
            signs,
            Math.max(0, lost)));
  }

  private static int tellingWordsOf(String phrase) {
    return Phrase.withRemarks(phrase).count(Word::tells);
  }

  private static String bare(String text) {
    return withoutArticles(Sentences.unpunctuated(Praise.removedFrom(text)));
  }

  private static String withoutArticles(String text) {
    return LEADING_ARTICLES.matcher(QUANTITY.matcher(text).replaceFirst("some ")).replaceFirst("");
  }
}
