package guiximport.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A user's file, which is replaced whole or not at all. */
public final class EditedFile {
  private static final int MAX_LINKS = 40;
  private static final Pattern LATIN_1 = Pattern.compile("(?i)coding: *(iso-8859-1|latin-?1)\\b");

  // File locks belong to the whole process, so its threads need a lock of their own.
  private static final Object THREADS = new Object();

  private final Path path;

  public EditedFile(Path path) {
    this.path = path;
  }

  /** The file's text, exactly; "" if it does not exist yet. */
  public String read() {
    try {
      return decode(bytes(path));
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    }
  }

  /**
   * Applies a change to the text as it is under a lock, so that another run's changes are built
   * upon, not lost. Returns whether anything changed.
   */
  public boolean change(UnaryOperator<String> edit) {
    synchronized (THREADS) {
      try {
        Path target = resolveLinks();
        String before = read();
        String after = edit.apply(before);
        if (after.equals(before)) {
          return false;
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
          throw new AccessDeniedException(path.toString());
        }
        Files.createDirectories(requireNonNull(target.getParent()));
        Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
        while (!changeLocked(
            target, lock, current -> current.equals(before) ? after : edit.apply(current))) {
          Thread.onSpinWait();
        }
        return true;
      } catch (IOException e) {
        throw Problem.ofFile(path, e).exception();
      }
    }
  }

  /** Returns false if the lock that we waited for was removed by its last holder. */
  private boolean changeLocked(Path target, Path lock, UnaryOperator<String> edit)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (channel.size() > 0) {
        return false;
      }
      try {
        byte[] old = bytes(target);
        replace(target, encode(edit.apply(decode(old)), charset(old)));
      } finally {
        // Unlinked first, then marked: a waiter sees the mark, and a kill never leaves one behind.
        Files.deleteIfExists(lock);
        channel.write(ByteBuffer.allocate(1), 0);
      }
      return true;
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path draft = target.resolveSibling("." + target.getFileName() + ".new");
    try {
      Files.deleteIfExists(draft);
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)) {
          copyAttributes(target, draft);
        }
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAttributes(Path from, Path to) throws IOException {
    PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      copy.setGroup(original.group());
      copy.setOwner(original.owner());
    } catch (FileSystemException notPermitted) {
      // Only root may give a file away.
    }
    copy.setPermissions(original.permissions());
  }

  private Path resolveLinks() throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.notExists(file)) {
      return new byte[0];
    }
    if (Files.size(file) > Limits.TEXT_BYTES) {
      throw Limits.exceeded(file.toString(), Limits.TEXT_BYTES);
    }
    return Files.readAllBytes(file);
  }

  /** Guile reads UTF-8, unless the file declares otherwise near its top. */
  private static Charset charset(byte[] bytes) {
    return LATIN_1.matcher(new String(bytes, 0, Math.min(bytes.length, 500), ISO_8859_1)).find()
        ? ISO_8859_1
        : UTF_8;
  }

  private String decode(byte[] bytes) {
    String text = SyntaxException.in(path.toString(), () -> Decoding.exact(bytes, charset(bytes)));
    if (text.indexOf('\0') >= 0 && text.indexOf('\0') < 2) {
      throw new SyntaxException(1, 1, "expected UTF-8 text, found UTF-16; save the file as UTF-8")
          .in(path.toString());
    }
    return text;
  }

  private byte[] encode(String text, Charset charset) {
    if (!charset.newEncoder().canEncode(text)) {
      throw new Problem.FileFailure(
              path.toString(),
              "the new text cannot be written in " + charset + "; save the file as UTF-8")
          .exception();
    }
    return text.getBytes(charset);
  }
}
