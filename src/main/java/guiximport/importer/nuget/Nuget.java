package guiximport.importer.nuget;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code nuget} subcommand. It takes the options of Guix's, so that none hides the answer. */
public final class Nuget implements Ecosystem {
  @Override
  public List<Flag> flags() {
    return List.of(Flag.value("-a --archive", "NAME", "Has no effect"));
  }

  @Override
  public Map<String, String> aliases() {
    return Map.of("-p", "--license-prefix");
  }

  @Override
  public List<String> examples() {
    return List.of();
  }

  @Override
  public Optional<String> information(Flags flags) {
    throw refusal();
  }

  @Override
  public Importer importer(Context context) {
    throw refusal();
  }

  private static ImportException refusal() {
    return new Problem.Refused(
            "NuGet packages cannot be imported: Guix has no build system for them", "")
        .exception();
  }
}
