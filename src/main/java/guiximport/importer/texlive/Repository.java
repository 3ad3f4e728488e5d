package guiximport.importer.texlive;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.regex.Pattern;

/** TeX Live's tags, databases and files. */
final class Repository {
  private static final Pattern TAG = Pattern.compile("(?m)^texlive-(\\d[\\d.]*)/$");

  /** One tag, and the revision in which it last changed. */
  record Edition(String version, long revision, Tlpdb database) {}

  private final Http http;
  private final Subversion svn;
  private final Memo<String, Edition> editions = new Memo<>();

  Repository(Http http, Subversion svn) {
    this.http = http;
    this.svn = svn;
  }

  List<String> versions() {
    String listing =
        http.produced(Request.metadata(key("tags")), () -> svn.output("tags", "HEAD", "list"))
            .text();
    return TAG.matcher(listing).results().map(match -> match.group(1)).toList();
  }

  Edition edition(String version) {
    return editions.get(
        version,
        () -> {
          String tag = "tags/texlive-" + version;
          String revision =
              http.produced(
                      Request.metadata(key(tag)),
                      () -> svn.output(tag, "HEAD", "info", "--show-item=last-changed-revision"))
                  .text()
                  .strip();
          if (!revision.matches("\\d{1,18}")) {
            throw new Problem.Malformed(
                    Subversion.ROOT + tag,
                    "expected a revision number from svn, found '" + revision + "'")
                .exception();
          }
          String file = tag + "/Master/tlpkg/texlive.tlpdb";
          String text =
              http.produced(
                      Request.file(key(file + "?r=" + revision)),
                      () -> svn.output(file, revision, "cat"))
                  .text();
          return new Edition(
              version,
              Long.parseLong(revision),
              SyntaxException.in(Subversion.ROOT + file, () -> Tlpdb.parse(text)));
        });
  }

  /** The hash that {@code svn-multi-fetch} checks for these locations under texmf-dist. */
  Sha256 hash(Edition edition, List<String> locations) {
    String base = "tags/texlive-" + edition.version() + "/Master/texmf-dist";
    String query =
        "?r="
            + edition.revision()
            + "&locations="
            + Sha256.of(String.join("\n", locations).getBytes(UTF_8)).hex();
    return new Sha256(
        http.produced(
                Request.file(key(base + query)),
                () -> svn.hashOfExport(base, edition.revision(), locations).hex().getBytes(UTF_8))
            .text());
  }

  /** The name under which the download cache keeps an answer of svn; it is never requested. */
  private static String key(String path) {
    return Subversion.ROOT.replace("svn:", "https:") + path;
  }
}
