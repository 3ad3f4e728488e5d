package guiximport.importer.hexpm;

import guiximport.model.PackageName;
import guiximport.text.Data;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The programs that Guix builds Hex packages with. */
enum Tool {
  REBAR("rebar-build-system", "erlang-"),
  MIX("mix-build-system", "elixir-");

  private final String buildSystem;
  private final String prefix;

  Tool(String buildSystem, String prefix) {
    this.buildSystem = buildSystem;
    this.prefix = prefix;
  }

  /** By a release's {@code meta}. Empty for a tool that Guix cannot stand in for, such as Gleam. */
  static Optional<Tool> of(Data meta) {
    List<String> tools = meta.get("build_tools").texts();
    if (tools.contains("rebar3")) {
      return Optional.of(REBAR);
    }
    if (tools.contains("mix") || (tools.isEmpty() && meta.get("elixir").isPresent())) {
      return Optional.of(MIX);
    }
    // rebar3 also builds the layout of its predecessor, and that of erlang.mk.
    return Set.of("rebar", "make", "erlang.mk").containsAll(tools)
        ? Optional.of(REBAR)
        : Optional.empty();
  }

  String buildSystem() {
    return buildSystem;
  }

  /** Both build systems take the folder to install from the name, so it spells the application. */
  String guixName(String application) {
    return (this == REBAR && application.startsWith("rebar3_") ? "" : prefix)
        + PackageName.hyphenated(application);
  }
}
