package guiximport.build.log;

/** What a line of a log can show to be wrong. The comments say what a diagnosis's name holds. */
public enum Fault {
  /** A module, import path or library that code could not load. */
  MODULE,
  /** An upstream package. */
  PACKAGE,
  /** The package whose version misses a bound. */
  BOUND,
  /** A fixture, option or marker of pytest. */
  PLUGIN,
  PROGRAM,
  HEADER,
  /** A linker name. */
  LIBRARY,
  /** A pkg-config module. */
  PKG_CONFIG,
  HOME,
  CERTIFICATES,
  TIME_ZONES,
  LOCALE,
  DISPLAY,
  NETWORK,
  DAEMON,
  /** Something expects a Git checkout. */
  GIT_CHECKOUT,
  /** Git knows no author. */
  GIT_IDENTITY,
  GIT_LS_FILES,
  SCM_VERSION,
  NO_TESTS_RAN,
  /** A link that Go will not embed. */
  EMBED,
  EMBED_DIRECTORY,
  VET,
  NO_GO_FILES,
  NO_RAKEFILE,
  /** The task or target that is not there. */
  TEST_TASK,
  TEST_REDEFINED,
  VIGNETTE,
  OPENSSL_PREFIX,
  LOCKED_CRATE,
  OLD_RUST,
  VIRTUAL_MANIFEST,
  NO_CONFIGURE,
  /** The warning that the compiler takes for an error. */
  STRICT_COMPILER,
  RUNPATH
}
