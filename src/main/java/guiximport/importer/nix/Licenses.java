package guiximport.importer.nix;

import guiximport.license.LicenseEvidence;
import guiximport.model.Licensing;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Translates {@code meta.license}, which may be a list, or a tree of AND, OR, WITH and PLUS. */
final class Licenses {
  /** Where {@code lgpl21Plus} lacks its dot. */
  private static final Pattern BETWEEN_DIGITS =
      Pattern.compile("(?<=[a-z]\\d)(?=\\d(Plus|Only)?$)");

  private static final String FIELD = "meta.license";

  /** The two short names that together are "the same terms as Perl". */
  private static final Set<String> PERL = Set.of("artistic1", "gpl1Plus");

  private Licenses() {}

  static Licensing of(Data licenses) {
    return combined(licenses.items(), false);
  }

  private static Licensing combined(List<Data> members, boolean isChoice) {
    boolean perl =
        members.stream().map(member -> member.get("shortName").text()).toList().containsAll(PERL);
    List<Licensing> parts = new ArrayList<>();
    if (perl) {
      parts.add(new LicenseEvidence().statement(FIELD, "perl_5").decide());
    }
    members.stream()
        .filter(member -> !(perl && PERL.contains(member.get("shortName").text())))
        .map(Licenses::node)
        .forEach(parts::add);
    List<Licensing> free =
        parts.stream().filter(part -> part.verdict() == Licensing.Verdict.FREE).toList();
    return Licensing.allOf(isChoice && !free.isEmpty() ? free : parts, FIELD)
        .orElse(Licensing.unknown("Nixpkgs states no licence."));
  }

  /** An exception only adds permissions, so Guix names the licence without it. */
  private static Licensing node(Data node) {
    List<Data> members = node.get("members").items();
    String operator = node.get("operator").text();
    if (operator.equals("+")
        && members.size() == 1
        && members.get(0).get("operator").text().isEmpty()) {
      Licensing later =
          new LicenseEvidence()
              .statement(FIELD, members.get(0).get("spdxId").text().replace("-only", "") + "+")
              .decide();
      if (later.verdict() == Licensing.Verdict.FREE) {
        return later;
      }
    }
    return operator.isEmpty() ? license(node) : combined(members, operator.equals("OR"));
  }

  private static Licensing license(Data license) {
    String shortName = license.get("shortName").text();
    if ((license.get("free") instanceof Data.Truth free && !free.value())
        || shortName.startsWith("unfree")) {
      return Licensing.notFree("Upstream's licence is not free: \"" + shortName + "\"");
    }
    // Nix writes gpl2Plus, lgpl21Only and asl20; old trees pair gpl2Plus with the SPDX of gpl2.
    String spelt =
        BETWEEN_DIGITS
            .matcher(shortName)
            .replaceFirst(".")
            .replace("Plus", "+")
            .replace("Only", " only");
    return new LicenseEvidence()
        .statement(FIELD, spelt.endsWith("+") ? spelt : "")
        .statement(FIELD, license.get("spdxId").text())
        .statement(FIELD, spelt)
        .statement(FIELD, license.get("fullName").text())
        .decide();
  }
}
