package guiximport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.Sha256;
import guiximport.testing.Packed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Invented PyPI projects. Project N needs 4N+1 to 4N+4 and two leaves; each sdist holds 100 kB. */
record Graph(Map<String, byte[]> files) {
  static String name(int number) {
    return "cog-%04d".formatted(number);
  }

  static Graph of(int count) {
    Map<String, byte[]> files = new HashMap<>();
    for (int number = 0; number < count; number++) {
      addProject(number, count, files);
    }
    return new Graph(files);
  }

  private static void addProject(int number, int count, Map<String, byte[]> files) {
    Random random = new Random(number);
    IntStream leaves =
        4 * number + 1 < count ? random.ints(2, count / 4 + 1, count) : IntStream.empty();
    List<String> needs =
        IntStream.concat(IntStream.range(4 * number + 1, Math.min(4 * number + 5, count)), leaves)
            .distinct()
            .mapToObj(other -> name(other) + ">=1")
            .toList();
    String list = needs.stream().map(need -> '"' + need + '"').toList().toString();
    byte[] payload = new byte[100_000];
    random.nextBytes(payload);
    String name = name(number);
    byte[] sdist =
        Packed.gzip(
            Packed.tar(
                Map.of(
                    name + "/data.bin",
                    payload,
                    name + "/pyproject.toml",
                    "[build-system]\nrequires = ['hatchling']\nbuild-backend = 'hatchling.build'\n[project]\ndependencies = %s\n"
                        .formatted(list)
                        .getBytes(UTF_8),
                    name + "/PKG-INFO",
                    ("Metadata-Version: 2.3\n"
                            + needs.stream()
                                .map(need -> "Requires-Dist: " + need + "\n")
                                .collect(joining()))
                        .getBytes(UTF_8))));
    String location = "files.pythonhosted.org/packages/" + name + "-1.0.tar.gz";
    files.put(location, sdist);
    files.put(
        "pypi.org/pypi/" + name + "/json",
        """
        {"info": {"name": "%s", "version": "1.0", "summary": "Turn cog number %d", "license": "MIT", "requires_dist": %s},
         "urls": [{"url": "https://%s", "packagetype": "sdist", "digests": {"sha256": "%s"}}]}"""
            .formatted(name, number, list, location, Sha256.of(sdist).hex())
            .getBytes(UTF_8));
  }

  /** A package list of the size of Guix's. */
  static String catalog() {
    return IntStream.range(0, 30_000)
        .mapToObj(number -> number == 0 ? "hatchling" : "other-" + number)
        .map(
            name ->
                "{\"name\":\"python-%1$s\",\"version\":\"1\",\"location\":\"gnu/packages/python-xyz.scm:1\",\"source\":[{\"urls\":[\"https://files.pythonhosted.org/packages/source/x/%1$s/%1$s-1.tar.gz\"]}]}"
                    .formatted(name))
        .toList()
        .toString();
  }
}
