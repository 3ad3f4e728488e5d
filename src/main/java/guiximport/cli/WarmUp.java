package guiximport.cli;

import guiximport.license.LicenseEvidence;
import guiximport.model.Texts;
import guiximport.prose.Markup;
import guiximport.prose.Prose;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.text.Background;
import guiximport.text.Json;
import guiximport.text.Toml;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManager;

/**
 * Initialises, on another core, what an import is about to need. TLS is ready by the time the
 * options are parsed, and the parsers while the first reply is awaited.
 */
public final class WarmUp {
  private WarmUp() {}

  static void start() {
    Background.start("warm-up", WarmUp::run);
  }

  public static void run() {
    tls();
    parsers();
  }

  /** Writes a handshake's first message into a buffer. Nothing is sent. */
  private static void tls() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(new KeyManager[0], new TrustManager[0], null);
      SSLEngine engine = context.createSSLEngine();
      engine.setUseClientMode(true);
      engine.wrap(
          ByteBuffer.allocate(0), ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
      Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException | SSLException e) {
      // A real connection meets the same failure, and reports it.
    }
  }

  private static void parsers() {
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
