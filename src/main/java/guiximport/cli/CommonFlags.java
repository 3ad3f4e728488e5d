package guiximport.cli;

import guiximport.importer.Flag;
import java.util.List;

/** The options that go with every subcommand. */
final class CommonFlags {
  static final Flag RECURSIVE =
      Flag.toggle("-r --recursive", "Also import the dependencies that Guix lacks");
  static final Flag NO_TESTS =
      Flag.toggle("-t --no-test-dependencies", "Leave test inputs out and switch the tests off");
  static final Flag PIN =
      Flag.toggle(
          "--pin-versions", "Import the versions that upstream asks for where Guix's do not fit");
  static final Flag BUILD =
      Flag.toggle("--build", "Build each definition with your Guix, and mend what its log shows");
  static final Flag MODULE =
      Flag.value("--module", "NAME", "Print a whole module, such as \"(my packages python)\"");
  static final Flag INSERT =
      Flag.value(
          "-i --file-to-insert --insert",
          "FILE",
          "Merge the definitions and their imports into FILE, creating it if need be");
  static final Flag FORMAT =
      Flag.choice(
          "--format", "FORMAT", "What to print", "scheme", "json", "tree", "dot", "manifest");
  static final Flag LICENSE_PREFIX =
      Flag.value(
          "--license-prefix", "TEXT", "Put TEXT before licence variables (default: license:)");
  static final Flag PACKAGES =
      Flag.value(
          "--packages",
          "FILE",
          "What Guix has: packages.json, the output of 'guix package -A', or 'none'");
  static final Flag LOAD_PATH =
      Flag.value(
          "-L --load-path", "DIR", "Also count the packages of this channel or Guix checkout");
  static final Flag MIRROR =
      Flag.value(
          "--mirror",
          "URL|DIR",
          "Get https://HOST/PATH from MIRROR/HOST/PATH, and contact nothing else");
  static final Flag OFFLINE = Flag.toggle("--offline", "Use only what was downloaded before");
  static final Flag NO_CACHE = Flag.toggle("--no-cache", "Download everything again");
  static final Flag JOBS =
      Flag.value(
          "-j --jobs",
          "N",
          "Work on up to N packages at once (default: " + Session.DEFAULT_JOBS + ")");
  static final Flag QUIET = Flag.toggle("-q --quiet", "Print errors only");
  static final Flag VERBOSE =
      Flag.toggle("-v --verbose", "Show each request and the evidence for each guess");
  static final Flag HELP = Flag.toggle("-h --help", "Show this help");
  static final Flag VERSION = Flag.toggle("-V --version", "Show the version");

  /** For the subcommands that change files. */
  static final Flag DRY_RUN =
      Flag.toggle("-n --dry-run", "Print the changes as a unified diff, and write nothing");

  static final List<Flag> ALL =
      List.of(
          RECURSIVE,
          NO_TESTS,
          PIN,
          BUILD,
          MODULE,
          INSERT,
          FORMAT,
          LICENSE_PREFIX,
          PACKAGES,
          LOAD_PATH,
          MIRROR,
          OFFLINE,
          NO_CACHE,
          JOBS,
          QUIET,
          VERBOSE,
          HELP,
          VERSION);

  private CommonFlags() {}
}
