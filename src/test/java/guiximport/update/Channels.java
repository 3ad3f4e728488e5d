package guiximport.update;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;

/** Definitions for the tests of {@code update}. */
final class Channels {
  static final String HEADER = "(define-module (mine)\n  #:use-module (guix packages))\n";
  static final String ZEROS = "0".repeat(52);
  static final String GIT = "(git-reference (url \"https://example.org/gear\") (commit %s))";
  static final String PYPI = "(pypi-uri \"gear\" version)";

  private Channels() {}

  /** A package form; {@code more} holds further fields. */
  static String body(String name, String version, String uri, String buildSystem, String more) {
    return "(package\n    (name \"%s\")\n    (version %s)\n    (source (origin (uri %s)\n                    (sha256 (base32 \"%s\"))))\n    (build-system %s-build-system)\n    %s)"
        .formatted(name, version, uri, ZEROS, buildSystem, more);
  }

  static String definition(String name, String uri, String buildSystem, String more) {
    return define(name, body(name, "\"1.0\"", uri, buildSystem, more));
  }

  static String define(String variable, String value) {
    return "\n(define-public " + variable + "\n  " + value + ")\n";
  }

  static String snapshot(String name, String base, String commit, String buildSystem, String more) {
    return define(
        name,
        "(let ((commit \""
            + commit
            + "\") (revision \"3\"))\n  "
            + body(
                name,
                "(git-version \"" + base + "\" revision commit)",
                GIT.formatted("commit"),
                buildSystem,
                more)
            + ")");
  }

  static Result update(Sandbox sandbox, String definitions, String... more) {
    sandbox.write("mine.scm", HEADER + definitions);
    return sandbox.run(Stream.concat(Stream.of("update", "mine.scm"), Stream.of(more)).toList());
  }

  /** A commit for each tag, in order. */
  static GitFixture tagged(String... tags) {
    GitFixture repository = new GitFixture();
    Stream.of(tags).forEach(tag -> repository.commit(Map.of("NEWS", tag)).tag(tag));
    return repository;
  }
}
