package guiximport.importer.cpan;

import guiximport.importer.common.project.Projects;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A project's META.json or META.yml, in either version of CPAN::Meta::Spec.
 *
 * @param dynamic whether the build script may ask for more than is listed
 */
record MetaFile(Distribution distribution, List<String> pages, boolean dynamic) {
  /** MYMETA describes one machine, so it comes last. */
  static final List<String> NAMES = List.of("META.json", "META.yml", "MYMETA.json", "MYMETA.yml");

  /** The phase and relationship for each list of the first version. */
  private static final Map<String, List<String>> OLD_LISTS =
      new TreeMap<>(
          Map.of(
              "requires",
              List.of("runtime", "requires"),
              "recommends",
              List.of("runtime", "recommends"),
              "build_requires",
              List.of("build", "requires"),
              "test_requires",
              List.of("test", "requires"),
              "configure_requires",
              List.of("configure", "requires")));

  /** The licences that the first version spells otherwise. */
  private static final Map<String, String> OLD_LICENSES =
      Map.of("perl", "perl_5", "artistic", "artistic_1");

  static MetaFile of(SourceProject project) {
    List<String> present = Projects.fileNames(project);
    String file =
        Stream.concat(project.manifestName().stream().filter(NAMES::contains), NAMES.stream())
            .filter(present::contains)
            .findFirst()
            .orElseThrow(() -> absent(project, present));
    return Projects.parse(
            project,
            file,
            text ->
                parse(
                    file.endsWith(".json") ? Json.parse(text) : Yaml.parse(text),
                    file.startsWith("MY")))
        .orElseThrow();
  }

  private static ImportException absent(SourceProject project, List<String> present) {
    Optional<String> script =
        Stream.of("Build.PL", "Makefile.PL").filter(present::contains).findFirst();
    return (script.isPresent()
            ? new Problem.Refused(
                project.place()
                    + " has no META.json, and "
                    + script.get()
                    + " is code, which we do not run",
                "run 'perl "
                    + script.get()
                    + "' in a copy of it, which writes MYMETA.json, and give that directory")
            : present.contains("dist.ini")
                ? new Problem.Refused(
                    project.place()
                        + " has no META.json, which only Dist::Zilla can make from dist.ini",
                    "run 'dzil build', and give the archive that it makes")
                : new Problem.Malformed(
                    project.place(), "expected a META.json or META.yml file, found none"))
        .exception();
  }

  /** A file that is {@code configured} was written by the build script. */
  static MetaFile parse(Data meta, boolean configured) {
    String name = meta.required("name").replace("::", "-");
    List<Distribution.Prerequisite> prerequisites = new ArrayList<>();
    meta.get("prereqs")
        .fields()
        .forEach(
            (phase, lists) ->
                lists
                    .fields()
                    .forEach(
                        (relationship, list) -> add(prerequisites, list, phase, relationship)));
    OLD_LISTS.forEach((key, kind) -> add(prerequisites, meta.get(key), kind.get(0), kind.get(1)));
    Data resources = meta.get("resources");
    Data dynamic = meta.get("dynamic_config");
    return new MetaFile(
        new Distribution(
            name,
            PerlVersion.plain(meta.required("version")),
            "",
            List.of(),
            meta.get("abstract").text(),
            name.replace("-", "::"),
            meta.get("license").texts().stream()
                .map(license -> OLD_LICENSES.getOrDefault(license, license))
                .toList(),
            prerequisites),
        List.of(
            resources.get("homepage").text(),
            resources.get("repository", "web").text(),
            resources.get("repository").text()),
        !configured && (!dynamic.isPresent() || dynamic.isTrue() || dynamic.text().equals("1")));
  }

  private static void add(
      List<Distribution.Prerequisite> all, Data list, String phase, String relationship) {
    list.fields()
        .forEach(
            (module, range) ->
                all.add(new Distribution.Prerequisite(module, phase, relationship, range.text())));
  }
}
