package guiximport.importer.go;

import guiximport.importer.common.Semver;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;

/** A server of the module proxy protocol. The base may hold credentials. */
record ModuleProxy(Http http, String base) implements Server {
  @Override
  public List<String> versions(String path) {
    return http.parse(Request.metadata(url(path, "@v/list")), ModuleProxy::list).orElse(List.of());
  }

  private static List<String> list(Download reply) {
    String text = reply.text();
    if (text.stripLeading().startsWith("<")) {
      throw new SyntaxException(0, 0, "expected a list of versions, found a web page");
    }
    return text.lines()
        .map(line -> line.strip().replaceFirst("\\s.*", ""))
        .filter(
            version ->
                Semver.parse(version).isPresent() && ModuleVersions.commit(version).isEmpty())
        .toList();
  }

  @Override
  public Optional<Info> latest(String path) {
    return info(Request.metadata(url(path, "@latest")));
  }

  @Override
  public Optional<Info> info(String path, String revision) {
    String url = file(path, revision, ".info");
    return info(Semver.parse(revision).isPresent() ? Request.file(url) : Request.metadata(url));
  }

  private Optional<Info> info(Request request) {
    return http.json(request, key -> false)
        .map(
            reply -> {
              String version = reply.get("Version").text();
              if (Semver.parse(version).isEmpty()) {
                throw new Problem.Malformed(
                        request.url(),
                        "expected a version in the field \"Version\", found '" + version + "'")
                    .exception();
              }
              Data origin = reply.get("Origin");
              return new Info(
                  version,
                  origin.get("URL").text().isEmpty()
                      ? null
                      : new Repository(
                          origin.get("VCS").text(),
                          origin.get("URL").text(),
                          origin.get("Subdir").text()),
                  origin.get("Hash").text());
            });
  }

  @Override
  public Optional<GoMod> goMod(String path, String version) {
    return http.parse(
        Request.file(file(path, version, ".mod")),
        reply -> {
          if (reply.text().stripLeading().startsWith("<")) {
            throw new SyntaxException(0, 0, "expected go.mod, found a web page");
          }
          return GoModParser.parse(reply.text());
        });
  }

  @Override
  public Optional<Download> zip(String path, String version) {
    return http.get(Request.file(file(path, version, ".zip")));
  }

  private String file(String path, String version, String extension) {
    return url(path, "@v/" + ModulePaths.escaped(version) + extension);
  }

  private String url(String path, String rest) {
    return base + "/" + ModulePaths.escaped(path) + "/" + rest;
  }

  @Override
  public String toString() {
    return Credentials.removed(base);
  }
}
