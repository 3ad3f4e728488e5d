package guiximport.prose;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names under which a text may speak of its package. */
record Subject(Set<String> names) {
  private static final Pattern LEAD =
      Pattern.compile(
          "(?:(?:[Tt]he|[Pp]ackage) )?(\\S+)(?: \\([^()]*\\))?(?: (?:package|library|module|gem|crate|repository|repo))?(:| ?[-–—]{1,3}|,| is| are| provides| contains| implements) (.+)");

  static Subject of(List<String> names) {
    return new Subject(
        names.stream()
            .map(Subject::squash)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet()));
  }

  boolean isName(String word) {
    return names.contains(squash(word));
  }

  boolean isIn(String text) {
    return Stream.of(text.split(" ")).anyMatch(this::isName);
  }

  /** The text less an opening "NAME:" or "NAME -"; with {@code verbs}, less "NAME is" too. */
  String withoutLead(String text, boolean verbs) {
    Matcher lead = LEAD.matcher(text);
    if (!lead.matches()
        || !(isName(lead.group(1))
            || lead.group(1).equals("This")
            || (verbs && isApposition(lead)))) {
      return text;
    }
    boolean punctuation = !Character.isLetter(lead.group(2).charAt(lead.group(2).length() - 1));
    boolean comma = lead.group(2).equals(",") && !lead.group(3).matches("(an?|the) .*");
    return (punctuation || verbs) && !comma ? lead.group(3) : text;
  }

  /** "Name, a thing" speaks of the package, even by a name that we do not know. */
  private static boolean isApposition(Matcher lead) {
    return lead.group(2).matches(",| is")
        && lead.group(3).matches("an? .*")
        && lead.group(1).matches("\\p{Lu}.*|.*/.*");
  }

  private static String squash(String word) {
    return word.toLowerCase(Locale.ROOT)
        .replaceFirst("\\.el\\W*$", "")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
