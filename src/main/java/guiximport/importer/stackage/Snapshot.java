package guiximport.importer.stackage;

import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A set of versions that are known to build together.
 *
 * @param ghc the compiler's version
 * @param members by their names in lower case
 */
record Snapshot(String name, String ghc, Map<String, Member> members) {
  /** A name such as {@code lts-20}, which stands for the newest of its kind. */
  private static final Pattern MOVING_NAME = Pattern.compile("lts(-\\d+)?|nightly");

  /** {@code lts}, {@code lts-20.26}, {@code nightly-2024-01-02} and their like. */
  private static final Pattern SNAPSHOT_NAME =
      Pattern.compile("lts(-\\d+(\\.\\d+)?)?|nightly(-\\d{4}-\\d\\d-\\d\\d)?");

  private static final String SITE = "https://www.stackage.org/";

  record Member(String name, String version) {}

  /** The name that Stackage gives to what the user wrote; "lts-21" and "nightly" are aliases. */
  static String nameOf(String written) {
    String name =
        written
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(?=\\d)", "lts-")
            .replaceFirst("^latest$", "lts");
    if (!SNAPSHOT_NAME.matcher(name).matches()) {
      throw new Problem.Usage(
              "expected a snapshot such as 20.26, 21, lts or nightly-2026-01-01, found '"
                  + written
                  + "'",
              "")
          .exception();
    }
    return name;
  }

  static Snapshot fetch(Http http, String nameOrAlias) {
    String name =
        MOVING_NAME.matcher(nameOrAlias).matches()
            ? http.json(SITE + "download/snapshots.json")
                .orElse(Data.absent())
                .get(nameOrAlias)
                .text()
            : nameOrAlias;
    String url = SITE + "api/v1/snapshot/" + Urls.segment(name);
    Data reply =
        Optional.of(name)
            .filter(known -> !known.isEmpty())
            .flatMap(known -> http.json(Request.metadata(url), "synopsis"::equals))
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "Stackage has no snapshot " + nameOrAlias,
                            "they are listed at " + SITE + "snapshots")
                        .exception());
    return SyntaxException.in(url, () -> of(name, reply));
  }

  private static Snapshot of(String name, Data reply) {
    Map<String, Member> members = new HashMap<>();
    for (Data member : reply.get("packages").items()) {
      members.put(
          member.required("name").toLowerCase(Locale.ROOT),
          new Member(member.required("name"), member.required("version")));
    }
    Data about = reply.get("snapshot");
    return new Snapshot(
        name,
        about.required(about.get("ghc").isPresent() ? "ghc" : "compiler").replaceFirst("^ghc-", ""),
        members);
  }

  Optional<Member> member(String packageName) {
    return Optional.ofNullable(members.get(packageName.toLowerCase(Locale.ROOT)));
  }
}
