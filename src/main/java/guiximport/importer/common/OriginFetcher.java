package guiximport.importer.common;

import guiximport.catalog.OriginForm;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fetches what an existing definition's origin names. */
public record OriginFetcher(Http http, Git git) {
  /** A source's hash, and a way to read its files. */
  public record Fetched(Sha256 hash, Function<Selection, SourceTree> files) {
    public static Fetched of(Checkout checkout, boolean recursive) {
      return new Fetched(checkout.hash(recursive), checkout::tree);
    }

    /** Empty for a file that is no archive. */
    public Optional<SourceTree> tree(Selection selection) {
      try {
        return Optional.of(files.apply(selection));
      } catch (ImportException | SyntaxException unreadable) {
        return Optional.empty();
      }
    }
  }

  /** Empty if its address cannot be worked out, or nothing is there. */
  public Optional<Fetched> fetch(OriginForm origin) {
    return origin.isGit()
        ? origin
            .url()
            .flatMap(git::open)
            .flatMap(remote -> origin.revision().flatMap(remote::checkout))
            .map(checkout -> Fetched.of(checkout, origin.isRecursive()))
        : origin.url().flatMap(this::download);
  }

  public Optional<Fetched> download(String url) {
    return SourceUrls.expanded(url.startsWith("ftp:") ? SourceUrls.contracted(url) : url)
        .filter(address -> address.startsWith("http"))
        .flatMap(address -> http.get(Request.file(address)))
        .map(file -> new Fetched(file.sha256(), selection -> unpacked(file, selection)));
  }

  /** A gem is an archive around the archive of its files. */
  private static SourceTree unpacked(Download download, Selection selection) {
    if (!download.url().endsWith(".gem")) {
      return Archives.tree(download, selection);
    }
    List<SourceTree> inner = new ArrayList<>();
    Archives.visit(
        download.file(),
        download.url(),
        (path, content) -> {
          if (path.equals("data.tar.gz")) {
            inner.add(Archives.innerTree(content, download.url(), selection));
          }
        });
    return inner.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new Problem.Malformed(download.url(), "expected data.tar.gz in the gem, found none")
                    .exception());
  }
}
