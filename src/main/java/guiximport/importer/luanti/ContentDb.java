package guiximport.importer.luanti;

import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Urls;
import guiximport.text.Data;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** ContentDB's replies. A package's key is {@code AUTHOR/NAME}; {@code sort} ranks rivals. */
record ContentDb(Http http, String sort) {
  static final String SITE = "https://content.luanti.org";
  private static final String PACKAGES = SITE + "/api/packages/";

  /** A key, such as {@code Jeija/mesecons}. */
  private static final Pattern KEY = Pattern.compile("(?!\\.)[^/]+/\\w+");

  /** A count or a score, such as {@code 12.5}. */
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");

  /** The rating of a review that is neither for nor against. */
  private static final int NEUTRAL = 3;

  Optional<Data> details(String key) {
    return KEY.matcher(key).matches()
        ? http.json(PACKAGES + Urls.path(key) + "/")
        : Optional.empty();
  }

  List<Data> releases(String key) {
    return part(key, "releases").items();
  }

  /** The packages that provide each mod which the newest release can use. */
  Map<String, List<String>> providers(String key) {
    Map<String, List<String>> providers = new HashMap<>();
    for (Data need : part(key, "dependencies").get(key).items()) {
      providers.put(need.get("name").text(), need.get("packages").texts());
    }
    return providers;
  }

  private Data part(String key, String name) {
    String url = PACKAGES + Urls.path(key) + "/" + name + "/";
    return http.json(url).orElseThrow(() -> new Problem.Gone(url).exception());
  }

  /** The keys of the mods with exactly this name, the best first. */
  List<String> named(String name) {
    List<String> found = search(name, sort);
    // Sorting by reviews leaves out what has none.
    return found.isEmpty() && sort.equals("reviews") ? search(name, "score") : found;
  }

  private List<String> search(String name, String order) {
    return http
        .json(
            PACKAGES
                + "?type=mod&q="
                + Urls.segment(name)
                + "&fmt=keys&limit=50&order=desc&sort="
                + order)
        .stream()
        .flatMap(reply -> reply.items().stream())
        .filter(item -> item.get("name").text().equals(name))
        .map(ContentDb::key)
        .toList();
  }

  static String key(Data details) {
    return details.required("author") + "/" + details.required("name");
  }

  /** Higher is better. */
  double rank(String key) {
    if (sort.equals("reviews")) {
      return part(key, "reviews").items().stream()
          .mapToDouble(review -> number(review.get("rating"), NEUTRAL) - NEUTRAL)
          .sum();
    }
    return details(key).map(details -> number(details.get(sort), 0)).orElse(0.0);
  }

  private static double number(Data value, double otherwise) {
    return NUMBER.matcher(value.text()).matches() ? Double.parseDouble(value.text()) : otherwise;
  }
}
