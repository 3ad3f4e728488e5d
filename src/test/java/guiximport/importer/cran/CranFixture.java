package guiximport.importer.cran;

import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.Map;

/** Lays invented packages out as CRAN and Bioconductor do. */
final class CranFixture {
  static final String CRAN = "https://cran.r-project.org/";

  private CranFixture() {}

  static String description(String name, String version, String... fields) {
    return "Package: "
        + name
        + "\nVersion: "
        + version
        + "\nTitle: Turn Knobs\nDescription: Turns the knobs of any machine.\nLicense: GPL (>= 2)\n"
        + String.join("\n", fields)
        + "\n";
  }

  static byte[] tarball(String description, Map<String, String> more) {
    Map<String, String> files = new HashMap<>(more);
    files.put("DESCRIPTION", description);
    return Packed.tarGz("package", files);
  }

  static void onCran(Sandbox sandbox, String description, Map<String, String> files) {
    Description parsed = Description.parse(description);
    sandbox
        .serve(CRAN + "web/packages/" + parsed.name() + "/DESCRIPTION", description)
        .serve(
            CRAN + "src/contrib/" + Tarball.fileName(parsed.name(), parsed.version()),
            tarball(description, files));
  }

  /** The place is a release and a repository, such as "release/bioc". */
  static void onBioconductor(Sandbox sandbox, String place, String description) {
    Description parsed = Description.parse(description);
    String directory = "https://bioconductor.org/packages/" + place + "/src/contrib/";
    sandbox
        .serve(directory + "PACKAGES", description)
        .serve(
            directory + Tarball.fileName(parsed.name(), parsed.version()),
            tarball(description, Map.of()));
  }
}
