package guiximport.importer.texlive;

import guiximport.testing.Programs;
import guiximport.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A local Subversion repository, laid out like TeX Live's, in a directory that is the mirror. */
final class TexliveFixture {
  private static final String REPOSITORY = "mirror/www.tug.org/texlive";

  private TexliveFixture() {}

  /** Adds a tag with a database, and with files under texmf-dist. */
  static void tag(Sandbox sandbox, String version, String database, Map<String, String> files) {
    Programs.assume("svn", "svnadmin");
    Path home = sandbox.path("");
    if (!Files.exists(sandbox.path(REPOSITORY))) {
      sandbox
          .write("mirror/www.tug.org/.keep", "")
          .env("GUIX_IMPORT_MIRROR", sandbox.path("mirror").toString())
          .env("PATH", System.getenv("PATH"));
      Programs.run(home, "svnadmin", "create", REPOSITORY);
    }
    sandbox.write(version + "/Master/tlpkg/texlive.tlpdb", database);
    files.forEach((path, text) -> sandbox.write(version + "/Master/texmf-dist/" + path, text));
    Programs.run(
        home,
        "svn",
        "import",
        "--config-dir",
        ".svn-config",
        "-m",
        "Tag",
        "--auto-props",
        "--config-option",
        "config:auto-props:*.pl=svn:executable;svn:keywords=Id",
        version,
        sandbox.path(REPOSITORY).toUri() + "tags/texlive-" + version);
  }
}
