package guiximport.prose;

import static java.util.stream.Collectors.joining;

import guiximport.model.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes the two texts of what upstream wrote: gathers, chooses, repairs, and says what is left in
 * doubt.
 */
final class Editor {
  /** How many words of its own make a text say more than the summary. */
  static final int NEW_WORDS = 3;

  private static final int SYNOPSES_TRIED = 3;
  private static final String NOTHING_PLAIN = "upstream does not say plainly what the package is";

  private final String packageName;
  private final Subject subject;
  private final String summary;
  private final Topic topic;
  private final Chooser chooser;
  private final List<List<Passage>> read = new ArrayList<>();

  Editor(String packageName, Clues clues) {
    this.packageName = packageName;
    this.subject = clues.subject();
    this.summary = clues.summary();
    this.topic = clues.topic();
    this.chooser = new Chooser(clues);
  }

  Texts texts(List<Supplier<List<Passage>>> sources) {
    List<Excerpt> found = gather(sources);
    List<Excerpt> trusted = Stream.concat(stated().stream(), found.stream()).toList();
    if (trusted.isEmpty()) {
      return lastResort()
          .map(excerpt -> write(List.of(excerpt), excerpt, NOTHING_PLAIN))
          .orElse(new Texts("", ""));
    }
    Excerpt description =
        found.stream()
            .filter(this::willDo)
            .findFirst()
            .or(
                () ->
                    found.stream()
                        .filter(excerpt -> isFlawless(excerpt) && addsToSummary(excerpt))
                        .findFirst())
            .or(() -> trusted.stream().filter(Editor::isFlawless).findFirst())
            .orElse(trusted.get(0));
    return write(trusted, description, "");
  }

  /** Reads sources until one will do for a description. The best excerpt comes first. */
  private List<Excerpt> gather(List<Supplier<List<Passage>>> sources) {
    List<Excerpt> found = new ArrayList<>();
    for (int i = 0; i < sources.size() && found.stream().noneMatch(this::willDo); i++) {
      read.add(sources.get(i).get());
      found.addAll(chooser.convincing(read.get(i)));
    }
    found.sort(Comparator.comparingDouble(Excerpt::score).reversed());
    return found;
  }

  /** The summary, unless it is a notice such as "Deprecated: use Cog", or about something else. */
  private Optional<Excerpt> stated() {
    List<Passage> passages = Passage.ofDescription(List.of(Block.paragraph(summary)));
    return new Chooser(Clues.of(subject, "", List.of())).convincing(passages).stream().findFirst();
  }

  private Optional<Excerpt> lastResort() {
    List<Sentence> sentences = Sentences.of(summary).stream().map(subject::read).toList();
    return sentences.isEmpty()
        ? read.stream().flatMap(passages -> chooser.best(passages).stream()).findFirst()
        : Optional.of(new Excerpt(sentences, 0));
  }

  private boolean willDo(Excerpt excerpt) {
    return (summary.isEmpty() || newWords(excerpt) >= NEW_WORDS) && isFlawless(excerpt);
  }

  private boolean addsToSummary(Excerpt excerpt) {
    Sentence first = excerpt.first();
    boolean hasVerb = first.shape() == Shape.PREDICATE || first.hasPackageAsSubject();
    return excerpt.words().size() > Phrase.of(summary).size() && (newWords(excerpt) > 0 || hasVerb);
  }

  private int newWords(Excerpt excerpt) {
    return Topic.of(excerpt.words(), subject).beyond(topic);
  }

  private static boolean isFlawless(Excerpt excerpt) {
    return flawOf(excerpt).isEmpty();
  }

  private static Optional<Flaw> flawOf(Excerpt excerpt) {
    return Flaw.in(Praise.removedFrom(excerpt.first().text()));
  }

  private Texts write(List<Excerpt> forSynopsis, Excerpt forDescription, String doubt) {
    Casing casing =
        new Casing(
            read.stream()
                .flatMap(List::stream)
                .flatMap(passage -> passage.sentences().stream())
                .collect(joining("\n")));
    Synopsis synopsis = synopsis(forSynopsis, casing);
    List<Sentence> sentences = new ArrayList<>(forDescription.sentences());
    sentences.set(0, repaired(forDescription.first(), casing));
    return new Texts(
        synopsis.text(),
        new Description(subject, casing).of(sentences),
        Stream.of(doubt, synopsis.doubt(), flawOf(forDescription).map(Flaw::doubt).orElse(""))
            .filter(reason -> !reason.isEmpty())
            .findFirst()
            .orElse(""));
  }

  /** The first that is beyond doubt, or else the first. */
  private Synopsis synopsis(List<Excerpt> excerpts, Casing casing) {
    Function<Excerpt, Synopsis> write =
        excerpt -> Synopsis.of(repaired(excerpt.first(), casing), packageName);
    return excerpts.stream()
        .limit(SYNOPSES_TRIED)
        .map(write)
        .filter(synopsis -> synopsis.doubt().isEmpty())
        .findFirst()
        .orElseGet(() -> write.apply(excerpts.get(0)));
  }

  private Sentence repaired(Sentence opening, Casing casing) {
    String text = Versions.withoutLeast(Praise.removedFrom(casing.plain(opening.text())));
    return text.equals(opening.text()) ? opening : subject.read(text);
  }
}
