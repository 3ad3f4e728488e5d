package guiximport.importer.luanti;

import guiximport.importer.Context;
import guiximport.importer.common.OptionalRequests;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Phase;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.source.Archives;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A release's source and files: its commit if that can be had, and else ContentDB's zip. */
record Origin(Source source, SourceTree tree, List<Amendment> amendments, List<Note> notes) {
  static Origin of(Context context, OptionalRequests optional, Data details, Upload upload) {
    // A page within a repository often stands for it.
    String url = details.get("repo").text().replaceFirst("(/-)?/(tree|src/branch)/[^/]+/?$|/$", "");
    Optional<Remote> remote = url.isEmpty() ? Optional.empty() : context.git().open(url);
    return remote
        .flatMap(repository -> fromGit(repository, optional, details.get("name").text(), upload))
        .orElseGet(
            () ->
                fromZip(
                    context.http(),
                    upload,
                    url.isEmpty()
                        ? "it names no repository"
                        : "the release was not found in " + url));
  }

  private static Optional<Origin> fromGit(
      Remote remote, OptionalRequests optional, String name, Upload upload) {
    Optional<String> tag = remote.tagOf(name, upload.version());
    Checkout checkout =
        (upload.commit().isEmpty() ? tag : Optional.of(upload.commit()))
            .flatMap(remote::checkout)
            .orElse(null);
    if (checkout == null) {
      return Optional.empty();
    }
    SourceTree tree = checkout.tree(Mods.FILES);
    Sexp ref =
        tag.filter(remote.tagsAt(checkout.commit())::contains)
            .map(found -> Source.withVersion(found, upload.version()))
            .orElse(Sexp.text(checkout.commit()));
    Optional<Sha256> withSubmodules =
        tree.has(".gitmodules")
            ? optional.attempt(
                "the submodules of " + remote.url(), () -> Optional.of(checkout.hash(true)))
            : Optional.empty();
    Sha256 hash = withSubmodules.orElseGet(checkout::hash);
    boolean recursive = withSubmodules.isPresent() && !hash.equals(checkout.hash());
    List<Note> notes =
        upload.commit().isEmpty()
            ? List.of(
                new Note.Warning(
                    "ContentDB names no commit, so the source is the tag " + tag.orElseThrow(), ""))
            : List.of();
    return Optional.of(
        new Origin(
            new Source.Checkout(remote.url(), ref, hash, recursive), tree, List.of(), notes));
  }

  private static Origin fromZip(Http http, Upload upload, String why) {
    if (upload.zip().isEmpty()) {
      throw new Problem.Refused(why + ", and ContentDB has no archive of it", "").exception();
    }
    Download zip = http.download(upload.zip(), List.of());
    List<Amendment> amendments = new ArrayList<>(List.of(Amendment.input(Dependency.UNZIP)));
    Set<String> tops = new HashSet<>();
    Archives.visit(
        zip.file(),
        zip.url(),
        (path, content) -> tops.add(path.substring(0, path.indexOf('/') + 1)));
    if (tops.size() > 1 || tops.contains("")) {
      amendments.add(
          Amendment.of(
              Phase.replacing(
                      "unpack",
                      SexpReader.readOne("(invoke \"unzip\" source \"-d\" \"source\")"),
                      SexpReader.readOne("(chdir \"source\")"))
                  .taking("source"),
              "the zip has no top folder"));
    }
    return new Origin(
        new Source.Archive(
            zip.url(), Sexp.text(zip.url()), zip.sha256(), Source.versionedName(".zip")),
        Archives.tree(zip, Mods.FILES),
        amendments,
        List.of(new Note.Warning("the source is ContentDB's zip, since " + why, "")));
  }
}
