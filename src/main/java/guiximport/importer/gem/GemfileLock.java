package guiximport.importer.gem;

import static java.util.Objects.requireNonNullElse;

import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The gems of a Gemfile.lock, one for each name. */
record GemfileLock(List<Locked> gems) {
  /**
   * The section that a gem is listed in: {@code GEM}, {@code GIT}, {@code PATH} or {@code PLUGIN
   * SOURCE}.
   */
  record Origin(String kind, List<String> remotes, Map<String, String> options) {
    String remote() {
      return remotes.isEmpty() ? "" : remotes.get(0);
    }

    String option(String name) {
      return options.getOrDefault(name, "");
    }
  }

  /**
   * @param platform "" for the plain gem, which is taken if it is listed
   * @param sha256 that of the gem for this platform, or ""
   */
  record Locked(String name, String version, String platform, Origin origin, String sha256) {}

  private static final Set<String> SOURCES = Set.of("GEM", "GIT", "PATH", "PLUGIN SOURCE");

  /** A line such as {@code " remote: https://rubygems.org/"}. */
  private static final Pattern OPTION = Pattern.compile(" {2}(\\w++): ?(.*)");

  /**
   * An entry such as {@code gear (1.0-java)}, which among the checksums is followed by {@code
   * sha256=HEX}.
   */
  private static final Pattern GEM =
      Pattern.compile(" ++(\\w[\\w.-]*+) \\((\\d[\\w.]*+)(?:-([\\w.-]++))?\\)(?: (\\S++))?");

  /** A mark that Git leaves, such as {@code <<<<<<< HEAD}. */
  private static final Pattern CONFLICT = Pattern.compile("[<=>|]{7}.*");

  static GemfileLock parse(String text) {
    Map<String, Locked> gems = new LinkedHashMap<>();
    Origin origin = new Origin("", List.of(), Map.of());
    boolean recognised = false;
    int number = 0;
    for (String line : text.lines().map(String::stripTrailing).toList()) {
      number++;
      Matcher option = OPTION.matcher(line);
      Matcher gem = GEM.matcher(line);
      // Deeper lines say what a gem needs, which is read from the gem itself.
      boolean inSource =
          SOURCES.contains(origin.kind()) && !line.isEmpty() && !line.startsWith("      ");
      if (CONFLICT.matcher(line).matches()) {
        throw new SyntaxException(
            number, 1, "expected a section or an entry, found a merge conflict");
      } else if (!line.isEmpty() && !line.startsWith(" ")) {
        origin = new Origin(line, new ArrayList<>(), new HashMap<>());
        recognised |= SOURCES.contains(line);
      } else if (origin.kind().equals("CHECKSUMS") && gem.matches()) {
        gems.computeIfPresent(gem.group(1), (name, locked) -> withChecksum(locked, gem));
      } else if (inSource && option.matches()) {
        origin.options().put(option.group(1), option.group(2));
        if (option.group(1).equals("remote")) {
          origin.remotes().add(option.group(2));
        }
      } else if (inSource && gem.matches()) {
        gems.merge(
            gem.group(1),
            new Locked(
                gem.group(1), gem.group(2), requireNonNullElse(gem.group(3), ""), origin, ""),
            (one, other) -> rank(other) < rank(one) ? other : one);
      } else if (inSource) {
        throw new SyntaxException(
            number,
            1,
            "expected 'NAME (VERSION)', found '"
                + line.strip().substring(0, Math.min(60, line.strip().length()))
                + "'");
      }
    }
    if (!recognised) {
      throw new SyntaxException(
          1, 1, "expected a Gemfile.lock with a GEM, GIT or PATH section, found none");
    }
    return new GemfileLock(List.copyOf(gems.values()));
  }

  /** Whether the gem is only there for JRuby or Windows. */
  static boolean isForeign(Locked gem) {
    return Stream.of("java", "mingw", "mswin").anyMatch(gem.platform()::contains);
  }

  private static int rank(Locked gem) {
    return gem.platform().isEmpty()
        ? 0
        : gem.platform().contains("linux") ? 1 : isForeign(gem) ? 3 : 2;
  }

  private static Locked withChecksum(Locked locked, Matcher entry) {
    boolean same =
        locked.version().equals(entry.group(2))
            && locked.platform().equals(requireNonNullElse(entry.group(3), ""));
    return Stream.of(requireNonNullElse(entry.group(4), "").split(","))
        .filter(checksum -> same && checksum.startsWith("sha256="))
        .map(
            checksum ->
                new Locked(
                    locked.name(),
                    locked.version(),
                    locked.platform(),
                    locked.origin(),
                    checksum.substring("sha256=".length())))
        .findFirst()
        .orElse(locked);
  }
}
