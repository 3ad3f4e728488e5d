package guiximport.importer.crate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.importer.common.cargo.CrateNames;
import guiximport.model.Sha256;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An invented crate on crates.io. */
final class CrateFixture {
  static final String CRATES_IO = "registry+https://github.com/rust-lang/crates.io-index";

  final Map<String, String> files = new TreeMap<>(Map.of("src/main.rs", ""));
  private final Sandbox sandbox;
  private final String name;
  private final List<String> versions = new ArrayList<>();
  private String fields = "";

  CrateFixture(Sandbox sandbox, String name) {
    this.sandbox = sandbox;
    this.name = name;
  }

  /** An entry of a lock file, whose checksum is that of its name. */
  static String locked(String name, String version, String source) {
    return "[[package]]\nname = \"%s\"\nversion = \"%s\"\n".formatted(name, version)
        + (source.isEmpty() ? "" : "source = \"" + source + "\"\n")
        + (source.isEmpty() || source.startsWith("git+")
            ? ""
            : "checksum = \"" + Sha256.of(name.getBytes(UTF_8)).hex() + "\"\n");
  }

  CrateFixture about(String description, String license) {
    fields =
        "description = %s\nlicense = %s\n"
            .formatted(Sandbox.json(description), Sandbox.json(license));
    return this;
  }

  CrateFixture needing(String... crates) {
    files.put(
        "Cargo.lock",
        locked(name, "1.0.0", "")
            + Stream.of(crates).map(crate -> locked(crate, "1.0.0", CRATES_IO)).collect(joining()));
    return this;
  }

  CrateFixture release(String version, boolean yanked) {
    files.put(
        "Cargo.toml",
        "[package]\nname = \"%s\"\nversion = \"%s\"\n%s[dependencies]\nknob = \"1\"\n"
            .formatted(name, version, fields));
    byte[] archive = Packed.tarGz(name + "-" + version, files);
    versions.add(
        "{\"num\":\"%s\",\"yanked\":%s,\"license\":null,\"checksum\":\"%s\"}"
            .formatted(version, yanked, Sha256.of(archive).hex()));
    sandbox
        .serve(CrateNames.archive(name, version), archive)
        .serve(
            "https://crates.io/api/v1/crates/" + name,
            "{\"crate\":{\"name\":\"%s\",\"homepage\":null,\"description\":null},\"versions\":[%s]}"
                .formatted(name, String.join(",", versions)));
    return this;
  }
}
