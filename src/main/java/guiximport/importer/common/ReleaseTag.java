package guiximport.importer.common;

import guiximport.model.ImportException;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import guiximport.text.SyntaxException;
import java.util.Optional;
import java.util.function.Predicate;

/** The Git tag of a release, for when the released archive lacks something, such as its tests. */
public sealed interface ReleaseTag {
  record Found(String tag, Source source, SourceTree tree) implements ReleaseTag {}

  /** The reason is a clause, such as "its repository has no tag for it". */
  record Unusable(String reason) implements ReleaseTag {}

  /**
   * What a tag is held against.
   *
   * @param isCode picks the files that the tag must have too, with the same text where both trees
   *     kept it
   */
  record Released(String name, String version, SourceTree tree, Predicate<String> isCode) {}

  /** Never fails: the release can do without its tag. */
  static ReleaseTag find(Git git, String url, Released released, Selection files) {
    try {
      Remote remote = git.open(url).orElse(null);
      if (remote == null) {
        return new Unusable("its repository " + url + " is gone");
      }
      String tag = remote.tagOf(released.name(), released.version()).orElse(null);
      Checkout checkout = tag == null ? null : remote.checkout(tag).orElse(null);
      if (tag == null || checkout == null) {
        return new Unusable("its repository has no tag for it");
      }
      SourceTree tree = checkout.tree(files);
      return released.tree().paths().stream()
          .filter(released.isCode())
          .filter(path -> differs(path, released.tree(), tree))
          .findFirst()
          .<ReleaseTag>map(
              path -> new Unusable("the tag " + tag + " differs from the release in " + path))
          .orElseGet(
              () ->
                  new Found(tag, Source.tag(url, tag, released.version(), checkout.hash()), tree));
    } catch (ImportException | SyntaxException e) {
      return new Unusable("its repository " + url + " could not be read");
    }
  }

  private static boolean differs(String path, SourceTree released, SourceTree tagged) {
    Optional<String> one = released.text(path);
    Optional<String> other = tagged.text(path);
    return !tagged.has(path) || (one.isPresent() && other.isPresent() && !one.equals(other));
  }
}
