package guiximport.importer.pypi;

import guiximport.importer.ImporterContract;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

class PypiContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    sandbox.guixHas("python-setuptools");
    Map<String, PypiFixture> projects = new HashMap<>();
    for (Fake fake : packages) {
      PypiFixture project = projects.computeIfAbsent(fake.name(), PypiFixture::new);
      if (fake.sparse()) {
        Stream.of("summary", "license", "classifiers", "project_urls", "requires_dist")
            .forEach(key -> project.json(key, "null"));
      } else {
        project.usual().text("summary", fake.text());
      }
      project.release(fake.version(), fake.needs().toArray(String[]::new)).publish(sandbox);
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("pypi", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "python-" + name;
  }
}
