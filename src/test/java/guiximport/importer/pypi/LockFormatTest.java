package guiximport.importer.pypi;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Sha256;
import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One environment, as each tool would lock it. */
class LockFormatTest {
  private static final byte[] SDIST =
      Packed.tarGz(
          "gear-1.0", Map.of("PKG-INFO", PypiFixture.plain("gear", "1.0").pkgInfo("1.0", "cog")));
  private static final byte[] ARCHIVE =
      Packed.tarGz("chain-3", Map.of("setup.py", "setup(name='chain', version='3')"));

  private static final Map<String, String> LOCKS =
      Map.of(
          "pylock.toml",
              """
          lock-version = "1.0"
          dependency-groups = ["dev"]
          default-groups = ["default"]
          [[packages]]
          name = "gear"
          version = "1.0"
          marker = "'default' in dependency_groups"
          sdist = {url = "SDIST_URL", hashes = {sha256 = "SDIST_HASH"}}
          [[packages]]
          name = "cog"
          wheels = [{url = "https://files.pythonhosted.org/cog-0.5-py3-none-any.whl", hashes = {sha256 = "00"}}]
          [[packages]]
          name = "win"
          version = "1"
          marker = "os_name == 'nt'"
          [[packages]]
          name = "probe"
          version = "1"
          marker = "'dev' in dependency_groups"
          [[packages]]
          name = "axle"
          vcs = {type = "git", url = "https://example.org/axle", commit-id = "COMMIT", subdirectory = "py"}
          [[packages]]
          name = "belt"
          directory = {path = "../the belt", editable = true}
          [[packages]]
          name = "chain"
          archive = {url = "https://example.org/chain-3.tar.gz", hashes = {sha256 = "ARCHIVE_HASH"}}
          """,
          "uv.lock",
              """
          version = 1
          [[package]]
          name = "app"
          version = "0"
          source = { virtual = "." }
          dependencies = [
              { name = "gear", version = "1.0", source = { registry = "https://pypi.org/simple" }, extra = ["fast"], marker = "python_full_version < '3.13'" },
              { name = "gear", version = "2.0", source = { registry = "https://pypi.org/simple" }, marker = "python_full_version >= '3.13'" },
              { name = "win", marker = "os_name == 'nt'" },
              { name = "axle" }, { name = "belt" }, { name = "chain" },
          ]
          [package.dev-dependencies]
          dev = [{ name = "probe" }]
          [[package]]
          name = "gear"
          version = "1.0"
          source = { registry = "https://pypi.org/simple" }
          sdist = { url = "SDIST_URL", hash = "sha256:SDIST_HASH" }
          optional-dependencies.fast = [{ name = "cog" }]
          [[package]]
          name = "gear"
          version = "2.0"
          source = { registry = "https://pypi.org/simple" }
          [[package]]
          name = "cog"
          version = "0.5"
          source = { registry = "https://pypi.org/simple" }
          [[package]]
          name = "win"
          version = "1"
          source = { registry = "https://pypi.org/simple" }
          [[package]]
          name = "probe"
          version = "1"
          source = { registry = "https://pypi.org/simple" }
          [[package]]
          name = "axle"
          source = { git = "https://example.org/axle?subdirectory=py&branch=main#COMMIT" }
          [[package]]
          name = "belt"
          source = { editable = "../the belt" }
          [[package]]
          name = "chain"
          source = { url = "https://example.org/chain-3.tar.gz" }
          sdist = { hash = "sha256:ARCHIVE_HASH" }
          """,
          "poetry.lock",
              """
          package = [
            {name = "gear", version = "1.0", groups = ["main", "dev"], markers = {dev = "os_name == 'nt'"}, files = [{file = "gear-1.0.tar.gz", hash = "sha256:SDIST_HASH"}]},
            {name = "cog", version = "0.5", groups = ["main"], files = [{file = "cog-0.5-py3-none-any.whl", hash = "sha256:00"}]},
            {name = "win", version = "1", groups = ["main"], markers = "os_name == 'nt'"},
            {name = "probe", version = "1", groups = ["dev"]},
            {name = "axle", version = "2", groups = ["main"], source = {type = "git", url = "https://example.org/axle", reference = "HEAD", resolved_reference = "COMMIT", subdirectory = "py"}},
            {name = "belt", version = "4", groups = ["main"], source = {type = "directory", url = "../the belt"}},
            {name = "chain", version = "3", groups = ["main"], files = [{file = "chain-3.tar.gz", hash = "sha256:ARCHIVE_HASH"}], source = {type = "url", url = "https://example.org/chain-3.tar.gz"}},
          ]
          [metadata]
          lock-version = "2.1"
          python-versions = "^3.9"
          content-hash = "00"
          """,
          "Pipfile.lock",
              """
          {"_meta": {"sources": [{"name": "pypi", "url": "https://pypi.org/simple"}]},
           "default": {
            "gear": {"version": "==1.0", "index": "pypi", "hashes": ["sha256:00", "sha256:SDIST_HASH"]},
            "cog": {"version": "==0.5"},
            "win": {"version": "==1", "markers": "os_name == 'nt'"},
            "mac": {"version": "==1", "sys_platform": "== 'darwin'"},
            "axle": {"git": "https://example.org/axle", "ref": "COMMIT", "subdirectory": "py"},
            "belt": {"path": "../the belt", "editable": true},
            "chain": {"file": "https://example.org/chain-3.tar.gz", "hashes": ["sha256:ARCHIVE_HASH"]}},
           "develop": {"probe": {"version": "==1"}}}
          """);

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private String commit = "";

