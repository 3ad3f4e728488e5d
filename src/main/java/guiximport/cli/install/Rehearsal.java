package guiximport.cli.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import guiximport.cli.Cli;
import guiximport.cli.Main;
import guiximport.cli.WarmUp;
import guiximport.cli.World;
import guiximport.importer.Host;
import guiximport.model.Sha256;
import guiximport.net.Patience;
import guiximport.source.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * Imports an invented package from a server of its own on the loopback interface. The launcher runs
 * this once, to learn which classes belong in its class-data archive.
 */
public final class Rehearsal {
  private static final String SDIST = "/files.pythonhosted.org/gear-1.0.tar.gz";
  private static final List<String> LIBRARIES =
      List.of(
          "org/jsoup/",
          "org/eclipse/jgit/lib/",
          "org/eclipse/jgit/internal/storage/dfs/",
          "org/eclipse/jgit/internal/storage/pack/",
          "org/eclipse/jgit/revwalk/",
          "org/yaml/",
          "guiximport/");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, GeneralSecurityException {
    Main.configureLibraries();
    WarmUp.run();
    SelfSigned identity = SelfSigned.create("localhost", Instant.now().plus(Duration.ofDays(1)));
    HttpsServer server = serve(identity, replies());
    try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path home = scratch.directory();
      Path certificate = Files.writeString(home.resolve("certificate.pem"), identity.pem());
      // Trying the system's authorities first loads what real certificates need.
      Map<String, String> environment =
          Map.of(
              "HOME",
              home.toString(),
              "SSL_CERT_FILE",
              "/etc/ssl/certs/ca-certificates.crt:" + certificate,
              "GUIX_IMPORT_MIRROR",
              "https://localhost:" + server.getAddress().getPort());
      World world =
          new World(
              new Host(environment, home, InputStream.nullInputStream(), null),
              OutputStream.nullOutputStream(),
              OutputStream.nullOutputStream(),
              false,
              false,
              Patience.USUAL);
      for (String line :
          List.of(
              "--help",
              "pypi gear",
              "--packages=none pypi gear",
              "pypi -r --module=demo gear ghost",
              "pypi --insert=a.scm gear",
              "pypi --insert=a.scm gear@1.0",
              "update a.scm")) {
        Cli.run(world, List.of(line.split(" ")));
      }
      validate(identity.certificate());
      loadTheRest();
    } finally {
      server.stop(0);
    }
  }

  /** A certificate that is trusted itself is never validated, as real ones are. */
  private static void validate(X509Certificate certificate) throws GeneralSecurityException {
    PKIXParameters parameters = new PKIXParameters(Set.of(new TrustAnchor(certificate, null)));
    parameters.setRevocationEnabled(false);
    CertPathValidator.getInstance("PKIX")
        .validate(
            CertificateFactory.getInstance("X.509").generateCertPath(List.of(certificate)),
            parameters);
  }

  private static HttpsServer serve(SelfSigned identity, Map<String, byte[]> replies)
      throws IOException, GeneralSecurityException {
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(identity.serverContext()));
    server.createContext(
        "/",
        exchange -> {
          byte[] body = replies.get(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body == null ? new byte[0] : body);
          }
        });
    server.start();
    return server;
  }

  private static Map<String, byte[]> replies() throws IOException {
    byte[] sdist =
        archive(
            Map.of(
                "PKG-INFO",
                "Metadata-Version: 2.1\nName: gear\nRequires-Dist: cog>=1; python_version > '3'\n",
                "pyproject.toml",
                "[build-system]\nrequires = ['cog']\n[project]\nname = 'gear'\n",
                "LICENSE",
                "Redistribution and use in source and binary forms",
                "README.md",
                "# Gear\n\nGear turns `knobs` of [all](x) kinds, **fast**.\n\n- One\n",
                "tests/test_gear.py",
                "import os\nimport pytest\nimport gear\n\ndef test_it(tmp_path):\n    assert gear\n"));
    String project =
        "{'info':{'name':'gear','version':'1.0','summary':'A gear.','license':'BSD','description':'Gear\\n====\\n\\nIt is so.','requires_dist':['cog']},'urls':[{'url':'https:/%s','packagetype':'sdist','requires_python':'>=3','digests':{'sha256':'%s'}}]}"
            .formatted(SDIST, Sha256.of(sdist).hex());
    String packages = "[{'name':'python-cog','version':'1','location':'a.scm:1'}]";
    return Map.of(
        SDIST,
        sdist,
        "/pypi.org/pypi/gear/json",
        project.replace('\'', '"').getBytes(UTF_8),
        "/guix.gnu.org/packages.json",
        packages.replace('\'', '"').getBytes(UTF_8));
  }

  private static byte[] archive(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry("gear/" + file.getKey());
        entry.setSize(file.getValue().length());
        tar.putArchiveEntry(entry);
        tar.write(file.getValue().getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /** The other importers and their libraries are archived too; a run maps only what it uses. */
  private static void loadTheRest() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (String name :
          jar.stream()
              .map(ZipEntry::getName)
              .filter(
                  name -> name.endsWith(".class") && LIBRARIES.stream().anyMatch(name::startsWith))
              .toList()) {
        try {
          Class.forName(
              name.substring(0, name.length() - ".class".length()).replace('/', '.'),
              false,
              Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
          // Then no run of ours loads it either.
        }
      }
    }
  }
}
