package guiximport.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import guiximport.cli.Cli;
import guiximport.cli.Main;
import guiximport.cli.World;
import guiximport.importer.Host;
import guiximport.net.Patience;
import guiximport.source.Scratch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs whole commands in a directory of their own, with WireMock as the mirror of every upstream
 * host. Register it with {@code @RegisterExtension final Sandbox sandbox = new Sandbox()}.
 */
public final class Sandbox implements BeforeEachCallback, AfterEachCallback {
  public static final Patience BRISK =
      new Patience(
          Duration.ofSeconds(5),
          Duration.ofSeconds(10),
          3,
          Duration.ofMillis(1),
          Duration.ofSeconds(2));

  private static final GitService GIT = new GitService();
  private static final FirstTryFails FAULTS = new FirstTryFails();
  private static final WireMockServer SERVER = start();

  private final Map<String, String> environment = new HashMap<>();
  private final List<String> packages = new ArrayList<>();
  private Path directory;
  private byte[] input = new byte[0];
  private Patience patience = BRISK;

  private static WireMockServer start() {
    WireMockServer server =
        new WireMockServer(
            WireMockConfiguration.options()
                .dynamicPort()
                .bindAddress("127.0.0.1")
                .containerThreads(40)
                .extensions(GIT, FAULTS));
    server.start();
    return server;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    SERVER.resetAll();
    FAULTS.set(false);
    directory = Files.createTempDirectory("sandbox-").toRealPath();
    environment.putAll(
        Map.of(
            "HOME",
            directory.toString(),
            "GUIX_IMPORT_MIRROR",
            address(),
            "GUIX_IMPORT_PACKAGES",
            path(".packages.json").toString()));
    guixHas();
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    new Scratch(directory).close();
  }

  /** For faults and for checking requests. {@link #pathOf} gives the path to match. */
  public WireMockServer server() {
    return SERVER;
  }

  public String address() {
    return "http://127.0.0.1:" + SERVER.port();
  }

  public static String pathOf(String url) {
    return url.replaceFirst("^\\w+:/", "");
  }

  public Sandbox serve(String url, String body) {
    return serve(url, body.getBytes(UTF_8));
  }

  /** Serves a body at an upstream address. A later call for the same address wins. */
  public Sandbox serve(String url, byte[] body) {
    SERVER.stubFor(get(urlEqualTo(pathOf(url))).willReturn(aResponse().withBody(body)));
    return this;
  }

  /** Serves a repository by smart HTTP, with or without {@code .git} after its address. */
  public Sandbox serve(String url, GitFixture repository) {
    String pattern =
        Pattern.quote(pathOf(url).replaceFirst("\\.git$", ""))
            + "(\\.git)?/(info/refs|git-upload-pack)";
    SERVER.stubFor(
        any(urlPathMatching(pattern))
            .willReturn(
                aResponse().withTransformer(GIT.getName(), "id", GIT.register(repository))));
    return this;
  }

  /** Adds packages to the catalog, each as {@code VARIABLE[@VERSION]}, in (gnu packages demo). */
  public Sandbox guixHas(String... variables) {
    for (String variable : variables) {
      String[] parts = variable.split("@");
      addPackage(
          parts[0], parts[0], parts.length > 1 ? parts[1] : "1.0", "https://example.org/source");
    }
    return write(".packages.json", "[" + String.join(",", packages) + "]");
  }

  public Sandbox guixHas(String variable, String name, String version, URI source) {
    return addPackage(variable, name, version, source.toString());
  }

  private Sandbox addPackage(String variable, String name, String version, String source) {
    packages.add(
        "{\"variable_name\":%s,\"name\":%s,\"version\":%s,\"location\":\"gnu/packages/demo.scm:1\",\"source\":[{\"urls\":[%s]}]}"
            .formatted(json(variable), json(name), json(version), json(source)));
    return write(".packages.json", "[" + String.join(",", packages) + "]");
  }

  /** A JSON string. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                out.append(
                    c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? "\\u%04x".formatted(c)
                        : Character.toString(c)));
    return out.append('"').toString();
  }

  /** Sets an environment variable; "" unsets it. */
  public Sandbox env(String name, String value) {
    if (value.isEmpty()) {
      environment.remove(name);
    } else {
      environment.put(name, value);
    }
    return this;
  }

  /** From now on, each address answers 503 once. */
  public Sandbox faulty() {
    FAULTS.set(true);
    return this;
  }

  public Sandbox stdin(String text) {
    input = text.getBytes(UTF_8);
    return this;
  }

  public Sandbox patience(Patience value) {
    patience = value;
    return this;
  }

  public Path path(String name) {
    return directory.resolve(name);
  }

  public Sandbox write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Sandbox write(String name, byte[] content) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Result run(String... arguments) {
    return run(List.of(arguments));
  }

  public Result run(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Cli.run(world(out, err, false), arguments);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public World world(OutputStream out, OutputStream err, boolean terminal) {
    return new World(
        new Host(Map.copyOf(environment), directory, new ByteArrayInputStream(input), null),
        out,
        err,
        terminal,
        terminal,
        patience);
  }

  /** The command as a process of its own, with its errors among its output. */
  public ProcessBuilder process(List<String> javaOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  /** Forgets every download, as if days had passed. */
  public Sandbox freshCache() {
    return env("XDG_CACHE_HOME", path(".cache-" + UUID.randomUUID()).toString());
  }
}
