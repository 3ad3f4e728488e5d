package guiximport.importer.opam;

import guiximport.importer.Context;
import guiximport.importer.common.SourceUrls;
import guiximport.model.Digest;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Request;
import guiximport.scheme.Sexp;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Credentials;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source that an opam file's {@code url} section names, with its files. */
record Fetched(Source source, SourceTree tree, List<Note> notes) {
  /** A source that is no archive, such as {@code gear.ml}. */
  private static final Pattern SINGLE_FILE = Pattern.compile(".*\\.(mli?|c|h|sh)");

  /** A repository, such as {@code git+https://example.org/a#v1}. */
  private static final Pattern GIT_ADDRESS = Pattern.compile("git(\\+\\w+)?://.*|.*\\.git(#.*)?");

  static final Selection FILES = Selection.heads("((src|lib)/)?[^/]+\\.mli?", 1500);

  /** The address, or "" if the package has no source. */
  static String address(OpamFile file) {
    OpamFile url = file.section("url");
    return Stream.of(
            url.text("src"),
            url.text("archive"),
            url.text("http"),
            url.text("git").isEmpty() ? "" : "git+" + url.text("git"))
        .filter(address -> !address.isEmpty())
        .findFirst()
        .orElse("");
  }

  static boolean isGit(String address) {
    return GIT_ADDRESS.matcher(address).matches();
  }

  static Fetched of(Context context, OpamFile file, String version) {
    String address = address(file);
    if (isGit(address)) {
      String[] parts = address.replaceFirst("^git\\+", "").split("#", 2);
      return checkout(
              context,
              new SourceUrls.Revision(parts[0], parts.length > 1 ? parts[1] : "HEAD"),
              version)
          .orElseThrow(() -> new Problem.Gone(Credentials.removed(address)).exception());
    }
    Optional<SourceUrls.Revision> generated = SourceUrls.generatedFrom(address);
    return generated
        .flatMap(revision -> checkout(context, revision, version))
        .orElseGet(
            () ->
                archive(
                    context,
                    file,
                    version,
                    generated.stream()
                        .<Note>map(
                            revision ->
                                new Note.Warning(
                                    revision.url()
                                        + " has no "
                                        + revision.ref()
                                        + ", so the source is a generated archive, which guix lint rejects",
                                    ""))
                        .toList()));
  }

  private static Optional<Fetched> checkout(
      Context context, SourceUrls.Revision revision, String version) {
    return context
        .git()
        .open(revision.url())
        .flatMap(
            remote ->
                remote
                    .checkout(revision.ref())
                    .map(
                        checkout ->
                            new Fetched(
                                remote.tags().contains(revision.ref())
                                    ? Source.tag(
                                        remote.url(), revision.ref(), version, checkout.hash())
                                    : new Source.Checkout(
                                        remote.url(),
                                        Sexp.text(checkout.commit()),
                                        checkout.hash(),
                                        false),
                                checkout.tree(FILES),
                                List.of())));
  }

  private static Fetched archive(Context context, OpamFile file, String version, List<Note> notes) {
    List<Digest> digests = new ArrayList<>();
    for (String checksum : file.section("url").get("checksum").texts()) {
      String[] parts = checksum.split("=", 2);
      Digest.algorithmNamed(parts.length == 1 ? "md5" : parts[0])
          .ifPresent(algorithm -> digests.add(new Digest(algorithm, parts[parts.length - 1])));
    }
    ImportException failure = null;
    for (String url :
        Stream.concat(Stream.of(address(file)), file.section("url").get("mirrors").texts().stream())
            .toList()) {
      Optional<Download> download;
      try {
        download = context.http().download(Request.file(url), digests);
      } catch (ImportException e) {
        if (!(e.problem() instanceof Problem.Unreachable)) {
          throw e;
        }
        failure = failure == null ? e : failure;
        continue;
      }
      if (download.isPresent()) {
        if (failure != null) {
          context
              .warnings()
              .accept(
                  "going on with the mirror "
                      + Credentials.removed(url)
                      + ", as the first address does not answer");
        }
        SourceTree tree =
            SINGLE_FILE.matcher(url).matches()
                ? SourceTree.EMPTY
                : Archives.tree(download.get(), FILES);
        return new Fetched(SourceUrls.archive(url, version, download.get().sha256()), tree, notes);
      }
    }
    throw failure != null
        ? failure
        : new Problem.Gone(Credentials.removed(address(file))).exception();
  }
}
