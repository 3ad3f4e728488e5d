package guiximport.importer.go;

import static java.util.stream.Collectors.joining;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An invented module, as a repository and as a proxy's replies. */
final class GoFixture {
  static final String PROXY = "https://proxy.golang.org/";
  static final String MIT =
      """
      Permission is hereby granted, free of charge, to any person obtaining a copy of this software and
      associated documentation files (the "Software"), to deal in the Software without restriction.
      The above copyright notice and this permission notice shall be included in all copies or
      substantial portions of the Software.
      """;

  final GitFixture repository = new GitFixture();
  final Map<String, String> files = new TreeMap<>();
  private final Sandbox sandbox;
  private final String path;
  private final List<String> versions = new ArrayList<>();
  private String directory = "";

  GoFixture(Sandbox sandbox, String path) {
    this.sandbox = sandbox;
    this.path = path;
    files.put("LICENSE", MIT);
    Repositories.forgeRoot(path).ifPresent(root -> sandbox.serve("https://" + root, repository));
  }

  static String source(String packageName, String... imports) {
    return "// Package %1$s turns knobs.\npackage %1$s\n".formatted(packageName)
        + Stream.of(imports).map(path -> "import _ \"" + path + "\"\n").collect(joining());
  }

  /** Later files go into this directory of the repository. */
  GoFixture in(String subdirectory) {
    directory = subdirectory;
    return this;
  }

  GoFixture file(String name, String text) {
    files.put(ModulePaths.join(directory, name), text);
    return this;
  }

  GoFixture goMod(String lines) {
    return file("go.mod", "module " + path + "\n" + lines);
  }

  /** A go.mod and one package that needs these modules. */
  GoFixture library(String... needs) {
    return goMod(
            "go 1.21\n"
                + Stream.of(needs).map(need -> "require " + need + " v1.2.3\n").collect(joining()))
        .file("doc.go", source("gear", needs));
  }

  GoFixture release(String version) {
    return commit().tag(version.replace("+incompatible", "")).list(version, "");
  }

  GoFixture commit() {
    repository.commit(files);
    return this;
  }

  GoFixture tag(String name) {
    repository.tag(name);
    return this;
  }

  /** Puts a version on the proxy. {@code origin} has the fields of its Origin, if any. */
  GoFixture list(String version, String origin) {
    String base = PROXY + ModulePaths.escaped(path);
    String info = "{\"Version\":\"%s\",\"Origin\":{%s}}".formatted(version, origin);
    versions.add(version);
    sandbox
        .serve(base + "/@v/list", String.join("\n", versions))
        .serve(base + "/@latest", info)
        .serve(base + "/@v/" + version + ".info", info)
        .serve(
            base + "/@v/" + version + ".mod",
            files.getOrDefault(ModulePaths.join(directory, "go.mod"), "module " + path + "\n"))
        .serve(base + "/@v/" + version + ".zip", Packed.zip(path + "@" + version, files));
    return this;
  }

  Result run(String... options) {
    return sandbox.run(Stream.concat(Stream.of("go", path), Stream.of(options)).toList());
  }
}
