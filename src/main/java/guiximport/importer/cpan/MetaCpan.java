package guiximport.importer.cpan;

import guiximport.importer.Query;
import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks MetaCPAN. */
record MetaCpan(Http http) {
  /** A module's name, such as {@code Test::More}. */
  private static final Pattern MODULE = Pattern.compile("\\w[\\w:]*");

  private static final String API = "https://fastapi.metacpan.org/v1/";

  /** The release that answers a query, which names a distribution or any module in one. */
  Distribution find(Query query) {
    Distribution latest =
        latest(query.name())
            .orElseThrow(() -> new Problem.NoSuchPackage(query.name(), "CPAN").exception());
    String exact = query.version();
    Predicate<String> fits =
        exact == null ? query.constraint()::allows : PerlVersion.plain(exact)::equals;
    if (fits.test(latest.version())) {
      return latest;
    }
    List<Data> releases =
        http.json(API + "release/versions/" + Urls.segment(latest.name()))
            .map(reply -> reply.get("releases").items())
            .orElse(List.of());
    return releases.stream()
        .filter(
            item ->
                fits.test(versionOf(item))
                    && (exact != null || !item.get("maturity").text().equals("developer")))
        .max(Comparator.comparing(MetaCpan::versionOf, PerlVersion::compare))
        .flatMap(
            item ->
                release(
                    Urls.segment(item.required("author"))
                        + "/"
                        + Urls.segment(item.required("name"))))
        .orElseThrow(
            () ->
                query.noSuchVersion(
                    Stream.concat(
                            Stream.of(latest.version()), releases.stream().map(MetaCpan::versionOf))
                        .toList()));
  }

  /** The distribution that has a module. */
  Optional<String> distributionOf(String module) {
    return MODULE.matcher(module).matches()
        ? http.json(API + "module/" + module + "?fields=distribution")
            .map(reply -> reply.get("distribution").text())
            .filter(name -> !name.isEmpty())
        : Optional.empty();
  }

  private Optional<Distribution> latest(String name) {
    Supplier<Optional<Distribution>> asDistribution =
        () -> release(Urls.segment(name.replace("::", "-")));
    Supplier<Optional<Distribution>> asModule =
        () ->
            distributionOf(name.replace("-", "::"))
                .flatMap(
                    owner -> {
                      if (owner.equals("perl")) {
                        throw new Problem.Refused(
                                name
                                    + " is part of Perl itself, and has no distribution of its own",
                                "")
                            .exception();
                      }
                      return release(Urls.segment(owner));
                    });
    return name.contains("::")
        ? asModule.get().or(asDistribution)
        : asDistribution.get().or(asModule);
  }

  private Optional<Distribution> release(String path) {
    String url = API + "release/" + path;
    return http.json(Request.metadata(url), "metadata"::equals)
        .map(reply -> SyntaxException.in(url, () -> Distribution.of(reply)));
  }

  private static String versionOf(Data release) {
    return PerlVersion.plain(release.get("version").text());
  }
}
