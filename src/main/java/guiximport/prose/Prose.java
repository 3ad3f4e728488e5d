package guiximport.prose;

import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.model.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a synopsis and a description that pass {@code guix lint}, from what upstream wrote. Text
 * is plain, with code between backquotes. Give the best source of a description first.
 */
public final class Prose {
  private static final Pattern RELEASE_NOTE =
      Pattern.compile("(This is|In|As of|New in) (release|version) \\d");

  private final String packageName;
  private final Subject subject;
  private final List<Supplier<List<String>>> bodies = new ArrayList<>();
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

  /**
   * Sets the one-line summary, unless one was set. Without one, the description's opening serves.
   */
  public Prose summary(String text) {
    String tidy = English.tidy(text);
    // The name alone says nothing, unless it is spelt out in words.
    String bare = tidy.replaceFirst("[- ]v?\\d[\\w.]*$", "");
    boolean onlyName = !bare.contains(" ") && (subject.isName(bare) || subject.isName(tidy));
    if (summary.isEmpty() && !isPlaceholder(tidy) && !onlyName) {
      summary = tidy;
    }
    return this;
  }

  /** The same for a summary In Title Case. The body shows which of its words are names. */
  public Prose title(String text, String body) {
    return summary(TitleCase.undo(English.oneLine(text), English.oneLine(body)));
  }

  /** Adds text that was written as a description, and is taken from its start as far as fits. */
  public Prose description(String text) {
    return description(Markup.PLAIN, text);
  }

  /** The same for a text with markup, whose headings, lists and examples are left out. */
  public Prose description(Markup markup, String text) {
    bodies.add(
        () ->
            markup
                .blocks(markup == Markup.PLAIN ? text : text.stripIndent().stripLeading())
                .stream()
                .filter(block -> !block.heading())
                .map(block -> English.tidy(block.text()))
                .filter(paragraph -> !isPlaceholder(paragraph))
                .flatMap(paragraph -> English.sentences(paragraph).stream())
                .takeWhile(sentence -> !RELEASE_NOTE.matcher(sentence).lookingAt())
                .filter(sentence -> !sentence.matches("<?https?://\\S*"))
                .toList());
    return this;
  }

  /** Adds a document whose introduction must first be found. */
  public Prose document(Supplier<List<Block>> blocks) {
    bodies.add(() -> Introduction.of(blocks.get(), subject, summary));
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
              if (ProjectFiles.isReadme(path)) {
                document(Markup.of(path), text);
              }
            });
    return this;
  }

  /** Both texts are empty if upstream wrote nothing. */
  public Texts texts() {
    List<String> sentences = List.of();
    for (Supplier<List<String>> body : bodies) {
      List<String> candidate = body.get();
      boolean saysMore = !Introduction.repeats(String.join(" ", candidate), summary, subject);
      if (summary.isEmpty() && !candidate.isEmpty()) {
        // An opening may set the scene before it comes to the package.
        summary =
            candidate.stream()
                .limit(2)
                .filter(sentence -> Introduction.introduces(sentence, subject))
                .findFirst()
                .filter(
                    sentence ->
                        candidate.get(0).startsWith("The ") && !subject.isIn(candidate.get(0)))
                .orElse(candidate.get(0));
      }
      if (sentences.isEmpty() || saysMore) {
        sentences = candidate;
      }
      if (saysMore) {
        break;
      }
    }
    if (sentences.isEmpty()) {
      sentences = English.sentences(summary);
    }
    return new Texts(
        Synopsis.of(summary, subject, packageName), Description.of(sentences, subject));
  }

  private static boolean isPlaceholder(String text) {
    return English.words(text).isEmpty()
        || text.matches(
            "(?i)unknown|none|null|n/a|(todo|fixme)\\b.*|add your description here|no description.*");
  }
}
