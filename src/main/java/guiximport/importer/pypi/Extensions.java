package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what extension modules in C, C++ and Cython are built with. */
record Extensions(Sdist sdist) {
  /** What makes setup.py compile something, such as {@code ext_modules=[...]}. */
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:ext_modules|cffi_modules|cythonize)\\b");

  /** A script that CFFI runs, as in {@code "src/build_gear.py:ffi"}. */
  private static final Pattern CFFI_SCRIPT =
      Pattern.compile("[\"'](?:\\./)?([\\w/.-]{1,200}\\.py):\\w+[\"']");

  /** The names in {@code libraries=["snappy"]} or {@code libraries.append("z")}. */
  private static final Pattern LIBRARIES =
      Pattern.compile(
          "(?i)(?:\\b|_)(?:libraries|libs)(?:[\"']]?)? ?(?:\\+?= ?[\\[(]|: ?\\[|\\.append\\(|\\.extend\\( ?[\\[(])([^\\])]{0,500})");

  /** A query such as {@code pkgconfig.parse("liblz4")}. */
  private static final Pattern PKG_CONFIG =
      Pattern.compile("\\bpkg_?config[\\w.]{0,40}\\(([^)]{0,200})|[\"']pkg-config\\b(.{0,200})");

  /** A line of meson.build such as {@code dependency('cairo')}, unless it is optional. */
  private static final Pattern MESON_DEPENDENCY =
      Pattern.compile(
          "(?<![\\w.])dependency\\(\\s*+'([\\w+.-]++)'(?![^)]{0,200}?required\\s*+:\\s*+false)");

  /**
   * A line such as {@code #include <zlib.h>}, {@code #ifdef X} or {@code cdef extern from "z.h"}.
   */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?m)^(?:[ \\t]*+#[ \\t]*+(if|endif|include)|cdef extern from)[ \\t]*+(?:[\"'<]{1,2}([\\w/.+-]++))?");

  /** Code that ships but is not compiled, such as {@code examples/a.c}. */
  private static final Pattern UNBUILT =
      Pattern.compile(
          "(^|/)(docs?|examples?|tests?|benchmarks?|contrib|_?vendor(ed)?|third_?party|deps)/");

  /** A package at the root of the tree, such as {@code gear/__init__.py}. */
  private static final String ROOT_PACKAGE = "(?!tests?/)[^/]+/__init__\\.py";

  private boolean exist() {
    return sdist.scripts().get("setup.py").has(DECLARATION)
        || !declaredInToml().isEmpty()
        || sdist.pyproject().root().get("build-system", "build-backend").text().equals("mesonpy");
  }

  void applyTo(Release.Builder release) {
    if (!exist()) {
      return;
    }
    Stream.concat(
            Stream.of("setup.py"),
            sdist
                .scripts()
                .get("setup.py")
                .find(CFFI_SCRIPT, Statement.Reach.GUARDED)
                .map(script -> script.group(1)))
        .distinct()
        .forEach(file -> readScript(release, file));
    declaredInToml()
        .forEach(
            module ->
                module
                    .get("libraries")
                    .texts()
                    .forEach(name -> link(release, name, "pyproject.toml", true)));
    MESON_DEPENDENCY
        .matcher(sdist.tree().text("meson.build").orElse(""))
        .results()
        .flatMap(
            query ->
                NativeLibraries.find(query.group(1), "meson.build asks for " + query.group(1))
                    .stream())
        .filter(input -> input.role() == Role.LINK)
        .forEach(input -> release.dependency(input).dependency(pkgConfig("meson.build")));
    Set<String> bundled =
        sdist.tree().paths().stream().map(Extensions::nameOf).collect(Collectors.toSet());
    for (String file : sdist.tree().matching(KeptFiles.NATIVE)) {
      if (!UNBUILT.matcher(file).find()) {
        headers(sdist.tree().text(file).orElse(""), file.endsWith(".h") || file.endsWith(".hpp"))
            .stream()
            .filter(header -> !bundled.contains(nameOf(header)))
            .flatMap(
                header -> NativeLibraries.ofHeader(header, file + " includes " + header).stream())
            .forEach(release::dependency);
      }
    }
    Cython.amendments(sdist).forEach(release::amend);
  }

  /** Tests that import the source tree, and not what was installed, would miss the extensions. */
  Optional<Amendment> inPlaceFor(TestSuite suite) {
    if (!sdist.scripts().get("setup.py").has(DECLARATION)) {
      return Optional.empty();
    }
    boolean flat = !sdist.tree().matching(ROOT_PACKAGE).isEmpty();
    return Stream.concat(suite.conftests().stream(), suite.running().stream())
        .filter(
            file -> {
              String directory = Projects.directoryOf(file);
              return file.startsWith("src/")
                  || (flat
                      && (directory.isEmpty()
                          || sdist
                              .tree()
                              .has(file.substring(0, file.indexOf('/')) + "/__init__.py")));
            })
        .findFirst()
        .map(
            file ->
                Amendment.of(
                        Phase.before(
                            "check",
                            "build-extensions",
                            Sexp.call(
                                "invoke",
                                Stream.of("python", "setup.py", "build_ext", "--inplace")
                                    .map(Sexp::text)
                                    .toList())),
                        file + " imports the package from the source tree")
                    .forTests());
  }

  private List<Data> declaredInToml() {
    return sdist.pyproject().root().get("tool", "setuptools", "ext-modules").items();
  }

  private void readScript(Release.Builder release, String file) {
    Script script = sdist.scripts().get(file);
    Set<String> certain =
        script
            .find(LIBRARIES, Statement.Reach.CALLED)
            .flatMap(list -> Script.literalsIn(list.group(1)).stream())
            .collect(Collectors.toSet());
    script
        .find(LIBRARIES, Statement.Reach.GUARDED)
        .flatMap(list -> Script.literalsIn(list.group(1)).stream())
        .forEach(name -> link(release, name, file, certain.contains(name)));
    script
        .find(PKG_CONFIG, Statement.Reach.GUARDED)
        .forEach(
            query -> {
              release.dependency(pkgConfig(file));
              Stream.of(requireNonNullElse(query.group(1), query.group(2)).split("[^\\w.+-]+"))
                  .flatMap(
                      module ->
                          NativeLibraries.find(module, file + " asks pkg-config for " + module)
                              .stream())
                  .filter(input -> input.role() == Role.LINK)
                  .forEach(release::dependency);
            });
  }

  private static void link(Release.Builder release, String name, String file, boolean certain) {
    Optional<Dependency> input = NativeLibraries.find(name, file + " links with " + name);
    input.ifPresent(release::dependency);
    if (input.isEmpty() && certain && !NativeLibraries.isImplicit(name)) {
      release.notes(SystemInputs.unmapped("the library " + name));
    }
  }

  private static Dependency pkgConfig(String file) {
    return Dependency.system("pkg-config", Role.BUILD, file + " uses pkg-config");
  }

  /** The headers that are included under no condition but a header's own guard. */
  static List<String> headers(String text, boolean guarded) {
    List<String> headers = new ArrayList<>();
    int depth = guarded && !text.contains("#pragma once") ? -1 : 0;
    for (Matcher line = DIRECTIVE.matcher(text); line.find(); ) {
      if ("if".equals(line.group(1))) {
        depth++;
      } else if ("endif".equals(line.group(1))) {
        depth--;
      } else if (depth <= 0 && line.group(2) != null) {
        headers.add(line.group(2));
      }
    }
    return headers;
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
