package guiximport.importer.hexpm;

import guiximport.importer.Query;
import guiximport.importer.common.Semver;
import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Urls;
import guiximport.text.Data;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hex's replies about packages and their releases. */
record HexApi(Http http) {
  /** A package's name, such as {@code plug_crypto}. */
  private static final Pattern NAME = Pattern.compile("\\w+");

  private static final String PACKAGES = "https://hex.pm/api/packages/";

  /** A package. {@code retirements} has the reason for each version that its owner has retired. */
  record Listing(String name, List<String> versions, Map<String, String> retirements, Data reply) {
    /** The newest version that fits: if possible a release, and one that is not retired. */
    Optional<String> choose(Query query) {
      if (query.version() != null) {
        return Optional.of(query.version()).filter(versions::contains);
      }
      List<String> fitting = versions.stream().filter(query.constraint()::allows).toList();
      return fitting.stream()
          .flatMap(text -> Semver.parse(text).map(version -> Map.entry(text, version)).stream())
          .max(
              Comparator.<Map.Entry<String, Semver>, Boolean>comparing(
                      entry -> !entry.getValue().isPrerelease())
                  .thenComparing(entry -> !retirements.containsKey(entry.getKey()))
                  .thenComparing(Map.Entry::getValue))
          .map(Map.Entry::getKey);
    }
  }

  Optional<Listing> listing(String name) {
    return NAME.matcher(name).matches()
        ? http.json(PACKAGES + name).map(reply -> listing(name, reply))
        : Optional.empty();
  }

  private static Listing listing(String name, Data reply) {
    Map<String, String> retirements = new HashMap<>();
    reply
        .get("retirements")
        .fields()
        .forEach(
            (version, why) ->
                retirements.put(
                    version,
                    Stream.of("reason", "message")
                        .flatMap(key -> why.get(key).texts().stream())
                        .collect(Collectors.joining(": "))));
    return new Listing(
        name,
        reply.get("releases").items().stream()
            .flatMap(item -> item.get("version").texts().stream())
            .toList(),
        retirements,
        reply);
  }

  Data release(String name, String version) {
    String url = PACKAGES + name + "/releases/" + Urls.segment(version);
    return http.json(url).orElseThrow(() -> new Problem.Gone(url).exception());
  }
}
