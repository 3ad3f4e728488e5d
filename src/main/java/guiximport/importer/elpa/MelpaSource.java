package guiximport.importer.elpa;

import guiximport.importer.Context;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a MELPA package from the Git repository that its recipe names. */
record MelpaSource(Context context, PackageArchive archive, Listed entry) {
  /** A version of numbers alone, such as {@code 1.2}. */
  private static final Pattern RELEASE_NUMBER = Pattern.compile("\\d[\\d.]*");

  /** A version such as {@code 20240102} or {@code 2024.01.02}. */
  private static final Pattern DATE = Pattern.compile("(19|20)\\d\\d.*");

  private static final String RECIPES =
      "https://raw.githubusercontent.com/melpa/melpa/master/recipes/";

  /** The version wanted if it has a tag, and otherwise what MELPA built. */
  Release read(@Nullable String wanted) {
    String address = RECIPES + Urls.segment(entry.name());
    Recipe recipe =
        context
            .http()
            .parse(Request.metadata(address), reply -> Recipe.parse(reply.text()))
            .orElseThrow(() -> new Problem.Gone(address).exception());
    if (recipe.repository().isEmpty()) {
      throw new Problem.Refused(
              "its recipe's fetcher is '" + recipe.fetcher() + "', and only Git is supported",
              "MELPA's own tarballs are replaced over time, so they cannot be sources")
          .exception();
    }
    Remote remote = context.git().require(recipe.repository());
    Optional<String> wantedTag =
        Optional.ofNullable(wanted).flatMap(version -> remote.tagOf(entry.name(), version));
    Checkout checkout = wantedTag.flatMap(remote::checkout).orElseGet(() -> built(recipe, remote));
    SourceTree tree = checkout.tree(ReleaseReader.FILES);
    RecipeFiles files = new RecipeFiles(recipe.files(), "MELPA's recipe");
    String main = files.mainFile(entry.name(), tree).orElse(entry.name() + ".el");
    LibraryHeader header = LibraryHeader.parse(tree.text(main).orElse(""));
    Optional<String> own =
        wantedTag.isPresent()
            ? Optional.ofNullable(wanted)
            : archive == PackageArchive.MELPA_STABLE
                ? Optional.of(entry.version().text())
                : newest(header.version(), remote);
    String version = own.orElse("0");
    Source source =
        remote
            .tagOf(entry.name(), version)
            .filter(
                tag ->
                    remote
                        .checkout(tag)
                        .filter(tagged -> tagged.commit().equals(checkout.commit()))
                        .isPresent())
            .map(tag -> Source.tag(remote.url(), tag, version, checkout.hash()))
            .orElseGet(
                () -> new Source.Snapshot(remote.url(), checkout.commit(), checkout.hash(), false));
    Release.Builder release = Release.builder(entry.name(), version, source, "emacs-build-system");

    if (own.isEmpty()) {
      release.evidence("version", "it has neither a Version header nor a release tag");
    }
    // The index describes what MELPA built, and an older tag may have needed other packages.
    Listed described =
        wantedTag.isEmpty()
            ? entry
            : entry.requiring(header.requirements().orElse(entry.requirements()));
    return new ReleaseReader(context, Optional.of(archive), described, tree, main)
        .complete(release, project -> files, remote.url());
  }

  private Checkout built(Recipe recipe, Remote remote) {
    String tip =
        archive == PackageArchive.MELPA_STABLE
            ? remote.tagOf(entry.name(), entry.version().text()).orElse("")
            : recipe.branch().isEmpty() ? "HEAD" : recipe.branch();
    List<String> revisions =
        recipe.commit().isEmpty() ? List.of(entry.commit(), tip) : List.of(recipe.commit());
    return revisions.stream()
        .filter(revision -> !revision.isEmpty())
        .map(remote::checkout)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () ->
                new Problem.Gone(
                        (remote.url()
                            + " at "
                            + String.join(" ", revisions).strip().replace(" ", " or ")))
                    .exception());
  }

  /**
   * Authors forget the header when they tag. A tag that is a date says nothing of a header that is
   * not.
   */
  private static Optional<String> newest(Optional<String> stated, Remote remote) {
    Stream<String> tagged =
        remote.tags().stream()
            .map(tag -> tag.replaceFirst("^v", ""))
            .filter(RELEASE_NUMBER.asMatchPredicate())
            .filter(
                tag ->
                    stated.isEmpty()
                        || DATE.matcher(tag).matches() == DATE.matcher(stated.get()).matches());
    return Stream.concat(stated.stream(), tagged)
        .reduce(
            (one, other) ->
                ElpaVersion.parse(other).compareTo(ElpaVersion.parse(one)) > 0 ? other : one);
  }
}
