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

  private static final int SYNOPSES_TRIED = 3;
  private static final String NOTHING_PLAIN = "upstream does not say plainly what the package is";

  private static final String TITLE_CASE =
      "upstream's words are in title case, and some of them may be names";

  private final String packageName;
  private final Clues clues;
  private final Subject subject;
  private final String summary;
  private final Outline outline;
  private final Chooser chooser;
  private final List<List<Passage>> read = new ArrayList<>();

  Editor(String packageName, Clues clues) {
    this.packageName = packageName;
    this.clues = clues;
    this.subject = clues.subject();
    this.summary = clues.summary();
    this.outline = new Outline(clues);
    this.chooser = new Chooser(clues);
  }

  Texts texts(List<Supplier<List<Passage>>> sources) {
    List<Excerpt> found = gather(sources);
    Optional<Excerpt> stated = stated();
    List<Excerpt> trusted = Stream.concat(stated.stream(), found.stream()).toList();
    if (trusted.isEmpty()) {
      return lastResort()
          .map(excerpt -> write(List.of(excerpt), excerpt, NOTHING_PLAIN))
          .orElse(new Texts("", ""));
    }
    Excerpt description = outline.of(stated, found);
    List<Excerpt> forSynopsis =
        stated.isEmpty()
            ? Stream.concat(Stream.of(description), trusted.stream()).toList()
            : trusted;
    return write(forSynopsis, description, doubtAbout(description));
  }

  private static String doubtAbout(Excerpt description) {
    boolean onlyHistory = description.sentences().size() == 1 && description.first().tellsOrigin();
    return onlyHistory || description.neverSpeaksOfPackage() ? NOTHING_PLAIN : "";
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
    String ended = summary.matches(".*\\w") ? summary + "." : summary;
    List<Passage> passages = Passage.ofDescription(List.of(Block.paragraph(ended)), "");
    return new Chooser(Clues.of(subject, "", List.of())).convincing(passages).stream().findFirst();
  }

  private Optional<Excerpt> lastResort() {
    List<Sentence> sentences = Sentences.of(summary).stream().map(subject::read).toList();
    return sentences.isEmpty()
        ? read.stream().flatMap(passages -> chooser.best(passages).stream()).findFirst()
        : Optional.of(Excerpt.unranked(sentences));
  }

  private Texts write(List<Excerpt> forSynopsis, Excerpt forDescription, String doubt) {
    Casing casing = new Casing(body(), subject);
    Synopsis synopsis = synopsis(forSynopsis, casing);
    List<Sentence> sentences = new ArrayList<>(forDescription.sentences());
    sentences.set(0, repaired(forDescription.first(), casing));
    return new Texts(
        synopsis.text(),
        new Description(subject, casing)
            .of(sentences, !doubt.isEmpty() || !forDescription.isFlawless()),
        Stream.of(
                doubt, synopsis.doubt(), forDescription.first().flaw().map(Flaw::doubt).orElse(""))
            .filter(reason -> !reason.isEmpty())
            .findFirst()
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

  /** The first that is beyond doubt, or else the first. */
  private Synopsis synopsis(List<Excerpt> excerpts, Casing casing) {
    Function<Excerpt, Synopsis> write =
        excerpt -> synopsis(repaired(excerpt.first(), casing), casing);
    return excerpts.stream()
        .filter(excerpt -> excerpt.equals(excerpts.get(0)) || isOnTopic(excerpt))
        .limit(SYNOPSES_TRIED)
        .map(write)
        .filter(synopsis -> synopsis.doubt().isEmpty())
        .findFirst()
        .orElseGet(() -> write.apply(excerpts.get(0)));
  }

  private Synopsis synopsis(Sentence opening, Casing casing) {
    Synopsis synopsis = Synopsis.of(opening, packageName);
    if (!synopsis.doubt().isEmpty()) {
      return synopsis;
    }
    boolean onlyName = subject.isName(synopsis.text()) && opening.words().last().isCapitalized();
    return new Synopsis(
        synopsis.text(),
        onlyName ? NOTHING_PLAIN : casing.leavesTitle(opening.text()) ? TITLE_CASE : "");
  }

  private boolean isOnTopic(Excerpt excerpt) {
    Sentence first = excerpt.first();
    boolean restates = clues.topicOf(first).sharedWith(clues.topic()) > 0 && first.namesKind();
    return excerpt.leads() || (restates && Opening.of(first, true).saysWhatItIs());
  }

  private Sentence repaired(Sentence opening, Casing casing) {
    String text =
        Asides.withoutRemarks(
            Versions.withoutLeast(Praise.removedFrom(casing.plain(opening.text()))));
    return text.equals(opening.text()) ? opening : subject.read(text);
  }
}
