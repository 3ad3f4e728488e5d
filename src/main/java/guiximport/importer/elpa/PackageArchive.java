package guiximport.importer.elpa;

import guiximport.net.Urls;
import java.util.List;
import java.util.stream.Stream;

/** The archives of Emacs packages. */
enum PackageArchive {
  GNU("gnu", "https://elpa.gnu.org/packages"),
  GNU_DEVEL("gnu-devel", "https://elpa.gnu.org/devel"),
  NONGNU("nongnu", "https://elpa.nongnu.org/nongnu"),
  MELPA_STABLE("melpa-stable", "https://stable.melpa.org/packages"),
  MELPA("melpa", "https://melpa.org/packages"),
  GNU_HTTP("gnu/http", "http://elpa.gnu.org/packages");

  private final String word;
  private final String base;

  PackageArchive(String word, String base) {
    this.word = word;
    this.base = base;
  }

  static PackageArchive named(String word) {
    return Stream.of(values())
        .filter(archive -> archive.word.equals(word))
        .findFirst()
        .orElseThrow();
  }

  String word() {
    return word;
  }

  String base() {
    return base;
  }

  String url(String file) {
    return base + "/" + Urls.segment(file);
  }

  /** MELPA replaces its tarballs, so they cannot be sources. */
  boolean isMelpa() {
    return this == MELPA || this == MELPA_STABLE;
  }

  boolean isGnu() {
    return this == GNU || this == GNU_DEVEL || this == GNU_HTTP;
  }

  /** This archive, and then the others, releases before snapshots. */
  List<PackageArchive> searchOrder() {
    return Stream.of(this, GNU, NONGNU, MELPA_STABLE, MELPA).distinct().toList();
  }
}
