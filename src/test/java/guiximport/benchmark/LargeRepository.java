package guiximport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.TreeFormatter;

/**
 * The two replies that serve an invented R package from Git, with one commit and files of 250 kB.
 */
final class LargeRepository {
  private static final int FILE_BYTES = 250_000;
  private static final int BAND_BYTES = 65_000;

  private LargeRepository() {}

  /** Returns the repository's address. */
  static String publish(Site site, int megabytes) throws IOException {
    String location = "git.example.org/gear" + megabytes;
    int files = megabytes * (1_000_000 / FILE_BYTES);
    ObjectId commit;
    try (OutputStream reply =
        new BufferedOutputStream(Files.newOutputStream(site.file(location + "/git-upload-pack")))) {
      reply.write("00000008NAK\n".getBytes(UTF_8));
      DigestOutputStream pack =
          new DigestOutputStream(
              new BufferedOutputStream(band(reply), BAND_BYTES), Constants.newMessageDigest());
      pack.write(
          ByteBuffer.allocate(12).put("PACK".getBytes(UTF_8)).putInt(2).putInt(files + 3).array());
      TreeFormatter tree = new TreeFormatter();
      tree.append(
          "DESCRIPTION",
          FileMode.REGULAR_FILE,
          write(
              pack,
              Constants.OBJ_BLOB,
              "Package: gear\nVersion: 1.0\nTitle: Knob Tools\nDescription: Provides knobs.\nLicense: GPL-3\n"
                  .getBytes(UTF_8)));
      Random random = new Random(1);
      for (int number = 0; number < files; number++) {
        tree.append(
            "data-%05d".formatted(number),
            FileMode.REGULAR_FILE,
            write(pack, Constants.OBJ_BLOB, Graph.noise(random, FILE_BYTES)));
      }
      commit =
          write(
              pack,
              Constants.OBJ_COMMIT,
              "tree %s\nauthor A <a@example.org> 1 +0000\ncommitter A <a@example.org> 1 +0000\n\nA\n"
                  .formatted(write(pack, Constants.OBJ_TREE, tree.toByteArray()).name())
                  .getBytes(UTF_8));
      pack.write(pack.getMessageDigest().digest());
      pack.flush();
      reply.write("0000".getBytes(UTF_8));
    }
    String head = commit.name() + " HEAD\0side-band-64k shallow\n";
    site.put(
        location + "/info/refs?service=git-upload-pack",
        "001e# service=git-upload-pack\n0000%04x%s0000"
            .formatted(head.length() + 4, head)
            .getBytes(UTF_8));
    return "https://" + location;
  }

  private static ObjectId write(OutputStream pack, int type, byte[] content) throws IOException {
    int next = (type << 4) | (content.length & 15);
    for (int rest = content.length >>> 4; rest > 0; rest >>>= 7) {
      pack.write(next | 0x80);
      next = rest & 0x7f;
    }
    pack.write(next);
    Deflater deflater = new Deflater(Deflater.NO_COMPRESSION);
    DeflaterOutputStream deflated = new DeflaterOutputStream(pack, deflater, 1 << 14);
    deflated.write(content);
    deflated.finish();
    deflater.end();
    try (ObjectInserter ids = new ObjectInserter.Formatter()) {
      return ids.idFor(type, content);
    }
  }

  /** Frames what it is given as packets of band 1. */
  private static OutputStream band(OutputStream reply) {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        reply.write("%04x\1".formatted(length + 5).getBytes(UTF_8));
        reply.write(bytes, offset, length);
      }
    };
  }
}
