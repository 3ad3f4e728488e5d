package guiximport.importer.pypi;

import guiximport.text.Data;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a lock file would install on Guix's Python.
 *
 * @param groups the extras and groups that can be asked for
 * @param doubts what the user should know of the reading, as clauses
 */
record Lock(List<Entry> entries, Set<String> groups, List<String> doubts) {
  /**
   * @param address its own source in pip's spelling, or "" if it comes from an index
   * @param index that index, or "" for PyPI
   * @param sdist the address of its sdist there, or ""
   * @param hashes those that may be of its source; null if not even a wheel's is recorded
   */
  record Entry(
      String name,
      String version,
      String address,
      String index,
      String sdist,
      @Nullable List<String> hashes) {
    /** PyPI under any of its names, such as {@code https://pypi.org/simple}. */
    private static final Pattern PYPI =
        Pattern.compile("https?://(?:www\\.)?pypi\\.(?:python\\.)?org(?:/.*)?");

    static Entry located(String name, String version, String address, List<String> hashes) {
      return new Entry(name, version, hashed(address, hashes), "", "", null);
    }

    static Entry indexed(
        String name, String version, String index, String sdist, @Nullable List<String> hashes) {
      return new Entry(
          name,
          version,
          "",
          PYPI.matcher(index).matches() ? "" : index,
          sdist.isEmpty() || hashes == null ? sdist : hashed(sdist, hashes),
          hashes);
    }

    private static String hashed(String address, List<String> hashes) {
      return hashes.stream()
          .map(hash -> hash.split(":", 2))
          .filter(parts -> parts.length == 2)
          .reduce(
              address,
              (sofar, parts) -> Address.with(sofar, parts[0], parts[1]),
              (one, other) -> one);
    }
  }

  /** Refuses a format from the future, as the tools themselves do. */
  static void requireVersion(Data file, String field, int newestMajor) {
    String major = file.required(field).split("\\.", 2)[0];
    if (VersionOrder.compare(major, String.valueOf(newestMajor)) > 0) {
      throw file.get(field)
          .error(
              "expected a "
                  + field
                  + " up to "
                  + newestMajor
                  + ", found "
                  + file.get(field).text());
    }
  }

  /**
   * The Python to evaluate markers for. They presume the versions that the lock is for, so outside
   * those they could drop anything.
   */
  static Python pythonFor(Python guix, String required, List<String> doubts) {
    if (guix.meets(required)) {
      return guix;
    }
    doubts.add("it is locked for Python " + required + ", but Guix has " + guix.version());
    return IntStream.range(0, 30)
        .mapToObj(minor -> new Python("3." + minor + ".20"))
        .filter(python -> python.meets(required))
        .findFirst()
        .orElse(guix);
  }

  static void checkPlatforms(Data markers, Python python, List<String> doubts) {
    if (!markers.items().isEmpty()
        && markers.items().stream()
            .noneMatch(marker -> Pep508.parseMarker(marker).holds(python, ""))) {
      doubts.add(
          "it is locked only for "
              + String.join(" or ", markers.texts())
              + ", so what GNU/Linux needs may be missing");
    }
  }
}