  static Stream<String> files() {
    return LOCKS.keySet().stream().sorted();
  }

  @BeforeEach
  void publish() {
    sandbox.guixHas("python-setuptools", "python-cog", "python-probe");
    new PypiFixture("gear")
        .usual()
        .file("1.0", "gear-1.0.tar.gz", SDIST, "")
        .release("2.0")
        .publish(sandbox);
    PypiFixture.plain("cog", "0.5").publish(sandbox);
    GitFixture axle =
        new GitFixture().commit(Map.of("py/setup.py", "setup(name='axle', version='2')"));
    commit = axle.head();
    sandbox.serve(
        "https://example.org/axle",
        axle.commit(Map.of("py/setup.py", "setup(name='axle', version='9')")));
    sandbox.serve("https://example.org/chain-3.tar.gz", ARCHIVE);
    sandbox.write("the belt/setup.py", "setup(name='belt', version='4')");
  }

  private String filled(String template) {
    return template
        .replace("SDIST_URL", PypiFixture.url("gear-1.0.tar.gz"))
        .replace("SDIST_HASH", Sha256.of(SDIST).hex())
        .replace("ARCHIVE_HASH", Sha256.of(ARCHIVE).hex())
        .replace("COMMIT", commit);
  }

  private static String lock(String file) {
    return requireNonNull(LOCKS.get(file));
  }

  private Result importing(String file, String template, String... options) {
    sandbox.write("app/" + file, filled(template));
    return sandbox.run(
        Stream.concat(Stream.of("pypi", "app/" + file), Stream.of(options)).toList());
  }

  @ParameterizedTest
  @MethodSource("files")
  void whatGuixLacksIsImportedAsLocked(String file) {
    Result result = importing(file, lock(file)).succeeded();
    assertThat(result.variables())
        .containsExactlyInAnyOrder("python-gear", "python-axle", "python-belt", "python-chain");
    assertThat(result.out()).contains("(version \"1.0\")", commit, "(chdir \"py\")");
    assertThat(result.err())
        .contains("cog is packaged already", "--group names them: dev")
        .doesNotContain("probe", "vouches");
    assertThat(importing(file, lock(file), "--pin-versions").variables())
        .contains("python-cog-0.5");
    assertThat(importing(file, lock(file), "--group=dev").err())
        .contains("probe is packaged already");
    assertThat(importing(file, lock(file), "--group=docs").err())
        .contains("found 'docs'", "it has dev");
  }

