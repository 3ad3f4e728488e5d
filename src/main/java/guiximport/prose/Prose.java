package guiximport.prose;

import static java.util.stream.Collectors.joining;

import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.model.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a synopsis and a description that pass {@code guix lint}, from what upstream wrote. It
 * gathers passages, has the {@link Chooser} pick one, and repairs that as little as it can. Text is
 * plain, with code between backquotes.
 */
public final class Prose {
  /** What stands in a template until someone fills it in, such as "UNKNOWN". */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)\\W*|unknown|none|null|n/a|(todo|fixme)\\b.*|add your description here|no description.*");

  /** The version in "gear-1.2". */
  private static final Pattern VERSION = Pattern.compile("[- ]v?\\d[\\w.]*$");

  private final String packageName;
  private final Subject subject;
  private final List<Supplier<List<Passage>>> sources = new ArrayList<>();
  private String summary = "";

  private Prose(String packageName, List<String> names) {
    this.packageName = packageName;
    this.subject = Subject.of(names);
  }

  /** Takes the package's name in Guix, and those by which upstream's texts may call it. */
  public static Prose about(String packageName, String... upstreamNames) {
    return new Prose(
        packageName, Stream.concat(Stream.of(packageName), Stream.of(upstreamNames)).toList());
  }

  /** Sets the one-line summary, unless one was set. */
  public Prose summary(String text) {
    String tidy = Sentences.tidy(text);
    // The name alone says nothing, unless it is spelt out in words.
    String bare = VERSION.matcher(tidy).replaceFirst("");
    if (summary.isEmpty()
        && !PLACEHOLDER.matcher(tidy).matches()
        && (bare.contains(" ") || !(subject.isName(bare) || subject.isName(tidy)))) {
      summary = tidy;
    }
    return this;
  }

  /** The same for a summary In Title Case. The body shows which of its words are names. */
  public Prose title(String text, String body) {
    return summary(Casing.untitled(Sentences.oneLine(text), Sentences.oneLine(body)));
  }

  /**
   * Adds text that was written as a description. Sources are read in order, and only until one will
   * do.
   */
  public Prose description(String text) {
    return description(Markup.PLAIN, text);
  }

  /** The same for a text with markup, whose headings, lists and examples are left out. */
  public Prose description(Markup markup, String text) {
    if (!PLACEHOLDER.matcher(Sentences.oneLine(text)).matches()) {
      sources.add(
          () ->
              Passage.ofDescription(
                  markup.blocks(
                      markup == Markup.PLAIN ? text : text.stripIndent().stripLeading())));
    }
    return this;
  }

  /** Adds a document whose introduction must first be found. */
  public Prose document(Supplier<List<Block>> blocks) {
    sources.add(() -> Passage.ofDocument(blocks.get(), subject));
    return this;
  }

  public Prose document(Markup markup, String text) {
    return document(() -> markup.blocks(text));
  }

  /** Adds the README at the root of a tree. */
  public Prose readme(SourceTree tree) {
    tree.texts()
        .forEach(
            (path, text) -> {
              if (path.indexOf('/') < 0 && ProjectFiles.isReadme(path)) {
                document(Markup.of(path), text);
              }
            });
    return this;
  }

  /** Both texts are empty if upstream wrote nothing. */
  public Texts texts() {
    Chooser chooser = new Chooser(subject, summary);
    List<Passage> passages = new ArrayList<>();
    List<Chooser.Excerpt> excerpts = List.of();
    for (Iterator<Supplier<List<Passage>>> rest = sources.iterator();
        rest.hasNext() && excerpts.stream().noneMatch(excerpt -> isFull(excerpt, chooser)); ) {
      List<Passage> more = rest.next().get();
      passages.addAll(more);
      excerpts =
          Stream.concat(excerpts.stream(), chooser.excerpts(more).stream())
              .sorted(Comparator.comparingDouble(Chooser.Excerpt::score).reversed())
              .toList();
    }
    String body =
        passages.stream().flatMap(passage -> passage.sentences().stream()).collect(joining(" "));
    // A summary may be a notice too, such as "Deprecated: use Cog".
    Optional<Chooser.Excerpt> stated =
        new Chooser(subject, "")
            .excerpts(Passage.ofDescription(List.of(Block.paragraph(summary)))).stream()
                .findFirst();
    List<Chooser.Excerpt> convincing =
        excerpts.stream().filter(Chooser.Excerpt::isConvincing).toList();
    List<Chooser.Excerpt> trusted = Stream.concat(stated.stream(), convincing.stream()).toList();
    List<String> doubtful =
        !summary.isEmpty()
            ? Sentences.of(summary)
            : excerpts.stream().findFirst().map(Chooser.Excerpt::sentences).orElse(List.of());
    if (trusted.isEmpty() && doubtful.isEmpty()) {
      return new Texts("", "");
    }

    List<String> sentences =
        convincing.stream()
            .filter(excerpt -> isFull(excerpt, chooser))
            .findFirst()
            .or(
                () ->
                    convincing.stream()
                        .filter(
                            excerpt ->
                                chooser.newWords(excerpt.text(), summary) > 0
                                    && excerpt.text().length() > summary.length())
                        .findFirst())
            .or(() -> trusted.stream().findFirst())
            .map(Chooser.Excerpt::sentences)
            .orElse(doubtful);
    List<Synopsis> synopses =
        (trusted.isEmpty()
                ? Stream.of(doubtful)
                : trusted.stream().limit(3).map(Chooser.Excerpt::sentences))
            .map(
                candidate ->
                    Synopsis.of(inPlainCase(candidate.get(0), body), subject, packageName)
                        .unless(!isOfThePackage(candidate.get(0))))
            .toList();
    Synopsis synopsis =
        synopses.stream()
            .filter(candidate -> candidate.sound() && !candidate.text().isEmpty())
            .findFirst()
            .orElse(synopses.get(0));
    String description =
        Description.of(
            sentences.stream().map(sentence -> inPlainCase(sentence, body)).toList(), subject);
    return new Texts(
        synopsis.text(),
        description,
        trusted.isEmpty()
            ? "upstream does not say plainly what the package is"
            : synopsis.sound() ? "" : "upstream has no sentence that makes a synopsis");
  }

  /** Whether an excerpt will do for a description, by saying more than the summary. */
  private boolean isFull(Chooser.Excerpt excerpt, Chooser chooser) {
    return excerpt.isConvincing()
        && (summary.isEmpty() || chooser.newWords(excerpt.text(), summary) >= Chooser.NEW_WORDS);
  }

  /** A sentence about something else may open a description, but is no synopsis. */
  private boolean isOfThePackage(String sentence) {
    return subject.lead(sentence).isPresent() || Shape.of(sentence) != Shape.SENTENCE;
  }

  private static String inPlainCase(String sentence, String body) {
    return Casing.isTitle(sentence, body) ? Casing.untitled(sentence, body) : sentence;
  }
}
