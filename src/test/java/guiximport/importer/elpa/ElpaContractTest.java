package guiximport.importer.elpa;

import static java.util.stream.Collectors.joining;

import guiximport.importer.ImporterContract;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import java.util.List;

class ElpaContractTest extends ImporterContract {
  @Override
  protected void publish(List<Fake> packages) {
    StringBuilder index = new StringBuilder("(1");
    for (Fake fake : packages) {
      index.append(
          "\n (%s . [(%s) (%s) %s single nil])"
              .formatted(
                  fake.name(),
                  fake.version().replace('.', ' '),
                  fake.needs().stream().map(need -> "(" + need + " (1 0))").collect(joining()),
                  fake.sparse() ? "nil" : Printer.print(Sexp.text(fake.text()))));
      sandbox.serve(
          PackageArchive.NONGNU.url(fake.name() + "-" + fake.version() + ".el"),
          fake.sparse() ? "" : ";; SPDX-License-Identifier: MIT\n");
    }
    sandbox.serve(PackageArchive.NONGNU.url("archive-contents"), index + ")");
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("elpa", "-a", "nongnu", version.isEmpty() ? name : name + "@" + version);
  }

  @Override
  protected String variable(String name) {
    return "emacs-" + name;
  }
}
