package guiximport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Host;
import guiximport.net.Patience;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Connects the program to the process. */
public final class Main {
  private Main() {}

  /** Settings that libraries only take from system properties. */
  public static void configureLibraries() {
    // By default Java keeps five idle connections a host, and gives HTTPS proxies no password.
    System.setProperty("http.maxConnections", "32");
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    // Java's SHA-1 uses the processor's instructions. Our hashes do not rest on it.
    System.setProperty("org.eclipse.jgit.util.sha1.implementation", "jdkNative");
    // picocli would load converters for types that we do not use.
    System.setProperty("picocli.converters.excludes", "java\\..*");
  }

  public static void main(String[] arguments) {
    configureLibraries();
    if (arguments.length > 1) {
      WarmUp.start();
    }
    int outputNumber = Integer.getInteger("guiximport.output", 1);
    FileDescriptor output = outputNumber == 1 ? FileDescriptor.out : descriptor(outputNumber);
    boolean errIsTerminal = isTerminal(2);
    Host host =
        new Host(
            System.getenv(),
            Path.of("").toAbsolutePath(),
            System.in,
            errIsTerminal && isTerminal(0) ? Main::ask : null);
    World world =
        new World(
            host,
            new FileOutputStream(output),
            new FileOutputStream(FileDescriptor.err),
            isTerminal(outputNumber),
            errIsTerminal,
            Patience.USUAL);
    System.exit(Cli.run(world, List.of(arguments)));
  }

  /**
   * Java prints its own failures on standard output, so the launcher points that at standard error
   * and hands us the real one under another number. The jar's manifest opens this constructor to
   * us.
   */
  private static FileDescriptor descriptor(int number) {
    try {
      Constructor<FileDescriptor> constructor =
          FileDescriptor.class.getDeclaredConstructor(int.class);
      constructor.setAccessible(true);
      return constructor.newInstance(number);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java cannot write to descriptor " + number, e);
    }
  }

  /** Java's console says nothing of one stream alone. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException noProcFileSystem) {
      return false;
    }
  }

  private static synchronized boolean ask(String question) {
    System.err.print("\r\033[K" + Messages.safe(question) + " [y/N] ");
    try {
      return requireNonNullElse(
              new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "")
          .strip()
          .matches("(?i)y(es)?");
    } catch (IOException e) {
      return false;
    }
  }
}
