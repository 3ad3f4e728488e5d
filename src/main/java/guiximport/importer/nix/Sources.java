package guiximport.importer.nix;

import guiximport.importer.Context;
import guiximport.importer.common.SourceUrls;
import guiximport.model.Digest;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import guiximport.source.git.Checkout;
import guiximport.text.Credentials;
import guiximport.text.Data;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns a derivation's {@code src} into a source. Nix's hash is kept where it means what Guix's
 * does.
 *
 * @param mirrors the tree's own table for {@code mirror://}
 */
record Sources(Context context, Data src, Data mirrors, String version, List<Note> notes) {
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{40}");

  /** An address such as {@code https://example.org/gear.git}. */
  private static final Pattern GIT_ADDRESS = Pattern.compile("git://.*|.*\\.git");

  /**
   * What fetchFromGitLab asks for: {@code
   * https://H/api/v4/projects/a%2Fb/repository/archive.tar.gz?sha=v1}.
   */
  private static final Pattern GITLAB_ARCHIVE =
      Pattern.compile(
          "(https?://.+?)/api/v4/projects/([^/]++)/repository/archive[\\w.]*+\\?sha=([^&]++)");

  /** A percent sign that starts no escape such as {@code %2F}. */
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  Source read() {
    List<String> urls =
        src.get("urls").texts().isEmpty() ? src.get("url").texts() : src.get("urls").texts();
    if (urls.isEmpty()) {
      return none("Nixpkgs has no address for the source");
    }
    Optional<Digest> digest =
        Hashes.parse(src.get("outputHash").text(), src.get("outputHashAlgo").text());
    Optional<Sha256> sha256 =
        digest
            .filter(given -> given.algorithm().equals("SHA-256"))
            .map(given -> new Sha256(given.hex()));
    boolean tree = src.get("outputHashMode").text().equals("recursive");
    boolean untouched = src.get("postFetch").text().isBlank();
    boolean inGit =
        src.get("fetchSubmodules").isPresent() || GIT_ADDRESS.matcher(urls.get(0)).matches();
    if (inGit && src.get("urls").texts().isEmpty()) {
      boolean lfs = src.get("fetchLFS").isTrue();
      boolean edited = !src.get("postCheckout").text().isBlank();
      if (lfs || edited) {
        notes.add(
            new Note.Warning(
                lfs
                    ? "Nix fetches files from Git LFS, of which this source has only pointers"
                    : "Nix changes the checkout in postCheckout, and this source is without that",
                lfs ? "if the build needs them, use git-fetch/lfs and hash it again" : ""));
      }
      boolean comparable =
          untouched
              && !lfs
              && !edited
              && !src.get("leaveDotGit").isTrue()
              && src.get("sparseCheckout").texts().isEmpty();
      return git(urls.get(0), sha256.filter(hash -> comparable));
    }
    Optional<SourceUrls.Revision> revision =
        onGitLab(urls.get(0)).or(() -> SourceUrls.generatedFrom(urls.get(0)));
    Optional<Source> checkout =
        revision.flatMap(wanted -> forge(wanted, tree ? sha256 : Optional.empty()));
    if (checkout.isPresent()) {
      return checkout.get();
    }
    if (tree && src.get("urls").texts().isEmpty()) {
      return none(
          "the source is a checkout of "
              + Credentials.removed(urls.get(0))
              + ", which is not a Git repository");
    }
    Optional<String> url =
        urls.stream().flatMap(written -> inGuixTerms(written).stream()).findFirst();
    if (url.isEmpty()) {
      return none("Guix cannot fetch " + Credentials.removed(urls.get(0)));
    }
    boolean ofTheFile = !tree && untouched;
    return SourceUrls.archive(
        url.get(),
        version,
        sha256
            .filter(hash -> ofTheFile)
            .orElseGet(
                () ->
                    context
                        .http()
                        .download(
                            SourceUrls.expanded(url.get())
                                .orElseThrow()
                                .replaceFirst("^ftp:", "https:"),
                            ofTheFile ? digest.stream().toList() : List.of())
                        .sha256()));
  }

