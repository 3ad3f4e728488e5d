package guiximport.importer.hackage;

import static java.util.stream.Collectors.joining;

import guiximport.importer.ImporterContract;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays packages out as Hackage does. */
public final class HackageFixture {
  private static final String PACKAGES = "https://hackage.haskell.org/package/";

  private final Sandbox sandbox;
  private final Map<String, List<String>> versions = new HashMap<>();

  public HackageFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  public static String cabal(String name, String version, String rest) {
    return "name: %s\nversion: %s\nlicense: BSD3\nsynopsis: Turn knobs\n%s\n"
        .formatted(name, version, rest);
  }

  public void publish(ImporterContract.Fake fake) {
    String library =
        "library\n  build-depends: base"
            + fake.needs().stream().map(need -> ", " + need).collect(joining());
    serve(
        fake.name(),
        fake.version(),
        fake.sparse()
            ? "name: " + fake.name() + "\nversion: " + fake.version()
            : cabal(fake.name(), fake.version(), library).replace("Turn knobs", fake.text()));
  }

  /** Publishes what becomes the newest version. */
  public HackageFixture publish(String name, String version, String rest) {
    serve(name, version, cabal(name, version, rest));
    return this;
  }

  private void serve(String name, String version, String cabal) {
    String release = name + "-" + version;
    List<String> known = versions.computeIfAbsent(name, unused -> new ArrayList<>());
    known.add(Sandbox.json(version));
    sandbox
        .serve(PACKAGES + name + "/" + name + ".cabal", cabal)
        .serve(PACKAGES + release + "/" + name + ".cabal", cabal)
        .serve(PACKAGES + name + "/preferred", "{\"normal-version\":" + known + "}")
        .serve(
            PACKAGES + name + "/" + release + ".tar.gz",
            Packed.tarGz(release, Map.of(name + ".cabal", cabal)));
  }
}
