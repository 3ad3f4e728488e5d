package guiximport.importer.pypi;

import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.net.Download;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The checksums that a list records for one version.
 *
 * @param digests without those that the list itself marks as a wheel's
 * @param binding whether a mismatch is an error, as in a lock file, or only worth a warning
 */
record Hashes(String file, List<Digest> digests, boolean binding) {
  /** Reads checksums such as {@code sha256:00ff}. One of an unknown algorithm is of no use. */
  static List<Digest> parse(List<String> written) {
    return written.stream()
        .map(text -> (text.contains(":") ? text : "sha256:" + text).split(":", 2))
        .flatMap(
            parts ->
                Digest.algorithmNamed(parts[0].toLowerCase(Locale.ROOT)).stream()
                    .flatMap(algorithm -> Digest.ifGiven(algorithm, parts[1]).stream()))
        .toList();
  }

  boolean has(Project.File published) {
    return published.digests().stream().anyMatch(digests::contains);
  }

  /** Holds an sdist against them, given PyPI's files of its version. Returns what to warn of. */
  Optional<String> check(Download sdist, List<Project.File> published) {
    Map<String, String> actual = new HashMap<>();
    digests.forEach(digest -> actual.computeIfAbsent(digest.algorithm(), sdist::digest));
    if (digests.stream().anyMatch(digest -> digest.hex().equals(actual.get(digest.algorithm())))) {
      return Optional.empty();
    }
    Set<Digest> others =
        published.stream().flatMap(other -> other.digests().stream()).collect(Collectors.toSet());
    Optional<Digest> missed =
        digests.stream().filter(digest -> !others.contains(digest)).findFirst();
    if (missed.isPresent() && binding) {
      throw new Problem.DigestMismatch(
              sdist.url(), missed.get(), sdist.digest(missed.get().algorithm()))
          .exception();
    }
    return Optional.of(
        missed.isPresent() ? "its sdist has none of the hashes in " + file : unchecked());
  }

  String unchecked() {
    return file + " records no hash of the source that is used, so only PyPI vouches for it";
  }
}
