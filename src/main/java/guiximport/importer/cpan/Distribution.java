package guiximport.importer.cpan;

import guiximport.model.Digest;
import guiximport.text.Data;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One release of a distribution, as MetaCPAN describes it. Its version has no leading "v". */
record Distribution(
    String name,
    String version,
    String url,
    List<Digest> digests,
    String summary,
    String mainModule,
    List<String> licenses,
    List<Prerequisite> prerequisites) {
  /** A module that is needed, in the terms of CPAN::Meta::Spec. */
  record Prerequisite(String module, String phase, String relationship, String range) {}

  static Distribution of(Data reply) {
    Data release = reply.get("release").fields().isEmpty() ? reply : reply.get("release");
    String name = release.required("distribution");
    String url = release.required("download_url");
    String mainModule = release.get("main_module").text();
    return new Distribution(
        name,
        versionOf(release.required("version"), url),
        url,
        Digest.ifGiven("SHA-256", release.get("checksum_sha256").text()),
        release.get("abstract").text(),
        mainModule.isEmpty() ? name.replace("-", "::") : mainModule,
        release.get("license").texts(),
        release.get("dependency").items().stream()
            .map(
                item ->
                    new Prerequisite(
                        item.required("module"),
                        item.get("phase").text(),
                        item.get("relationship").text(),
                        item.get("version").text()))
            .toList());
  }

  /** A version that went through a number lost its last zeros, which the file's name still has. */
  private static String versionOf(String stated, String url) {
    String version = PerlVersion.plain(stated);
    Matcher spelt =
        Pattern.compile(
                "-v?("
                    + Pattern.quote(version)
                    + (version.contains(".") ? "" : "\\.")
                    + "0+)\\.[a-z][^/]*$")
            .matcher(url);
    return spelt.find() ? spelt.group(1) : version;
  }

  /** The files in which the main module's manual may be, the likeliest first. */
  List<String> manuals() {
    String path = mainModule.replace("::", "/");
    String leaf = path.substring(path.lastIndexOf('/') + 1);
    return List.of("lib/" + path + ".pod", "lib/" + path + ".pm", leaf + ".pod", leaf + ".pm");
  }
}
