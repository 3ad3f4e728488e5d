package guiximport.importer.composer;

import guiximport.importer.ImporterContract;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.stream.Collectors;

class ComposerContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    PackagistFixture packagist = new PackagistFixture(sandbox);
    for (Fake fake : packages) {
      String needs =
          fake.needs().stream()
              .map(name -> "\"ann/" + name + "\":\"^1.0\"")
              .collect(Collectors.joining(","));
      packagist.release(
          "ann/" + fake.name(),
          "v" + fake.version(),
          fake.sparse()
              ? "\"license\":null"
              : "\"description\":%s,\"license\":[\"MIT\"],\"require\":{%s}"
                  .formatted(Sandbox.json(fake.text()), needs));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("composer", "ann/" + name + (version.isEmpty() ? "" : "@" + version));
  }

  @Override
  protected String variable(String name) {
    return "php-ann-" + name;
  }
}
