package guiximport.importer.luanti;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.license.LicenseEvidence;
import guiximport.model.Licensing;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.model.Texts;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Imports Luanti's mods, games and texture packs from ContentDB. */
final class LuantiImporter implements Importer {
  private final Context context;
  private final ContentDb site;
  private final OptionalRequests optional;

  LuantiImporter(Context context) {
    this.context = context;
    this.site = new ContentDb(context.http(), context.flags().choice(Luanti.SORT));
    this.optional = new OptionalRequests(context.warnings());
  }

  @Override
  public PackageName name(String upstream) {
    String name = PackageName.hyphenated(upstream.substring(upstream.indexOf('/') + 1));
    return new PackageName(PackageName.identity("luanti", upstream), "luanti-" + name, List.of());
  }

  @Override
  public Candidate find(Query query) {
    List<String> keys =
        query.name().contains("/") ? List.of(query.name()) : site.named(query.name());
    Data details =
        keys.stream()
            .findFirst()
            .flatMap(site::details)
            .orElseThrow(() -> new Problem.NoSuchPackage(query.name(), "ContentDB").exception());
    // A package that has changed its name or owner answers under the new one.
    String key = ContentDb.key(details);
    if (keys.size() > 1) {
      context
          .warnings()
          .accept("took " + key + " by " + site.sort() + ", out of " + String.join(", ", keys));
    }
    Upload upload = choose(query, details, site.releases(key).stream().map(Upload::of).toList());
    return new Candidate(key, upload.version(), () -> read(key, details, upload));
  }

  /** The list is newest first, and may start with releases that are not yet approved. */
  private static Upload choose(Query query, Data details, List<Upload> uploads) {
    String approved = details.get("release").text();
    if (query.version() == null && approved.isEmpty()) {
      throw new Problem.Refused("it has no approved release on ContentDB", "").exception();
    }
    return uploads.stream()
        .filter(
            upload ->
                query.version() == null
                    ? upload.id().equals(approved)
                    : upload.version().equals(query.version()))
        .findFirst()
        .orElseThrow(() -> query.noSuchVersion(uploads.stream().map(Upload::version).toList()));
  }

  private Release read(String key, Data details, Upload upload) {
    Origin origin = Origin.of(context, optional, details, upload);
    String name = details.required("name");
    String type = details.required("type");
    String topic = details.get("forums").text();
    Release.Builder release =
        Release.builder(
                key,
                upload.version(),
                origin.source(),
                type.equals("mod") ? "luanti-mod-build-system" : "copy-build-system")
            .property("upstream-name", Sexp.text(key))
            .homePage(
                details.get("website").text(),
                topic.isEmpty() ? "" : "https://forum.luanti.org/viewtopic.php?t=" + topic,
                details.get("repo").text(),
                ContentDb.SITE + "/packages/" + Urls.path(key) + "/")
            .texts(texts(key, details))
            .licensing(licensing(details, type, origin.tree()))
            .notes(origin.notes());
    origin.amendments().forEach(release::amend);
    if (type.equals("mod")) {
      new ModBuild(release, site, other -> context.catalog().find(name(other)).isPresent())
          .configure(key, origin.tree());
    } else {
      String folder = "share/luanti/" + (type.equals("game") ? "games/" : "textures/") + name;
      release.argument(
          "install-plan",
          Sexp.gexp(Sexp.quote(Sexp.list(Sexp.list(Sexp.text("."), Sexp.text(folder))))));
    }
    if (type.equals("txp")) {
      release.warn(
          "Guix's Luanti has no search path for texture packs; set texture_path to this one");
    }
    if (details.get("dev_state").text().equals("DEPRECATED")) {
      release.warn("its author has deprecated it");
    }
    return release.build();
  }

  /** A mod's README is mostly credits and licences, so ContentDB's texts alone are read. */
  private Texts texts(String key, Data details) {
    return Prose.about(name(key).guix(), details.required("name"), details.get("title").text())
        .summary(details.get("short_description").text())
        .document(Markup.MARKDOWN, details.get("long_description").text())
        .texts();
  }

  /** Code and media each have a licence, and a texture pack has no code. */
  private static Licensing licensing(Data details, String type, SourceTree tree) {
    List<Licensing> parts = new ArrayList<>();
    for (String field :
        type.equals("txp") ? List.of("media_license") : List.of("license", "media_license")) {
      parts.add(licensing(field, details.get(field).text(), tree));
    }
    Optional<Licensing> notFree =
        parts.stream().filter(part -> part.verdict() == Licensing.Verdict.NOT_FREE).findFirst();
    List<Licensing> known =
        parts.stream().filter(part -> part.verdict() == Licensing.Verdict.FREE).toList();
    String doubt =
        parts.stream().map(Licensing::doubt).filter(text -> !text.isEmpty()).findFirst().orElse("");
    String evidence =
        known.stream().map(Licensing::evidence).distinct().collect(Collectors.joining("; "));
    return notFree
        .or(() -> Licensing.allOf(known, evidence).map(all -> all.withDoubt(doubt)))
        .orElse(parts.get(0));
  }

  private static Licensing licensing(String field, String stated, SourceTree tree) {
    if (stated.contains("Non-free")) {
      return Licensing.notFree("Upstream's licence is not free: \"" + stated + "\"");
    }
    Licensing found =
        new LicenseEvidence().statement("ContentDB's " + field, stated).files(tree).decide();
    return stated.startsWith("Other")
        ? found.withDoubt("ContentDB's " + field + " is only \"" + stated + "\".")
        : found;
  }
}
