package guiximport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.Sha256;
import guiximport.testing.Packed;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Invented PyPI projects. */
final class Graph {
  private static final int MODULE_BYTES = 20_000;

  private Graph() {}

  static String name(String family, int number) {
    return "%s-%04d".formatted(family, number);
  }

  /** Project N needs 4N+1 to 4N+4 and two leaves; each sdist holds 100 kB. */
  static void publish(Site site, String family, int count) throws IOException {
    for (int number = 0; number < count; number++) {
      Random random = new Random(number);
      IntStream leaves =
          4 * number + 1 < count ? random.ints(2, count / 4 + 1, count) : IntStream.empty();
      List<String> needs =
          IntStream.concat(IntStream.range(4 * number + 1, Math.min(4 * number + 5, count)), leaves)
              .distinct()
              .mapToObj(other -> name(family, other) + ">=1")
              .toList();
      project(site, name(family, number), needs, Map.of("data.bin", noise(random, 100_000)));
    }
  }

  /** A project of 40 MB, with 10 MB of code in 500 modules and the rest in 400 files of data. */
  static String publishLarge(Site site, String name) throws IOException {
    Random random = new Random(1);
    Map<String, byte[]> files = new TreeMap<>();
    for (int number = 0; number < 500; number++) {
      StringBuilder code = new StringBuilder("import os\n");
      while (code.length() < MODULE_BYTES) {
        code.append(
            "def turn_%d(knob):\n    return knob.turn(%d)\n\n"
                .formatted(random.nextInt(9999), random.nextInt(360)));
      }
      files.put(
          (number % 5 == 0 ? "tests/test_" : name + "/part_") + number + ".py",
          code.toString().getBytes(UTF_8));
    }
    for (int number = 0; number < 400; number++) {
      files.put(name + "/data/" + number + ".bin", noise(random, 97_000));
    }
    return project(site, name, List.of(), files);
  }

  static byte[] noise(Random random, int size) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Returns the sdist's address. */
  private static String project(
      Site site, String name, List<String> needs, Map<String, byte[]> content) throws IOException {
    String list = needs.stream().map(need -> '"' + need + '"').toList().toString();
    Map<String, byte[]> files = new TreeMap<>();
    content.forEach((path, bytes) -> files.put(name + "/" + path, bytes));
    files.put(
        name + "/pyproject.toml",
        "[build-system]\nrequires = ['hatchling']\nbuild-backend = 'hatchling.build'\n[project]\ndependencies = %s\n"
            .formatted(list)
            .getBytes(UTF_8));
    files.put(
        name + "/PKG-INFO",
        ("Metadata-Version: 2.3\n"
                + needs.stream().map(need -> "Requires-Dist: " + need + "\n").collect(joining()))
            .getBytes(UTF_8));
    byte[] sdist = Packed.gzip(Packed.tar(files));
    String location = "files.pythonhosted.org/packages/" + name + "-1.0.tar.gz";
    site.put(location, sdist);
    site.put(
        "pypi.org/pypi/" + name + "/json",
        """
        {"info": {"name": "%s", "version": "1.0", "summary": "Turn the cogs", "license": "MIT", "requires_dist": %s},
         "urls": [{"url": "https://%s", "packagetype": "sdist", "digests": {"sha256": "%s"}}]}"""
            .formatted(name, list, location, Sha256.of(sdist).hex())
            .getBytes(UTF_8));
    return "https://" + location;
  }

  /** A package list of the size of Guix's. */
  static String catalog() {
    return IntStream.range(0, 30_000)
        .mapToObj(number -> number == 0 ? "hatchling" : number == 1 ? "pytest" : "other-" + number)
        .map(
            name ->
                "{\"name\":\"python-%1$s\",\"version\":\"1\",\"location\":\"gnu/packages/python-xyz.scm:1\",\"source\":[{\"urls\":[\"https://files.pythonhosted.org/packages/source/x/%1$s/%1$s-1.tar.gz\"]}]}"
                    .formatted(name))
        .toList()
        .toString();
  }

  /** Definitions of a family's first projects, of which every tenth is out of date. */
  static String channel(String family, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                """
        (define-public python-%1$s
          (package
            (name "python-%1$s")
            (version "%2$s")
            (source (origin (method url-fetch) (uri (pypi-uri "%1$s" version)) (sha256 (base32 "%3$s"))))
            (build-system pyproject-build-system)
            (native-inputs (list python-hatchling))
            (home-page "https://example.org")
            (synopsis "Turn the cogs")
            (description "It turns the cogs.")
            (license license:expat)))
        """
                    .formatted(
                        name(family, number), number % 10 == 9 ? "0.9" : "1.0", "0".repeat(52)))
        .collect(joining("\n", "(define-module (channel))\n\n", ""));
  }
}
