package guiximport.prose;

import static java.util.stream.Collectors.joining;

import guiximport.model.Texts;
import guiximport.prose.casing.Body;
import guiximport.prose.casing.Casing;
import guiximport.prose.casing.FirstWord;
import guiximport.prose.casing.Names;
import guiximport.prose.choice.Amplifier;
import guiximport.prose.choice.Chooser;
import guiximport.prose.choice.Clues;
import guiximport.prose.choice.Excerpt;
import guiximport.prose.choice.Opening;
import guiximport.prose.choice.Outline;
import guiximport.prose.choice.Passage;
import guiximport.prose.choice.Topic;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Subject;
import guiximport.prose.markup.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the two texts of what upstream wrote: gathers, chooses, repairs, writes, and reviews. */
final class Editor {
  private static final int SYNOPSES_TRIED = 4;

  private final String packageName;
  private final Clues clues;
  private final Subject subject;
  private final Outline outline;
  private final Chooser chooser;
  private final Review review;
  private final List<List<Passage>> read = new ArrayList<>();

  Editor(String packageName, Clues clues) {
    this.packageName = packageName;
    this.clues = clues;
    this.subject = clues.subject();
    this.outline = new Outline(clues);
    this.chooser = new Chooser(clues);
    this.review = new Review(clues);
  }

  Texts texts(List<Supplier<List<Passage>>> sources) {
    List<Excerpt> found = gather(sources);
    Optional<Excerpt> stated = stated();
    if (stated.isEmpty() && found.isEmpty()) {
      return lastResort()
          .map(excerpt -> write(List.of(excerpt), excerpt, Optional.of(Doubt.NOTHING_PLAIN)))
          .orElse(new Texts("", ""));
    }
    Excerpt outlined = outline.of(stated, found);
    Excerpt description = new Amplifier(clues).of(outlined, read.stream().flatMap(chooser::leads));
    return write(
        forSynopsis(stated, outlined, found), description, review.ofDescription(description));
  }

  /** Reads sources until one settles what the package is. The best excerpt comes first. */
  private List<Excerpt> gather(List<Supplier<List<Passage>>> sources) {
    List<Excerpt> found = new ArrayList<>();
    for (int i = 0; i < sources.size() && found.stream().noneMatch(outline::settles); i++) {
      read.add(sources.get(i).get());
      found.addAll(chooser.convincing(read.get(i)));
    }
    found.sort(Comparator.comparingDouble(Excerpt::score).reversed());
    return found;
  }

  /** The summary, unless it is a notice such as "Deprecated: use Cog", or about something else. */
  private Optional<Excerpt> stated() {
    // With a full stop, it is not taken to lead to a list.
    String ended = clues.summary().matches(".*\\w") ? clues.summary() + "." : clues.summary();
    List<Passage> passages = Passage.ofDescription(List.of(Block.paragraph(ended)), "");
    return new Chooser(Clues.of(subject, "", List.of())).convincing(passages).stream().findFirst();
  }

  private Optional<Excerpt> lastResort() {
    List<Sentence> sentences = Sentences.of(clues.summary()).stream().map(subject::read).toList();
    return sentences.isEmpty()
        ? read.stream().flatMap(passages -> chooser.best(passages).stream()).findFirst()
        : Optional.of(Excerpt.unranked(sentences));
  }

  /** In the order in which to try them. A definition goes before a summary that may be a slogan. */
  private List<Excerpt> forSynopsis(
      Optional<Excerpt> stated, Excerpt description, List<Excerpt> found) {
    Excerpt first = stated.orElse(description);
    boolean slogan = clues.mayBeSlogan(first.first(), description.first());
    return Stream.concat(
            slogan ? Stream.of(description, first) : Stream.of(first),
            found.stream().filter(this::isOnTopic))
        .distinct()
        .limit(SYNOPSES_TRIED)
        .toList();
  }

  private boolean isOnTopic(Excerpt excerpt) {
    Sentence first = excerpt.first();
    Topic topic = clues.topicOf(first);
    boolean shares = topic.sharedWith(clues.topic()) > 0;
    boolean restates = shares && first.namesKind();
    Opening opening = Opening.of(first, true);
    boolean ofPackage = !clues.isAboutNamesake(first) && opening.speaksOfWhole();
    boolean echoes = clues.topic().telling() <= 1 || shares;
    // "A library for use in the browser" says less than any full summary, however flawed.
    boolean strays = !echoes && 2 * topic.telling() <= clues.topic().telling();
    return ofPackage
        && !strays
        && (opening.saysWhatItIs() ? excerpt.leads() || restates : excerpt.leads() && echoes);
  }

  private Texts write(List<Excerpt> forSynopsis, Excerpt forDescription, Optional<Doubt> doubt) {
    Names names = new Names(body(), subject);
    Casing casing = new Casing(names);
    Synopsis synopsis =
        synopsis(forSynopsis, casing).orElseGet(() -> anySynopsis(forDescription, casing));
    List<Sentence> sentences = new ArrayList<>(forDescription.sentences());
    sentences.set(0, repaired(forDescription.first(), casing));
    return new Texts(
        synopsis.text(),
        new Description(subject, new FirstWord(names))
            .of(sentences, doubt.isPresent() || !forDescription.isFlawless()),
        doubt
            .or(synopsis::doubt)
            .or(() -> Flaws.leftIn(forDescription.first()))
            .map(Doubt::reason)
            .orElse(""));
  }

  private Body body() {
    return new Body(
        read.stream()
            .flatMap(List::stream)
            .flatMap(passage -> passage.sentences().stream())
            .map(subject::withoutIdentifier)
            .collect(joining("\n")));
  }

  /** The first that is beyond doubt, or else the first that is not empty. */
  private Optional<Synopsis> synopsis(List<Excerpt> excerpts, Casing casing) {
    List<Synopsis> doubted = new ArrayList<>();
    for (Excerpt excerpt : excerpts) {
      Sentence opening = repaired(excerpt.first(), casing);
      Synopsis draft = Synopsis.of(opening, packageName, subject);
      Optional<Doubt> doubt = draft.doubt().or(() -> review.ofSynopsis(draft, opening, casing));
      if (doubt.isEmpty()) {
        return Optional.of(draft);
      }
      doubted.add(new Synopsis(draft.text(), doubt));
    }
    return doubted.stream().filter(draft -> !draft.text().isEmpty()).findFirst();
  }

  /** Any sentence of the description makes a better start for the packager than none. */
  private Synopsis anySynopsis(Excerpt description, Casing casing) {
    String text =
        description.sentences().stream()
            .map(sentence -> Synopsis.of(repaired(sentence, casing), packageName, subject).text())
            .filter(draft -> !draft.isEmpty())
            .findFirst()
            .orElse("");
    return new Synopsis(text, Optional.of(Doubt.NO_SENTENCE));
  }

  private Sentence repaired(Sentence opening, Casing casing) {
    String text = Flaws.repaired(casing.plain(opening.text()));
    return text.equals(opening.text()) ? opening : subject.read(text);
  }
}
