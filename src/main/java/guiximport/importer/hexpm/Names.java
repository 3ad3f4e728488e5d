package guiximport.importer.hexpm;

import guiximport.catalog.Catalog;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.model.PackageName;
import guiximport.text.Data;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The names of Hex packages in Guix. A requirement does not say whether it is on Erlang or Elixir,
 * so a release has its dependencies looked up before anyone asks what they are called.
 */
final class Names {
  private final HexApi api;
  private final Catalog catalog;
  private final OptionalRequests optional;
  private final Map<String, PackageName> learnt = new ConcurrentHashMap<>();

  Names(HexApi api, Catalog catalog, OptionalRequests optional) {
    this.api = api;
    this.catalog = catalog;
    this.optional = optional;
  }

  /** The name that a release gives its package. */
  static PackageName of(String name, Tool tool, Data meta) {
    return called(name, tool.guixName(application(name, meta)));
  }

  static String application(String name, Data meta) {
    return meta.get("app").texts().stream().findFirst().orElse(name);
  }

  private static PackageName called(String name, String guix) {
    return new PackageName(PackageName.identity("hexpm", name), guix, List.of());
  }

  /**
   * Guix's name, else what {@link #learn} found, else that of Elixir, as for most of Hex. This
   * makes no request.
   */
  PackageName of(String name) {
    return packaged(name)
        .orElseGet(() -> learnt.getOrDefault(name, called(name, Tool.MIX.guixName(name))));
  }

  Optional<PackageName> packaged(String name) {
    String identity = PackageName.identity("hexpm", name);
    return Stream.of(Tool.values())
        .flatMap(tool -> catalog.find(called(name, tool.guixName(name))).stream())
        .filter(entry -> entry.identity().isEmpty() || entry.identity().equals(identity))
        .findFirst()
        .map(entry -> called(name, entry.name()));
  }

  /** Asks Hex about a package, unless Guix has it. False if neither knows it. */
  boolean learn(String name) {
    if (packaged(name).isPresent()) {
      return true;
    }
    Optional<PackageName> found =
        optional.attempt("the languages of dependencies on Hex", () -> ask(name));
    found.ifPresent(known -> learnt.put(name, known));
    return found.isPresent();
  }

  private Optional<PackageName> ask(String name) {
    return api.listing(name)
        .flatMap(listing -> listing.choose(Query.newest(name)))
        .map(version -> api.release(name, version).get("meta"))
        .map(meta -> of(name, Tool.of(meta).orElse(Tool.REBAR), meta));
  }
}
