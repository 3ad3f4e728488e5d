package guiximport.cli;

import guiximport.license.LicenseEvidence;
import guiximport.model.Texts;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.text.Json;
import guiximport.text.Lull;
import guiximport.text.Toml;

/**
 * Initialises the parsers on another core while a reply is awaited. Any sooner would slow TLS down.
 */
public final class WarmUp {
  private WarmUp() {}

  static void start() {
    Lull.use(WarmUp::run);
  }

  public static void run() {
    Json.parse("{\"a\": [1]}");
    Toml.parse("a = ['b']");
    new LicenseEvidence().statement("", "MIT License").decide();
    Texts texts =
        Prose.about("gear")
            .summary("A tool to turn knobs")
            .document(Markup.MARKDOWN, "Gear turns all `knobs` of a machine.")
            .texts();
    Printer.print(Sexp.call("description", Sexp.text(texts.description())));
  }
}