  @ParameterizedTest
  @MethodSource("files")
  void recordedHashesAreChecked(String file) {
    Result result =
        importing(
            file,
            lock(file)
                .replace("SDIST_HASH", "ab".repeat(32))
                .replace("ARCHIVE_HASH", "cd".repeat(32)));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.variables()).containsExactlyInAnyOrder("python-axle", "python-belt");
  }

  @ParameterizedTest
  @MethodSource("files")
  void theWayItWasSavedMakesNoDifference(String file) {
    Result plain = importing(file, lock(file));
    String windows = "\uFEFF" + filled(lock(file)).replace("\n", "\r\n");
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(sandbox.write("app/" + file, windows.getBytes(charset)).run("pypi", "app/" + file))
          .isEqualTo(plain);
    }
    assertThat(
            sandbox.write("app/renamed", windows).run("pypi", "--requirements=app/renamed").out())
        .isEqualTo(plain.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void norDoesItForAManifestAndTheFileThatItNames(String charset) {
    Map.of(
            "pyproject.toml",
            "[project]\nname = 'app'\ndynamic = ['dependencies']\n[tool.setuptools.dynamic]\ndependencies.file = 'deps/base'\n",
            "deps/base",
            "gear<2\ncog\n")
        .forEach(
            (path, text) ->
                sandbox.write(
                    path,
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset))));
    Result result = sandbox.run("pypi", "--requirements=pyproject.toml").succeeded();
    assertThat(result.text("version")).isEqualTo("1.0");
    assertThat(result.err()).contains("cog is packaged already");
  }

  @Test
  void anOldPoetryLockIsWalkedFromItsManifest() {
    sandbox.write(
        "app/pyproject.toml",
        "[tool.poetry]\ndependencies.gear = {version = '*', extras = ['fast']}\ndev-dependencies.probe = '*'");
    Result result =
        importing(
                "poetry.lock",
                """
        [[package]]
        name = "gear"
        version = "1.0"
        dependencies = {cog = {version = "*", optional = true}, win = {version = "*", markers = "os_name == 'nt'"}}
        extras = {fast = ["cog (>=0.1)"]}
        [[package]]
        name = "cog"
        version = "0.5"
        [[package]]
        name = "win"
        version = "1"
        [[package]]
        name = "probe"
        version = "1"
        [metadata]
        lock-version = "1.1"
        content-hash = "00"
        files.gear = [{file = "gear-1.0-py3-none-any.whl", hash = "sha256:00"}]
        """)
            .succeeded();
    assertThat(result.variables()).containsExactly("python-gear");
    assertThat(result.err())
        .contains("cog is packaged already", "only PyPI vouches")
        .doesNotContain("probe");
  }

  @Test
  void anotherIndexGivesWayToPypiOnlyForTheSameFile() {
    String mirrored = lock("Pipfile.lock").replace("pypi.org", "index.example.org");
    assertThat(importing("Pipfile.lock", mirrored).variables()).contains("python-gear");
    Result own = importing("Pipfile.lock", mirrored.replace("SDIST_HASH", "11"));
    assertThat(own.variables()).doesNotContain("python-gear");
    assertThat(own.err()).contains("it comes from the index https://index.example.org/simple");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "pylock.toml|lock-version = \"1.0\"|lock-version = \"2.0\"|pylock.toml: expected a lock-version up to 1",
        "uv.lock|{ name = \"axle\" }|{ name = \"gone\" }|expected a [[package]] for gone",
        "uv.lock|os_name ==|os_name|uv.lock: in the marker \"os_name 'nt'\"",
        "poetry.lock|^3.9|^3.13|it is locked for Python >=3.13",
        "Pipfile.lock|_meta|meta|expected the field \"_meta\""
      })
  void whatCannotBeTrustedIsSaid(String file, String part, String replacement, String message) {
    assertThat(importing(file, lock(file).replace(part, replacement)).err()).contains(message);
  }
}
