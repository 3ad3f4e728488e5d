package guiximport.importer.gem;

import guiximport.importer.Context;
import guiximport.importer.common.ReleaseTag;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.git.RepositoryProject;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses between a gem and the Git tag of its release. */
record TagSource(Context context, String name, String version, Gemspec spec, SourceTree gem) {
  /** Enough of each library to tell one release from another. */
  private static final String CODE = "lib/.*\\.rb";

  static final Selection FILES =
      GemTests.FILES
          .or(Extensions.FILES)
          .or(CheckoutGemspec.FILES)
          .or(Selection.heads(CODE, 2 << 10));

  /**
   * A repository on a forge, and the rest of an address such as {@code
   * https://github.com/a/b/tree/v1/c}.
   */
  private static final Pattern FORGE =
      Pattern.compile(
          "(?:https?|git)://(?:www\\.)?((?:github\\.com|gitlab\\.com|codeberg\\.org|bitbucket\\.org|git\\.sr\\.ht)/[\\w.~-]++/[\\w.-]+?)(?:\\.git)?(?:([/#?].*))?");

  /** A site that a forge serves from a repository, such as {@code https://ann.github.io/gear/}. */
  private static final Pattern PAGES =
      Pattern.compile("^https?://([\\w-]++)\\.(github|gitlab)\\.io/([\\w.-]++)/?$");

  /** The end of an address that leads into a repository, such as {@code /tree/main/gems/s3}. */
  private static final Pattern SUBDIRECTORY = Pattern.compile("(?:/-)?/tree/[^/]++/[^/#].*");

  /** A tag, and the gem's directory in it, whose files the tree has. */
  record Tagged(Source source, SourceTree tree, String directory) {}

  /** The tag if it is wanted and fit; otherwise the notes say why the gem stays. */
  Optional<Tagged> choose(List<Note> notes) {
    String kind = context.flags().choice(Gem.SOURCE);
    boolean demanded = kind.equals("git");
    if (!demanded && (kind.equals("gem") || !context.tests() || GemTests.areIn(gem))) {
      return Optional.empty();
    }
    Optional<Tagged> below = demanded ? inSubdirectory() : Optional.empty();
    if (below.isPresent()) {
      return below;
    }
    ReleaseTag tag = find();
    if (tag instanceof ReleaseTag.Unusable unusable) {
      notes.add(
          new Note.Warning(
              (demanded
                      ? "the gem is the source after all: "
                      : "the gem has no tests, but stays the source: ")
                  + unusable.reason(),
              ""));
      return Optional.empty();
    }
    ReleaseTag.Found found = (ReleaseTag.Found) tag;
    if (!demanded && !GemTests.areIn(found.tree())) {
      notes.add(new Note.Evidence("source", "the tag " + found.tag() + " has no tests either"));
      return Optional.empty();
    }
    notes.add(
        new Note.Evidence(
            "source",
            "the tag "
                + found.tag()
                + (demanded ? " was asked for" : " has the tests that the gem lacks")));
    return Optional.of(new Tagged(found.source(), found.tree(), ""));
  }

  /** Only on request, since the tests of such a gem tend to need the rest of its repository. */
  private Optional<Tagged> inSubdirectory() {
    try {
      return address()
          .flatMap(address -> context.git().open("https://" + address.group(1)))
          .flatMap(
              remote ->
                  remote
                      .tagOf(name, version)
                      .map(tag -> GemProject.holding(RepositoryProject.of(remote, tag, ""), name)))
          .filter(project -> !project.directory().isEmpty())
          .map(
              project ->
                  new Tagged(project.source(version), project.tree(FILES), project.directory()))
          .filter(
              tagged ->
                  gem.matching(CODE).stream()
                      .allMatch(path -> gem.text(path).equals(tagged.tree().text(path))));
    } catch (ImportException | SyntaxException unreadable) {
      // The search at the top meets the same failure, and words it.
      return Optional.empty();
    }
  }

  private Optional<Matcher> address() {
    return spec.sourcePages().stream()
        .map(
            page -> FORGE.matcher(PAGES.matcher(page.strip()).replaceFirst("https://$2.com/$1/$3")))
        .filter(Matcher::matches)
        .findFirst();
  }

  private ReleaseTag find() {
    Matcher address = address().orElse(null);
    if (address == null) {
      return new ReleaseTag.Unusable("it names no repository on a known forge");
    }
    if (address.group(2) != null && SUBDIRECTORY.matcher(address.group(2)).matches()) {
      return new ReleaseTag.Unusable("it is one directory of a larger repository");
    }
    ReleaseTag tag =
        ReleaseTag.find(
            context.git(),
            "https://" + address.group(1),
            new ReleaseTag.Released(name, version, gem, Pattern.compile(CODE).asMatchPredicate()),
            FILES);
    return tag instanceof ReleaseTag.Found found
            && CheckoutGemspec.find(name, found.tree()).isEmpty()
        ? new ReleaseTag.Unusable("the tag " + found.tag() + " has no gemspec for it at the top")
        : tag;
  }
}
