package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.SourceTree;
import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, versions and requirements of projects that have no generated metadata. */
class ManifestsTest {
  private static final String DYNAMIC =
      "[project]\nname = 'gear'\ndynamic = ['version', 'dependencies']\n";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static Sdist project(String... pathsAndTexts) {
    return Sdist.of(SourceTree.of(PypiFixture.files(pathsAndTexts)), Python.DEFAULT);
  }

  private Result importing(String... pathsAndTexts) {
    sandbox.guixHas("python-setuptools", "python-cog", "python-belt");
    PypiFixture.files(pathsAndTexts).forEach((path, text) -> sandbox.write("gear/" + path, text));
    return sandbox.run("pypi", "./gear");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BASE = ['cog']\nsetup(install_requires=BASE + [\"belt\"])",
        "BASE = ('cog',)\nsetup(install_requires=[*BASE, 'be' 'lt'])",
        "needs = ['cog']\nneeds += ['belt']\nsetuptools.setup(install_requires=needs)",
        "needs = []\nneeds.append('cog')\nneeds.extend(['belt', 'no'])\nneeds.remove('no')\nsetup(install_requires=needs)",
        "import sys\nn = ['cog']\nif sys.version_info < (3, 8):\n  n.append('no')\nelif sys.platform == 'win32': n.append('no')\nelse:\n  n.append('belt')\nsetup(install_requires=n)",
        "setup(install_requires=['cog'] + (['no'] if os.name == 'nt' else ['belt']))",
        "setup(install_requires='''\n  cog\n  # why\n  belt\n''')",
        "V: str = '1'\nsetup(install_requires=[f'cog>={V}', 'belt>=%s' % V])",
        "args = dict(name='gear')\nargs['install_requires'] = ['cog', 'belt']\nsetup(**args)",
        "def main():\n  setup(cmdclass={'a': lambda x, y: x[1:]}, install_requires=['cog', 'belt'])\nif __name__ == '__main__':\n  main()",
        "from gear.about import NEEDS\nsetup(install_requires=NEEDS)",
        "setup(install_requires=['cog'], extras_require={':os_name==\"posix\"': ['belt'], 'a': f()})",
        "with open('deps/base.txt') as file:\n  needs = file.read().splitlines()\nsetup(install_requires=needs)",
        "def read(name):\n  return open(join(HERE, 'deps', name)).readlines()\nsetup(install_requires=read('base.txt'))",
        "setup(install_requires=[x for x in (Path(__file__).parent / 'deps' / 'base.txt').open() if x])",
        "n = []\nfor line in open('deps/base.txt'):\n  if line.strip():\n    n.append(line)\nsetup(install_requires=n)"
      })
  void setupPyIsFollowedThroughItsLiterals(String script) {
    Sdist sdist =
        project(
            "setup.py",
            script,
            "gear/about.py",
            "NEEDS = ['cog', 'belt']",
            "deps/base.txt",
            "cog\n-r more.txt",
            "deps/more.txt",
            "belt",
            "base.txt",
            "no");
    assertThat(sdist.declared().gaps(Python.DEFAULT, Set.of())).isEmpty();
    assertThat(
            sdist.declared().requirements().stream()
                .filter(one -> one.marker().holds(Python.DEFAULT, ""))
                .map(Requirement::key))
        .containsExactly("cog", "belt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "pyproject.toml|[tool.setuptools.dynamic]\\ndependencies = {file = ['deps/base.list']}",
        "pyproject.toml|[tool.hatch.metadata.hooks.requirements_txt]\\nfiles = ['./deps/base.list']",
        "pyproject.toml|[tool.hatch.metadata.hooks.requirements_txt]\\nfilename = 'deps/base.list'",
        "pyproject.toml|[tool.setuptools.dynamic]\\ndependencies = {\\n  file = 'deps/base.list',\\n}",
        "setup.cfg|[options]\\ninstall_requires = file: deps/base.list"
      })
  void aNamedFileIsReadWhereverItLies(String manifest, String text) {
    Result result =
        importing(
            "pyproject.toml",
            DYNAMIC,
            manifest,
            (manifest.endsWith("toml") ? DYNAMIC : "") + text,
            "deps/base.list",
            "cog>=1.0 --no-binary cog\n-r ../more",
            "more",
            "belt");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-belt python-cog)");
    assertThat(result.err()).doesNotContain("may be missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "setup.py|setup(name='gear', install_requires=['cog'] + more())|computes install_requires with 'more()'",
        "setup.py|n = ['cog']\\nif fast():\\n  n.append('belt')\\nsetup(name='gear', install_requires=n)|n.append('belt') if fast()",
        "setup.py|n = ['cog']\\nif fast():\\n  n += read('../outside.txt')\\nsetup(name='gear', install_requires=n)|outside.txt') if fast()",
        "setup.py|setup(name='gear', **rest())|computes its arguments (rest())",
        "setup.cfg|[metadata]\\nname = gear\\n[options]\\ninstall_requires = file: gone.txt|gone.txt, which is not in the project",
        "setup.cfg|[metadata]\\nname = gear\\n[options]\\ninstall_requires = file: ../outside.txt|outside.txt, which is not in the project",
        "pyproject.toml|[project]\\nname = 'gear'\\ndependencies = ['cog', 'two words']|'two words', which is no requirement",
        "pyproject.toml|[project]\\nname = 'gear'\\ndependencies = ['cog>=1.x']|whose version or marker is malformed",
        "pyproject.toml|[project]\\nname = 'gear'\\ndynamic = ['dependencies']|leaves the dependencies to its back end"
      })
  void whatStaysUnknownIsSaid(String manifest, String text, String warning) {
    sandbox.write("outside.txt", "belt");
    Result result = importing(manifest, text).succeeded();
    assertThat(result.err()).contains("inputs may be missing", warning);
    assertThat(result.field("propagated-inputs"))
        .isEqualTo(text.contains("cog") ? "(list python-cog)" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "setup.py|e = Extension(name='_fast', version='9')\\nsetup(ext_modules=[e], name='gear', version='1.2')",
        "setup.py|NAME = 'gear'\\nV = (1, 2)\\nsetup(name=NAME, version='.'.join(map(str, V)))",
        "setup.py|about = {}\\nwith open('core/meta.py') as f:\\n  exec(f.read(), about)\\nsetup(name=about['TITLE'], version=about['__version__'])",
        "setup.py|import core\\nsetup(name='gear', version=core.__version__)",
        "setup.py|setup(name='gear', version=find_version('core', 'meta.py'))",
        "setup.py|setup(name='gear', version=open('VERSION').read().strip())",
        "setup.cfg|[metadata]\\nname = gear\\nversion = attr: core.__version__",
        "setup.cfg|[metadata]\\nname = gear\\nversion = file: VERSION",
        "pyproject.toml|[tool.setuptools.dynamic]\\nversion = {attr = 'core.meta.__version__'}",
        "pyproject.toml|[tool.setuptools.dynamic]\\nversion = {file = 'VERSION'}",
        "pyproject.toml|[tool.hatch.version]\\npath = 'core/meta.py'",
        "pyproject.toml|[tool.pdm.version]\\nsource = 'file'\\npath = 'core/meta.py'",
        "pyproject.toml|[tool.flit.module]\\nname = 'core'"
      })
  void nameAndVersionComeFromWhereTheManifestSays(String manifest, String text) {
    Result result =
        importing(
            manifest,
            (manifest.endsWith("toml") ? DYNAMIC : "") + text,
            "bundled/__init__.py",
            "__version__ = '9'",
            "core/__init__.py",
            "from .meta import __version__",
            "core/meta.py",
            "TITLE = 'gear'\n__version__ = '1.2'",
            "VERSION",
            "1.2\n");
    assertThat(List.of(result.text("name"), result.text("version")))
        .containsExactly("python-gear", "1.2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DYNAMIC + "[build-system]\nrequires = ['hatchling', 'hatch-vcs']",
        DYNAMIC + "[tool.hatch.version]\npath = 'gear/generated.py'",
        "[tool.poetry]\nname = 'gear'\nversion = '0.0.0'\n[tool.poetry-dynamic-versioning]\nenable = true"
      })
  void aComputedVersionComesFromTheTag(String manifest) {
    sandbox.serve(
        "https://example.org/gear",
        new GitFixture()
            .commit(Map.of("pyproject.toml", manifest, "gear/__init__.py", "__version__ = '9'"))
            .tag("v1.2"));
    assertThat(sandbox.run("pypi", "https://example.org/gear").text("version")).isEqualTo("1.2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = ['x']\n|a += a\n",
        "a = 'x'\n|a = a + a\n",
        "a = |[",
        "a = |not ",
        "a = 1\n|if a: "
      })
  void growthWithoutEndIsUnknown(String parts) {
    String[] texts = parts.split("\\|");
    Sdist sdist =
        project(
            "setup.py",
            texts[0] + texts[1].repeat(300) + "\nsetup(name='gear', install_requires=a + f())");
    assertThat(sdist.declared().gaps(Python.DEFAULT, Set.of())).isNotEmpty();
  }

  @Provide
  Arbitrary<String> scripts() {
    return Arbitraries.of(
            "setup(",
            "name=",
            "install_requires=",
            "a",
            "=",
            "+=",
            "'x'",
            "f'{a}'",
            "\"\"\"",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            ":",
            ",",
            ".",
            "*",
            " if ",
            " else ",
            "\n",
            "\n ",
            "def f():",
            "if a:",
            "import a",
            "exec(",
            "return ",
            "\\",
            "%",
            "0",
            ".append(")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 1000)
  void anyScriptIsReadWithoutFailing(@ForAll("scripts") String script) {
    Sdist sdist =
        project("setup.py", script + "\n", "a.py", script, "setup.cfg", "[metadata]\nname = gear");
    assertThat(new StatedVersion(sdist).find(sdist.metadata())).isNotEqualTo(Optional.of(""));
  }
}
