package guiximport.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import guiximport.model.Limits;
import guiximport.model.Problem;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens a stream that may be compressed, and stops one that expands beyond reason. */
public final class Decompression {
  private static final int XZ_MEMORY_KIB = 128 << 10;

  private static final int LZIP_TRAILER_BYTES = 20;

  private Decompression() {}

  /** Undoes gzip, bzip2, xz or lzip, if any. Closing the result leaves the given stream open. */
  public static InputStream open(InputStream source, String name) throws IOException {
    Counter packed = new Counter(source, unused -> {});
    return new Counter(
        unlimited(packed),
        count -> {
          if (count > Limits.UNPACKED_BYTES) {
            throw Limits.exceeded("the content of " + name, Limits.UNPACKED_BYTES);
          }
          if (count > Limits.RATIO_ALLOWANCE && count / Limits.EXPANSION_RATIO > packed.count) {
            throw new Problem.TooLarge(
                    "the content of " + name, Limits.EXPANSION_RATIO + " times its packed size")
                .exception();
          }
        });
  }

  /** The same without a limit, for a reader that keeps nothing. */
  public static InputStream unlimited(InputStream packed) throws IOException {
    InputStream in = new BufferedInputStream(unclosable(packed), 1 << 14);
    return startsWith(in, "\037\213")
        ? new GZIPInputStream(in, 1 << 14)
        : startsWith(in, "BZh")
            ? Rare.bzip2(in)
            : startsWith(in, "\375" + "7zXZ")
                ? Rare.xz(in)
                : startsWith(in, "LZIP") ? Rare.lzip(in) : in;
  }

  static boolean startsWith(InputStream in, String magic) throws IOException {
    in.mark(magic.length());
    byte[] start = in.readNBytes(magic.length());
    in.reset();
    return Arrays.equals(start, magic.getBytes(ISO_8859_1));
  }

  static InputStream unclosable(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public void close() {}
    };
  }

  private static int readOne(InputStream in) throws IOException {
    byte[] one = new byte[1];
    return in.readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  /** Apart, so that these libraries load only when needed. */
  private static final class Rare {
    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }

    /** Members follow one another, each an LZMA stream between a header and a trailer. */
    static InputStream lzip(InputStream in) throws IOException {
      return new InputStream() {
        private InputStream member = lzipMember(in);

        @Override
        public int read() throws IOException {
          return readOne(this);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
          int count = member.read(buffer, offset, length);
          while (count < 0
              && in.readNBytes(LZIP_TRAILER_BYTES).length > 0
              && startsWith(in, "LZIP")) {
            member = lzipMember(in);
            count = member.read(buffer, offset, length);
          }
          return count;
        }
      };
    }

    private static InputStream lzipMember(InputStream in) throws IOException {
      in.skipNBytes("LZIP".length() + 1);
      int coded = in.read();
      long base = 1L << (coded & 31);
      long dictionary = base - base / 16 * (coded >> 5);
      if (coded < 0 || dictionary > (long) XZ_MEMORY_KIB << 10) {
        throw new IOException("its dictionary is too large");
      }
      return new LZMAInputStream(in, -1, 3, 0, 2, (int) dictionary, null);
    }

    static InputStream xz(InputStream in) throws IOException {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    }
  }

  private static final class Counter extends InputStream {
    private final InputStream in;
    private final LongConsumer check;
    private final byte[] skipped = new byte[1 << 14];
    private long count;

    Counter(InputStream in, LongConsumer check) {
      this.in = in;
      this.check = check;
    }

    @Override
    public int read() throws IOException {
      return readOne(this);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(0, read);
      check.accept(count);
      return read;
    }

    /** Most of an archive is skipped, which by default goes in steps of 2 kB. */
    @Override
    public long skip(long wanted) throws IOException {
      return Math.max(0, read(skipped, 0, (int) Math.max(0, Math.min(wanted, skipped.length))));
    }

    @Override
    public int available() throws IOException {
      return in.available();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
