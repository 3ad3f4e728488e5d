package guiximport.importer.json;

import guiximport.importer.Context;
import guiximport.importer.common.SourceUrls;
import guiximport.model.Origins;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import guiximport.text.Credentials;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a package's {@code source}. Mistakes are found at once; downloads wait until the source is
 * asked for.
 */
record SourceField(Context context, Field source, String version) {
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{40}");

  private static final List<String> KEYS =
      List.of("method", "uri", "sha256", "file-name", "patches");
  private static final List<String> METHODS =
      List.of(
          "url-fetch",
          "url-fetch/tarbomb",
          "url-fetch/zipbomb",
          "git-fetch",
          "hg-fetch",
          "svn-fetch");

  Supplier<Source> read() {
    if (source.value() instanceof Data.Truth truth && !truth.value()) {
      return Source::none;
    }
    if (source.value() instanceof Data.Text) {
      return download(source, Optional.empty())::get;
    }
    if (!(source.value() instanceof Data.Mapping)) {
      throw source.expected("a URL or an origin");
    }
    source.warnOfUnknownKeys(KEYS, context.warnings());
    String method =
        source.get("method").isPresent() ? source.get("method").text("a method") : "url-fetch";
    if (!METHODS.contains(method)) {
      throw source.get("method").expected("one of " + String.join(", ", METHODS), METHODS);
    }
    Supplier<Origin> origin =
        switch (method) {
          case "git-fetch" -> git();
          case "hg-fetch", "svn-fetch" -> otherRepository(method);
          default -> files();
        };
    String fileName = source.get("file-name").optionalText();
    List<Sexp> patches =
        source.get("patches").items().stream()
            .map(patch -> Sexp.text(patch.text("a patch's file name")))
            .toList();
    return () ->
        origin
            .get()
            .written(
                method, fileName.isEmpty() ? null : Source.withVersion(fileName, version), patches);
  }

  /** An origin's parts; {@code plain} is the same as a source, if there is a record for it. */
  private record Origin(Sexp uri, @Nullable Sexp fileName, Sha256 hash, @Nullable Source plain) {
    Source written(String method, @Nullable Sexp chosenName, List<Sexp> patches) {
      if (plain != null && chosenName == null && patches.isEmpty() && !method.contains("/")) {
        return plain;
      }
      List<Sexp> form =
          new ArrayList<>(
              Origins.of(method, uri, chosenName != null ? chosenName : fileName, hash).items());
      if (!patches.isEmpty()) {
        form.add(Sexp.call("patches", Sexp.call("search-patches", patches)));
      }
      return new Source.Other(Sexp.list(form));
    }
  }

  private Supplier<Origin> files() {
    Optional<Sha256> given = hash();
    List<Field> urls = source.get("uri").oneOrMany();
    if (urls.isEmpty()) {
      throw source.get("uri").expected("a URL");
    }
    Supplier<Source.Archive> first = download(urls.get(0), given);
    List<Sexp> all =
        urls.stream()
            .map(
                url ->
                    Source.withVersion(
                        SourceUrls.contracted(
                            Credentials.removed(address(url, "https?|ftp|mirror"))),
                        version))
            .toList();
    return () -> {
      Source.Archive archive = first.get();
      return all.size() == 1
          ? new Origin(archive.uri(), archive.fileName(), archive.hash(), archive)
          : new Origin(Sexp.call("list", all), archive.fileName(), archive.hash(), null);
    };
  }

  private Supplier<Source.Archive> download(Field field, Optional<Sha256> given) {
    String url = address(field, "https?|ftp|mirror");
    Optional<String> location =
        SourceUrls.expanded(
                SourceUrls.contracted(url).startsWith("mirror:") && url.startsWith("ftp:")
                    ? SourceUrls.contracted(url)
                    : url)
            .filter(found -> found.startsWith("http"));
    if (given.isEmpty() && location.isEmpty()) {
      throw field.expected("an http or https URL or a known mirror, since no hash is given,");
    }
    return () ->
        SourceUrls.archive(
            url,
            version,
            given.orElseGet(
                () -> context.http().download(location.orElseThrow(), List.of()).sha256()));
  }

  private Supplier<Origin> git() {
    Field uri = reference(List.of("url", "commit", "recursive?"));
    String url = address(uri.get("url"), "https?|git");
    String commit = uri.get("commit").text("a tag or a commit");
    boolean recursive = uri.get("recursive?").isTrue();
    Optional<Sha256> given = hash();
    return () -> {
      Sha256 hash =
          given.orElseGet(
              () ->
                  context
                      .git()
                      .require(url)
                      .checkout(commit)
                      .orElseThrow(
                          () -> uri.get("commit").expected("a tag or a commit of the repository"))
                      .hash(recursive));
      Sexp ref =
          COMMIT.matcher(commit).matches()
              ? Sexp.text(commit)
              : Source.withVersion(commit, version);
      String bare = Credentials.removed(url);
      return new Origin(
          Origins.gitReference(bare, ref, recursive),
          Sexp.call("git-file-name", Sexp.symbol("name"), Sexp.symbol("version")),
          hash,
          new Source.Checkout(bare, ref, hash, recursive));
    };
  }

  private Supplier<Origin> otherRepository(String method) {
    boolean subversion = method.equals("svn-fetch");
    String key = subversion ? "revision" : "changeset";
    Field uri = reference(List.of("url", key));
    String url = Credentials.removed(address(uri.get("url"), "https?|svn"));
    if (subversion && !uri.get(key).value().text().matches("\\d{1,18}")) {
      throw uri.get(key).expected("a revision number");
    }
    Sexp revision =
        subversion
            ? Sexp.number(Long.parseLong(uri.get(key).value().text()))
            : Source.withVersion(uri.get(key).text("a changeset"), version);
    Sha256 hash =
        hash()
            .orElseThrow(
                () ->
                    source
                        .get("sha256")
                        .expected("a hash, which is not computed for " + method + ","));
    return () ->
        new Origin(
            Sexp.call(
                subversion ? "svn-reference" : "hg-reference",
                Sexp.call("url", Sexp.text(url)),
                Sexp.call(key, revision)),
            Source.versionedName("-checkout"),
            hash,
            null);
  }

  private Field reference(List<String> keys) {
    Field uri = source.get("uri");
    if (!(uri.value() instanceof Data.Mapping)) {
      throw uri.expected("an object with \"url\" and \"" + keys.get(1) + "\"");
    }
    uri.warnOfUnknownKeys(keys, context.warnings());
    return uri;
  }

  private Optional<Sha256> hash() {
    Field given = source.get("sha256");
    Field field = given.value() instanceof Data.Mapping ? given.get("base32") : given;
    String what = "a SHA-256 hash in nix-base32, hexadecimal or SRI";
    return given.isPresent()
        ? Optional.of(Sha256.parse(field.text(what)).orElseThrow(() -> field.expected(what)))
        : Optional.empty();
  }

  private static String address(Field field, String schemes) {
    String url = field.text("a URL");
    if (!url.matches("(" + schemes + ")://\\S+")) {
      throw field.expected(
          "a URL with the scheme " + schemes.replace("https?", "https|http").replace("|", ", "));
    }
    return url;
  }
}
