package guiximport.importer.crate;

import guiximport.importer.Query;
import guiximport.importer.common.Semver;
import guiximport.importer.common.SemverRange;
import guiximport.importer.common.cargo.CrateNames;
import guiximport.model.Constraint;
import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The web API of crates.io. */
record CratesIo(Http http) {

  private static final Set<String> UNUSED =
      Set.of("features", "audit_actions", "published_by", "links", "linecounts");

  record Published(String version, boolean yanked, String license, String checksum) {}

  /** {@code about} has the description and the addresses of the newest version. */
  record Listing(String name, Data about, List<Published> versions) {
    /** A whole version that exists means itself; anything else is a range as in Cargo.toml. */
    Published choose(Query query, boolean allowYanked) {
      List<Published> fitting = fitting(query.version());
      List<Published> standing = fitting.stream().filter(release -> !release.yanked()).toList();
      if (standing.isEmpty() && !fitting.isEmpty() && !allowYanked) {
        throw new Problem.Refused(
                "every version that fits was yanked",
                "use --allow-yanked to import one all the same")
            .exception();
      }
      List<Published> eligible = standing.isEmpty() ? fitting : standing;
      return Semver.newest(numbers(eligible))
          .flatMap(
              newest ->
                  eligible.stream().filter(release -> release.version().equals(newest)).findFirst())
          .orElseThrow(() -> query.noSuchVersion(numbers(versions)));
    }

    private List<Published> fitting(@Nullable String wanted) {
      if (wanted == null) {
        return versions;
      }
      List<Published> exact =
          versions.stream()
              .filter(
                  release ->
                      release.version().equals(wanted)
                          || release.version().startsWith(wanted + "+"))
              .toList();
      try {
        Constraint range = SemverRange.cargo(wanted).constraint();
        return exact.isEmpty()
            ? versions.stream().filter(release -> range.test().test(release.version())).toList()
            : exact;
      } catch (SyntaxException e) {
        throw new Problem.Refused(
                "'" + wanted + "' is not a range of versions: " + e.reason(),
                "write it as in Cargo.toml, such as ^1.2 or '>=1, <3'")
            .exception();
      }
    }

    private static List<String> numbers(List<Published> releases) {
      return releases.stream().map(Published::version).toList();
    }
  }

  Listing listing(String name) {
    String url = CrateNames.API + Urls.segment(name);
    Data reply =
        (CrateNames.isValid(name)
                ? http.json(Request.metadata(url), UNUSED::contains)
                : Optional.<Data>empty())
            .orElseThrow(() -> new Problem.NoSuchPackage(name, "crates.io").exception());
    Data about = reply.get("crate");
    return new Listing(
        SyntaxException.in(url, () -> about.required("name")),
        about,
        reply.get("versions").items().stream()
            .map(
                item ->
                    new Published(
                        item.get("num").text(),
                        item.get("yanked").isTrue(),
                        item.get("license").text(),
                        item.get("checksum").text()))
            .toList());
  }
}
