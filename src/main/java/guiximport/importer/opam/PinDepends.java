package guiximport.importer.opam;

import guiximport.importer.Context;
import guiximport.importer.common.SourceUrls;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.OwnSources;
import guiximport.source.SourceProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads {@code pin-depends}, which gives some dependencies sources of their own. */
final class PinDepends {
  private PinDepends() {}

  /** Paths start from the project, if the file is in one. */
  static List<OwnSources.Pin> of(Context context, OpamFile file, Optional<SourceProject> project) {
    // The field is one pair of NAME.VERSION and an address, or a list of those.
    List<String> texts = file.get("pin-depends").texts();
    List<OwnSources.Pin> pins = new ArrayList<>();
    for (int i = 0; i + 1 < texts.size(); i += 2) {
      pins.add(
          new OwnSources.Pin(
              texts.get(i).split("\\.", 2)[0],
              location(context, texts.get(i + 1), project),
              "pin-depends",
              true));
    }
    return pins;
  }

  private static Location location(
      Context context, String address, Optional<SourceProject> project) {
    String path = address.replaceFirst("^(git\\+)?file://", "");
    if (!path.contains(":")) {
      return project
          .map(base -> Location.path(base, path.split("#", 2)[0]))
          .orElseGet(() -> Location.unreadable(address, "that is a path on its author's machine"));
    }
    String[] parts = address.split("#", 2);
    return Fetched.isGit(address)
        ? Location.git(context.git(), parts[0], parts.length > 1 ? parts[1] : "", "")
        : SourceUrls.generatedFrom(address)
            .map(revision -> Location.git(context.git(), revision.url(), revision.ref(), ""))
            .orElseGet(() -> Location.archive(context.http(), address, List.of()));
  }
}
