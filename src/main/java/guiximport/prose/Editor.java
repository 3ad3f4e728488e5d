package guiximport.prose;

import static java.util.stream.Collectors.joining;

import guiximport.model.Texts;
import guiximport.prose.casing.Body;
import guiximport.prose.casing.Casing;
import guiximport.prose.casing.FirstWord;
import guiximport.prose.casing.Names;
import guiximport.prose.choice.Candidate;
import guiximport.prose.choice.Candidates;
import guiximport.prose.choice.Clues;
import guiximport.prose.choice.Excerpt;
import guiximport.prose.choice.Outline;
import guiximport.prose.choice.Passage;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.judging.Judge;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes the two texts of what upstream wrote: gathers, chooses, repairs and writes. */
final class Editor {
  private final String packageName;
  private final Clues clues;
  private final Judge judge;
  private final Iterator<Supplier<List<Passage>>> unread;
  private final List<Passage> read = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();

  Editor(String packageName, Clues clues, Judge judge, List<Supplier<List<Passage>>> sources) {
    this.unread = sources.iterator();
    this.packageName = packageName;
    this.clues = clues;
    this.judge = judge;
    candidates.addAll(new Candidates(clues, judge).in(Passage.ofSummary(clues.summary())));
  }

  Texts texts() {
    Outline outline = new Outline(clues, candidates);
    Optional<Excerpt> best = outline.best();
    while (unread.hasNext() && best.filter(outline::isSettledBy).isEmpty()) {
      read(unread.next());
      best = outline.best();
    }
    return best.map(excerpt -> write(excerpt, Optional.empty()))
        .or(() -> outline.lastResort().map(excerpt -> write(excerpt, doubtAbout(excerpt))))
        .orElse(new Texts("", ""));
  }

  /** The candidates of every source, whether or not an earlier one will do. */
  List<Candidate> readAll() {
    unread.forEachRemaining(this::read);
    return candidates;
  }

  private void read(Supplier<List<Passage>> source) {
    List<Passage> passages = source.get();
    read.addAll(passages);
    candidates.addAll(new Candidates(clues, judge).in(passages));
  }

  private static Optional<Doubt> doubtAbout(Excerpt quoted) {
    return quoted.opening().flaw().or(() -> Optional.of(Doubt.NOTHING_PLAIN));
  }

  private Texts write(Excerpt excerpt, Optional<Doubt> doubt) {
    Synopses synopses = synopses();
    Synopses.Choice synopsis = synopses.best(candidates, excerpt.opening());
    List<Sentence> sentences = new ArrayList<>(excerpt.sentences());
    sentences.set(0, synopses.repaired(sentences.get(0)));
    return new Texts(
        synopsis.text(),
        new Description(clues.subject(), new FirstWord(synopses.casing().names()), judge)
            .of(sentences, doubt.isPresent()),
        doubt.or(synopsis::doubt).map(Doubt::reason).orElse(""));
  }

  Synopses synopses() {
    String body =
        read.stream()
            .flatMap(passage -> passage.sentences().stream())
            .map(clues.subject()::withoutIdentifier)
            .collect(joining("\n"));
    Names names = new Names(new Body(body), clues.subject());
    return new Synopses(packageName, clues.subject(), new Casing(names), judge);
  }
}
