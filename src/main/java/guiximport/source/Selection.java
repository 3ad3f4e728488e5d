package guiximport.source;

import guiximport.model.Limits;
import java.util.regex.Pattern;

/** Says how much of each file's text to keep. A project's licence files and README always are. */
public interface Selection {
  Selection NONE = path -> 0;

  /** The number of bytes wanted from the start of the file; 0 for none. */
  int bytes(String path);

  /** The whole of each file whose path matches a regular expression. */
  static Selection whole(String regex) {
    return heads(regex, Limits.KEPT_FILE_BYTES);
  }

  /** The start of each matching file, which is enough for imports and licence notices. */
  static Selection heads(String regex, int bytes) {
    Pattern pattern = Pattern.compile(regex);
    return path -> pattern.matcher(path).matches() ? bytes : 0;
  }

  default Selection or(Selection other) {
    return path -> Math.max(bytes(path), other.bytes(path));
  }
}
