package guiximport.prose;

import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.model.Texts;
import guiximport.prose.casing.Body;
import guiximport.prose.casing.Names;
import guiximport.prose.casing.Title;
import guiximport.prose.choice.Clues;
import guiximport.prose.choice.Passage;
import guiximport.prose.grammar.Subject;
import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Weights;
import guiximport.prose.markup.Block;
import guiximport.prose.markup.Markup;
import guiximport.prose.markup.Tidying;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a synopsis and a description that pass {@code guix lint}, from what upstream wrote. It
 * collects the sources, and leaves the rest to the {@link Editor}. Text is plain, with code between
 * backquotes.
 */
public final class Prose {
  private static final List<Pattern> PLACEHOLDERS =
      Table.rows(Prose.class, "placeholders.tsv").stream()
          .map(row -> Pattern.compile(row.cell(1), Pattern.CASE_INSENSITIVE))
          .toList();

  private static final Pattern ENCLOSED = Pattern.compile("^\"([^\"]*+)\"$");

  /** The version in "gear-1.2". */
  private static final Pattern VERSION = Pattern.compile("[- ]v?\\d[\\w.]*$");

  private final String packageName;
  private final Subject subject;
  private final List<Supplier<List<Passage>>> sources = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();
  private String summary = "";
  private Judge judge = new Weights();

  private Prose(String packageName, List<String> names) {
    this.packageName = packageName;
    this.subject = Subject.of(names);
    hints.addAll(List.of(packageName.split("-")));
  }

  /** Takes the package's name in Guix, and those by which upstream's texts may call it. */
  public static Prose about(String packageName, String... upstreamNames) {
    return new Prose(
        packageName, Stream.concat(Stream.of(packageName), Stream.of(upstreamNames)).toList());
  }

  /** Sets the one-line summary, unless one was set. */
  public Prose summary(String text) {
    String tidy = ENCLOSED.matcher(Tidying.tidy(text)).replaceFirst("$1");
    // The name alone says nothing, unless it is spelt out in words.
    String bare = VERSION.matcher(tidy).replaceFirst("");
    if (summary.isEmpty()
        && !isPlaceholder(tidy)
        && (bare.contains(" ") || !(subject.isName(bare) || subject.isName(tidy)))) {
      summary = tidy;
    }
    return this;
  }

  /** The same for a summary In Title Case. The body shows which of its words are names. */
  public Prose title(String text, String body) {
    Names names = new Names(new Body(Tidying.oneLine(body)), subject);
    return summary(Title.prescribed(Tidying.oneLine(text), names).undone());
  }

  /** Adds words that a sentence about the package is likely to have. */
  public Prose keywords(List<String> keywords) {
    keywords.forEach(keyword -> hints.add(Tidying.oneLine(keyword).replace(',', ' ')));
    return this;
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
    if (!isPlaceholder(Tidying.oneLine(text))) {
      sources.add(
          () ->
              Passage.ofDescription(
                  markup.blocks(markup == Markup.PLAIN ? text : text.stripIndent().stripLeading()),
                  summary));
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

  /** Adds the part of a manual that is headed "Description". */
  public Prose manual(Supplier<List<Block>> section) {
    return document(
        () ->
            Stream.concat(Stream.of(Block.heading("Description")), section.get().stream())
                .toList());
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
    return editor().texts();
  }

  Prose judgedBy(Judge other) {
    judge = other;
    return this;
  }

  Editor editor() {
    return new Editor(packageName, Clues.of(subject, summary, hints), judge, sources);
  }

  private static boolean isPlaceholder(String text) {
    return PLACEHOLDERS.stream().anyMatch(placeholder -> placeholder.matcher(text).matches());
  }
}