  private Optional<SourceUrls.Revision> onGitLab(String url) {
    Matcher archive = GITLAB_ARCHIVE.matcher(url);
    if (!archive.matches()) {
      return Optional.empty();
    }
    String stated = src.get("gitRepoUrl").text();
    String repository =
        stated.startsWith("http")
            ? stated
            : archive.group(1) + "/" + decoded(archive.group(2)) + ".git";
    return Optional.of(
        new SourceUrls.Revision(
            Credentials.removed(repository),
            decoded(archive.group(3)).replaceFirst("^refs/(tags|heads)/", "")));
  }

  private static String decoded(String text) {
    return URLDecoder.decode(
        STRAY_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private Source git(String url, Optional<Sha256> known) {
    if (!url.matches("(https?|git)://.*")) {
      return none("Guix cannot fetch " + url.replaceFirst("[^/]*@", ""));
    }
    String ref =
        (src.get("tag").text().isEmpty() ? src.get("rev") : src.get("tag"))
            .text()
            .replaceFirst("^refs/(tags|heads)/", "");
    SourceUrls.Revision revision = new SourceUrls.Revision(Credentials.removed(url), ref);
    boolean recursive = src.get("fetchSubmodules").isTrue();
    return checkout(revision, known.orElseGet(() -> fetch(revision).hash(recursive)), recursive);
  }

  /**
   * Nix hashes the forge's archive of a commit, from which export-ignore may have removed files.
   */
  private Optional<Source> forge(SourceUrls.Revision revision, Optional<Sha256> unpacked) {
    try {
      return Optional.of(checkout(revision, fetch(revision).hash(), false));
    } catch (ImportException e) {
      boolean unavailable =
          e.problem() instanceof Problem.Gone
              || e.problem() instanceof Problem.Unreachable
              || e.problem() instanceof Problem.RateLimited
              || e.problem() instanceof Problem.NotCached;
      if (!unavailable) {
        throw e;
      }
      if (unpacked.isEmpty()) {
        notes.add(
            new Note.Warning(
                revision.url()
                    + " could not be fetched, so the source is a generated archive, which guix lint rejects",
                ""));
        return Optional.empty();
      }
      notes.add(
          new Note.Warning(
              revision.url()
                  + " could not be fetched, so the hash is Nix's, of the forge's archive",
              "it differs from a checkout's if the project uses export-ignore or export-subst"));
      return Optional.of(checkout(revision, unpacked.get(), false));
    }
  }

  private Checkout fetch(SourceUrls.Revision revision) {
    return context
        .git()
        .open(revision.url())
        .flatMap(remote -> remote.checkout(revision.ref()))
        .orElseThrow(() -> new Problem.Gone(revision.url() + " at " + revision.ref()).exception());
  }

  private Source checkout(SourceUrls.Revision revision, Sha256 hash, boolean recursive) {
    return new Source.Checkout(
        revision.url(),
        COMMIT.matcher(revision.ref()).matches()
            ? Sexp.text(revision.ref())
            : Source.withVersion(revision.ref(), version),
        hash,
        recursive);
  }

  /**
   * Some of Nix's mirrors have other names or roots than Guix's, so addresses are matched first.
   */
  private Optional<String> inGuixTerms(String url) {
    String[] parts = url.split("/", 4);
    if (!url.startsWith("mirror://") || parts.length < 4) {
      return Optional.of(SourceUrls.contracted(url))
          .filter(plain -> url.matches("(https?|ftp)://.*"));
    }
    List<String> addresses =
        mirrors.get(parts[2]).texts().stream()
            .map(base -> SourceUrls.contracted(base.replaceFirst("(?<!/)$", "/") + parts[3]))
            .toList();
    return addresses.stream()
        .filter(address -> address.startsWith("mirror:"))
        .findFirst()
        .or(() -> SourceUrls.expanded(url).map(known -> url))
        .or(
            () ->
                Stream.of("https:", "http:", "ftp:")
                    .flatMap(
                        scheme -> addresses.stream().filter(address -> address.startsWith(scheme)))
                    .findFirst());
  }

  private Source none(String reason) {
    notes.add(new Note.Warning(reason + "; please write the source", ""));
    notes.add(new Note.Comment("source", "To be written: " + reason + "."));
    return Source.none();
  }
}
