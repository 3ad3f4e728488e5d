package guiximport.importer.cpan;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code cpan} subcommand. */
public final class Cpan implements Ecosystem {
  @Override
  public String operands() {
    return "MODULE|DISTRIBUTION[@VERSION]|PATH|URL...";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "cpan Acme::Boolean", "cpan libwww-perl@6.78", "cpan -r Test::TCP", "cpan ./My-Module");
  }

  @Override
  public Importer importer(Context context) {
    return new CpanImporter(context);
  }
}
