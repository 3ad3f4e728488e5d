package guiximport.importer.cpan;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.importer.common.NativeLibraries;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Build.PL or Makefile.PL that Guix runs, and what it shows that the build needs. */
record BuildScript(String name, String code, SourceTree tree) {
  /** The variable that says where a library is, as in <code>$ENV{OPENSSL_PREFIX}</code>. */
  private static final Pattern PREFIX =
      Pattern.compile("\\$ENV\\{['\"]?(([A-Z][A-Z0-9]*+)_(?:PREFIX|ROOT|HOME))['\"]?}");

  /** The loading of a module or file, such as {@code use inc::Helper} or {@code do 'a.pl'}. */
  private static final Pattern LOAD =
      Pattern.compile(
          "\\b(?:use|require) ++([A-Za-z][\\w:]*+)|\\b(?:do|require)[ (]++['\"](\\w[\\w./-]*+)['\"]");

  /** A search path that has the current directory, as in {@code use lib '.'}. */
  private static final Pattern DOT_IN_PATH =
      Pattern.compile("(?:use lib|@INC)[^;\\n]{0,40}?(?:['\"(/ ]\\./?['\")/ ]|FindBin|\\$Bin)");

  /** A sign that scripts are installed, such as {@code EXE_FILES}. */
  private static final Pattern INSTALLS_SCRIPTS =
      Pattern.compile("EXE_FILES|script_files|install_script");

  private static final String WRAPPING =
      """
      (for-each
       (lambda (program)
         (wrap-program program
           `("PERL5LIB" ":" prefix
             (,(getenv "PERL5LIB")
              ,(string-append #$output "/lib/perl5/site_perl")))))
       (find-files (string-append #$output "/bin")))""";

  /** The build system prefers Build.PL. */
  static BuildScript of(SourceTree tree) {
    String name = tree.has("Build.PL") ? "Build.PL" : "Makefile.PL";
    return new BuildScript(name, tree.text(name).orElse(""), tree);
  }

  void addTo(Release.Builder release, String distribution, Catalog catalog) {
    if (!tree.matching(".*\\.xs").isEmpty()) {
      release.dependencies(NativeLibraries.inBuildScript(code, name));
      addPrefixes(release, catalog);
    }
    localLoad()
        .ifPresent(
            file ->
                release.amend(
                    Amendment.of(
                        Phase.after(
                            "unpack",
                            "search-current-directory",
                            Amendment.setenv("PERL_USE_UNSAFE_INC", Sexp.text("1"))),
                        name
                            + " loads "
                            + file
                            + " from the current directory, which Perl no longer searches")));
    application(distribution)
        .ifPresent(
            script ->
                release
                    .amend(
                        Amendment.of(
                            Phase.after("install", "wrap-programs", SexpReader.readOne(WRAPPING)),
                            script + " must find its modules without Perl in the profile"))
                    .dependency(
                        Dependency.system(
                            "bash-minimal", Role.LINK, "runs the wrapper of " + script)));
  }

  private void addPrefixes(Release.Builder release, Catalog catalog) {
    PREFIX
        .matcher(code)
        .results()
        .forEach(
            variable -> {
              String reason = name + " reads " + variable.group(1);
              NativeLibraries.find(variable.group(2), reason)
                  .filter(input -> input.role() == Role.LINK && input.output().isEmpty())
                  .ifPresent(
                      input -> {
                        String label =
                            catalog.find(input.name()).map(Entry::name).orElse(input.name());
                        release
                            .dependency(input)
                            .amend(
                                Amendment.of(
                                    Phase.before(
                                        "configure",
                                        "set-prefixes",
                                        Amendment.setenv(
                                            variable.group(1),
                                            Sexp.call(
                                                "ungexp",
                                                Sexp.call(
                                                    "this-package-input", Sexp.text(label))))),
                                    reason));
                      });
            });
  }

  /** The copy of Module::Install does not count, since an input stands in for it. */
  private Optional<String> localLoad() {
    return DOT_IN_PATH.matcher(code).find()
        ? Optional.empty()
        : LOAD.matcher(code)
            .results()
            .map(
                load ->
                    load.group(1) == null
                        ? load.group(2)
                        : load.group(1).replace("::", "/") + ".pm")
            .filter(file -> tree.has(file) && !file.equals("inc/Module/Install.pm"))
            .findFirst();
  }

  /** The script that a distribution is for, as opposed to a tool that comes with a library. */
  private Optional<String> application(String distribution) {
    String plain = distribution.replace("-", "").toLowerCase(Locale.ROOT);
    boolean installed = name.equals("Build.PL") || INSTALLS_SCRIPTS.matcher(code).find();
    return tree.matching("(bin|scripts?)/[^/]+").stream()
        .filter(
            script ->
                installed
                    && (distribution.startsWith("App-")
                        || script
                            .substring(script.indexOf('/') + 1)
                            .replace("-", "")
                            .equals(plain)))
        .findFirst();
  }
}
