package guiximport.source;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the text files that users hand us. */
public final class UserFiles {
  private UserFiles() {}

  /** The file's text, in any form of Unicode, with LF line ends. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }

  public static String read(InputStream in, String name) {
    try {
      byte[] bytes = in.readNBytes((int) Limits.TEXT_BYTES + 1);
      if (bytes.length > Limits.TEXT_BYTES) {
        throw Limits.exceeded(name, Limits.TEXT_BYTES);
      }
      return SyntaxException.in(name, () -> Decoding.strict(bytes));
    } catch (IOException e) {
      throw Problem.ofFile(Path.of(name), e).exception();
    }
  }
}
