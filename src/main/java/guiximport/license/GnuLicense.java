package guiximport.license;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names and the notices of the GPL, LGPL and AGPL, where "or later" matters. */
final class GnuLicense {
  /** All but words, versions and the signs of {@code >= 2.1+}. */
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9.+>=]+|\\.(?!\\d)");

  /** Where {@code gplv3+} falls into {@code gpl v3 +}. */
  private static final Pattern WORD_GAP =
      Pattern.compile("(?<=[a-z])(?=\\d|v\\d)|(?=[+>])|(?<=[=>])(?=\\d)");

  private static final Pattern NAME =
      Pattern.compile(
          "(?:gnu )?(?:(affero|lesser|library)(?: or lesser)? (?:gnu )?)?(?:general public(?: licen[cs]e)?|([al])?gpl)(?: licen[cs]e)?(?: (>=|>))?(?: (?:version|v))?(?: ([123](?:\\.[01])?))?(?: licen[cs]e)?( \\+| (?:or|and) (?:at your option )?(?:any )?(?:later|newer|greater|higher|above)(?: version)?| only)?");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?<!that is licensed )(?:under|subject to) the (?:terms (?:and conditions )?(?:of )?(?:either a |either )?(?:version (\\d(?: 1)?) (?:or later )?of )?(?:the )?)?(?:gnu )?(?:(affero|lesser|library) )?(?:gnu )?(?:general public licen[cs]e|([al])?gpl)(.{0,170})");
  private static final Pattern NOTICE_VERSION =
      Pattern.compile("(?:version | v ?|^v ?)([123](?: 1\\b)?)");

  private GnuLicense() {}

  static Optional<Claim> fromName(String text) {
    String words =
        PUNCTUATION
            .matcher(WORD_GAP.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "))
            .replaceAll(" ")
            .replaceAll(" +", " ")
            .strip()
            .replaceFirst("^the ", "");
    Matcher name = NAME.matcher(words);
    if (!name.matches()) {
      return Optional.empty();
    }
    String family = family(name.group(1), name.group(2));
    if (name.group(4) == null) {
      return Optional.of(new Claim.Family(family));
    }
    boolean later =
        name.group(3) != null || (name.group(5) != null && !name.group(5).equals(" only"));
    return variable(family, name.group(4), later)
        .map(variable -> new Claim.Exact(variable, !later && name.group(5) == null));
  }

  /** The licences that notices grant, in a text that {@link LicenseTexts} has flattened. */
  static List<String> fromNotices(String flat) {
    List<String> variables = new ArrayList<>();
    for (Matcher notice = NOTICE.matcher(flat); notice.find(); ) {
      String rest =
          notice.group(4)
              .split(
                  "this (program|library|file) is distributed|distributed in the hope|special exception",
                  -1)[0];
      Matcher version = NOTICE_VERSION.matcher(rest);
      String number =
          notice.group(1) != null ? notice.group(1) : version.find() ? version.group(1) : "";
      variable(
              family(notice.group(2), notice.group(3)),
              number.replace(' ', '.'),
              Stream.of("later", "or newer", "any newer", "or higher").anyMatch(rest::contains)
                  || notice.group().contains("or later of"))
          .ifPresent(variables::add);
    }
    return variables;
  }

  private static String family(@Nullable String adjective, @Nullable String initial) {
    String word = requireNonNullElse(adjective, requireNonNullElse(initial, ""));
    return (word.isEmpty() ? "" : word.substring(0, 1)) + "gpl";
  }

  private static Optional<String> variable(String family, String version, boolean later) {
    String number = version.replace(".0", "");
    String variable =
        family
            + (family.equals("lgpl") && number.equals("2") ? "2.0" : number)
            + (later ? "+" : "");
    return Optional.of(variable).filter(LicenseNames::isVariable);
  }
}
