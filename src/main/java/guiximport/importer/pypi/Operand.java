package guiximport.importer.pypi;

import guiximport.importer.Host;
import guiximport.model.Problem;
import guiximport.text.Credentials;
import guiximport.text.SyntaxException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an operand of {@code pypi} stands for. */
sealed interface Operand {
  /** A list by its name alone, such as {@code dev-requirements.txt}. */
  Pattern LIST_NAME = Pattern.compile(".*(?:requirements|constraints).*\\.(?:txt|in)");

  /** A file that is a list if it exists, such as {@code base.txt}. */
  Pattern LIST_ENDING = Pattern.compile(".*\\.(?:txt|in|pip|lock)");

  /**
   * A name in one of pip's spellings, such as {@code gear[fast]}, {@code gear>=1} or {@code gear @
   * URL}.
   */
  Pattern REQUIREMENT =
      Pattern.compile("[A-Za-z0-9][\\w.-]*+ *+(?:[\\[(<>=!~;].*|@ *+[\\w+]++:.*)");

  /** Our own spelling of a version after extras, as in {@code gear[fast]@1.0}. */
  Pattern VERSION_AFTER_EXTRAS = Pattern.compile("]@(?=v?\\d)");

  Set<String> MANIFESTS = Set.of("pyproject.toml", "setup.py", "setup.cfg", "PKG-INFO");

  /** A requirements file or a lock file. */
  record Listing(String file) implements Operand {}

  record Required(Requirement requirement) implements Operand {}

  /** A path or URL, with any extras after it. */
  record Located(String place, List<String> extras) implements Operand {
    /** The end of {@code ./gear[fast,safe]}. */
    private static final Pattern EXTRAS = Pattern.compile("\\[([\\w., -]*+)]$");

    static Located parse(String text) {
      Matcher extras = EXTRAS.matcher(text);
      return extras.find()
          ? new Located(
              text.substring(0, extras.start()),
              Stream.of(extras.group(1).split(","))
                  .map(String::strip)
                  .filter(name -> !name.isEmpty())
                  .toList())
          : new Located(text, List.of());
    }
  }

  /** {@code NAME[@VERSION]}, or a path, as every importer takes them. */
  record Plain(String text) implements Operand {}

  static Operand parse(String text, Host host) {
    String fileName = text.substring(text.lastIndexOf('/') + 1);
    boolean isUrl = text.contains("://");
    boolean exists = !isUrl && !text.isBlank() && Files.exists(host.path(text));
    if (!exists && REQUIREMENT.matcher(text).matches()) {
      try {
        return new Required(Pep508.parse(VERSION_AFTER_EXTRAS.matcher(text).replaceFirst("]==")));
      } catch (SyntaxException e) {
        throw new Problem.Usage(
                "in '" + Credentials.removed(text) + "', " + e.reason(),
                "write it as pip would take it, such as 'flask[async]>=3'")
            .exception();
      }
    }
    if (LockFormat.named(fileName).isPresent()
        || LIST_NAME.matcher(fileName).matches()
        || (exists && LIST_ENDING.matcher(fileName).matches())) {
      if (isUrl) {
        throw new Problem.Refused(
                Credentials.removed(text) + " is a list, which is read from a file only",
                "download it or clone its repository, and give its path")
            .exception();
      }
      return exists && Files.isDirectory(host.path(text)) ? new Plain(text) : new Listing(text);
    }
    Located located = Located.parse(text);
    return isUrl || (!exists && !located.extras().isEmpty()) ? located : new Plain(text);
  }
}
