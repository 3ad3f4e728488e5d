package guiximport.source.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a checkout does to a file on GNU/Linux: {@code ident}, then line ends, then its encoding.
 */
record Smudge(Map<String, String> attributes) {
  private static final Pattern BARE_LINE_FEED = Pattern.compile("(?<!\r)\n");

  private static final Pattern IDENT = Pattern.compile("\\$Id(?:: ?[^$\n ]*+ ?)?\\$");

  boolean changesNothing() {
    return !expandsIdent() && !wantsCrlf() && encoding().isEmpty();
  }

  byte[] apply(byte[] blob, String id) {
    String bytes = new String(blob, ISO_8859_1);
    if (expandsIdent()) {
      bytes = IDENT.matcher(bytes).replaceAll(Matcher.quoteReplacement("$Id: " + id + " $"));
    }
    if (wantsCrlf()
        && !(textSetting().equals("auto") && (bytes.contains("\r") || looksBinary(bytes)))) {
      bytes = BARE_LINE_FEED.matcher(bytes).replaceAll("\r\n");
    }
    return encode(bytes.getBytes(ISO_8859_1));
  }

  private boolean expandsIdent() {
    return "true".equals(attributes.get("ident"));
  }

  private boolean wantsCrlf() {
    return "crlf".equals(attributes.get("eol")) && !textSetting().equals("false");
  }

  /** {@code crlf} is the older name of {@code text}. */
  private String textSetting() {
    return attributes.getOrDefault("text", attributes.getOrDefault("crlf", ""));
  }

  private String encoding() {
    String name =
        attributes
            .getOrDefault("working-tree-encoding", "")
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^UTF-?", "UTF-");
    return name.equals("UTF-8") ? "" : name;
  }

  private static boolean looksBinary(String bytes) {
    String content = bytes.endsWith("\032") ? bytes.substring(0, bytes.length() - 1) : bytes;
    long unprintable =
        content.chars().filter(c -> c == 127 || (c < 32 && "\b\t\033\f\n".indexOf(c) < 0)).count();
    long printable = content.chars().filter(c -> c != '\n').count() - unprintable;
    return content.indexOf(0) >= 0 || printable / 128 < unprintable;
  }

  /** Git leaves a file alone when it cannot be converted. */
  private byte[] encode(byte[] utf8) {
    String name = encoding();
    if (name.isEmpty() || utf8.length == 0) {
      return utf8;
    }
    // The C library writes these little-endian, after a byte-order mark.
    boolean unordered = name.equals("UTF-16") || name.equals("UTF-32");
    try {
      String text =
          (unordered || name.endsWith("-BOM") ? "\uFEFF" : "") + Decoding.exact(utf8, UTF_8);
      Charset charset = Charset.forName(unordered ? name + "LE" : name.replace("-BOM", ""));
      return charset.newEncoder().canEncode(text) ? text.getBytes(charset) : utf8;
    } catch (SyntaxException
        | IllegalArgumentException
        | UnsupportedOperationException inconvertible) {
      return utf8;
    }
  }
}
