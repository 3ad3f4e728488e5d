package guiximport.catalog;

import guiximport.model.Site;
import java.util.List;
import java.util.stream.Stream;

/**
 * A package that Guix has.
 *
 * @param version "" if it is not known
 * @param module without parentheses, such as "gnu packages check"; "" if it is not known
 * @param identity see {@link PackageName#identity(String, String)}; "" if it is not known
 * @param sites its home page and repository, as far as they are known
 */
public record Entry(
    String variable,
    String name,
    String version,
    String module,
    String identity,
    List<Site> sites) {
  public Entry(String variable, String name, String version, String module, String identity) {
    this(variable, name, version, module, identity, List.of());
  }

  Entry under(String other) {
    return new Entry(other, name, version, module, identity, sites);
  }

  static List<Site> sitesOf(Stream<String> urls) {
    return urls.flatMap(url -> Site.of(url).stream()).distinct().toList();
  }
}
