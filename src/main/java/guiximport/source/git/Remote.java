package guiximport.source.git;

import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.text.Memo;
import java.io.IOException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevWalk;

/** One repository. Whoever asks for the same commit shares its fetch and its hash. */
public final class Remote {
  /** A commit's identifier, which may be as short as {@code abc1234}. */
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{7,40}");

  private final Git git;
  private final String url;
  private final Store store;
  private final Memo<String, Optional<Checkout>> checkouts = new Memo<>();

  Remote(Git git, String url, Store store) {
    this.git = git;
    this.url = url;
    this.store = store;
  }

  public String url() {
    return url;
  }

  /** The names of the tags, sorted. */
  public List<String> tags() {
    return store.refs().keySet().stream()
        .filter(name -> name.startsWith("refs/tags/"))
        .map(name -> name.substring("refs/tags/".length()))
        .sorted()
        .toList();
  }

  /**
   * Fetches a tag, a branch, "HEAD" or a commit, which may be abbreviated. Empty if it is unknown.
   */
  public Optional<Checkout> checkout(String revision) {
    Map<String, String> refs = store.refs();
    Optional<String> named =
        Stream.of("refs/tags/", "refs/heads/", "")
            .map(prefix -> refs.get(prefix + revision))
            .filter(Objects::nonNull)
            .findFirst();
    if (named.isEmpty() && !COMMIT.matcher(revision).matches()) {
      return Optional.empty();
    }
    String written = revision.toLowerCase(Locale.ROOT);
    String id =
        named
            .or(() -> refs.values().stream().filter(tip -> tip.startsWith(written)).findFirst())
            .orElse(written);
    return checkouts.get(id, () -> fetch(id));
  }

  /** Like {@link #checkout}, for a revision that has to be there. */
  public Checkout require(String revision) {
    return checkout(revision)
        .orElseThrow(() -> new Problem.Gone(url + " at " + revision).exception());
  }

  /** The source at a revision: a tag as such, anything else as a snapshot of its commit. */
  public Source source(String revision, String version) {
    Checkout checkout = require(revision);
    return tags().contains(revision)
        ? Source.tag(url, revision, version, checkout.hash())
        : new Source.Snapshot(url, checkout.commit(), checkout.hash(), false);
  }

  /**
   * The tag that projects usually give a version: {@code v1.2}, {@code 1.2}, {@code NAME-1.2}...
   */
  public Optional<String> tagOf(String name, String version) {
    List<String> tags = tags();
    return Stream.of(
            "v",
            "",
            name + "-",
            name + "-v",
            name + "_",
            name + "/v",
            name + "/",
            name + "@",
            "release-",
            "release/",
            "rel-",
            "version-",
            "v.")
        .flatMap(prefix -> tags.stream().filter(tag -> tag.equalsIgnoreCase(prefix + version)))
        .findFirst();
  }

  /** The tags that name a commit, which may be abbreviated. */
  public List<String> tagsAt(String commit) {
    return tags().stream()
        .filter(tag -> store.refs().getOrDefault("refs/tags/" + tag, "").startsWith(commit))
        .toList();
  }

  /**
   * Whether one commit is newer than another. Their dates decide, since history is dear to fetch,
   * unless they are equal.
   */
  public boolean isLater(Checkout one, Checkout other) {
    return !one.commit().equals(other.commit())
        && (one.time().equals(other.time())
            ? !leadsTo(one.commit(), other.commit())
            : one.time().isAfter(other.time()));
  }

  /** The branches that have a commit in their history, "HEAD" first if the default one has. */
  public List<String> branchesWith(String commit) {
    return store.refs().entrySet().stream()
        .filter(ref -> !ref.getKey().startsWith("refs/tags/") && leadsTo(commit, ref.getValue()))
        .map(ref -> ref.getKey().replace("refs/heads/", ""))
        .toList();
  }

  private boolean leadsTo(String ancestor, String descendant) {
    try (RevWalk walk = new RevWalk(store.everything())) {
      walk.setRetainBody(false);
      return walk.isMergedInto(
          walk.parseCommit(ObjectId.fromString(ancestor)),
          walk.parseCommit(ObjectId.fromString(descendant)));
    } catch (MissingObjectException absent) {
      return false;
    } catch (IOException e) {
      throw Packs.damaged(url, e);
    }
  }

  private Optional<Checkout> fetch(String id) {
    Supplier<Repository> objects =
        () ->
            id.length() == Constants.OBJECT_ID_STRING_LENGTH
                ? store.objectsOf(id)
                : store.everything();
    try (ObjectReader reader = objects.get().newObjectReader();
        RevWalk walk = new RevWalk(reader)) {
      Collection<ObjectId> matches = reader.resolve(AbbreviatedObjectId.fromString(id));
      if (matches.size() != 1) {
        return Optional.empty();
      }
      RevObject object = walk.peel(walk.parseAny(matches.iterator().next()));
      return object instanceof RevCommit commit
          ? Optional.of(
              new Checkout(
                  git,
                  url,
                  objects,
                  commit.name(),
                  commit.getTree().copy(),
                  Instant.ofEpochSecond(commit.getCommitTime())))
          : Optional.empty();
    } catch (MissingObjectException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw Packs.damaged(url, e);
    }
  }
}
