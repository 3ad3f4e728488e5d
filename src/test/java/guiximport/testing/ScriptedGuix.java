package guiximport.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/**
 * A {@code guix} on the sandbox's PATH, whose builds fail as a test says. Any other build succeeds.
 */
public final class ScriptedGuix {
  private static final String HASH = "0123456789abcdfghijklmnpqrsvwxyz";
  private static final String SCRIPT =
      """
      #!/bin/sh
      here=$(dirname "$0")
      while [ $# -gt 0 ]; do
        case $1 in
          -L) root=$2 ;;
          -e) variable=$(echo "$2" | sed 's/.* //; s/)//') ;;
          --log-file) exit 1 ;;
          --dry-run) if [ -e "$here/refusal" ]; then cat "$here/refusal" >&2; exit 1; fi; exit 0 ;;
        esac
        shift
      done
      echo "$variable" >>"$here/calls"
      for rule in "$here/$variable".*.sh; do
        [ -e "$rule" ] && ! grep -rqFf "${rule%.sh}.cure" "$root" && . "$rule"
      done
      exit 0
      """;

  private final Sandbox sandbox;
  private int rules;

  public ScriptedGuix(Sandbox sandbox) {
    this.sandbox = sandbox;
    sandbox
        .write("bin/guix", SCRIPT)
        .write("bin/calls", "")
        .env("PATH", sandbox.path("bin") + ":" + System.getenv("PATH"));
    assertThat(sandbox.path("bin/guix").toFile().setExecutable(true)).isTrue();
  }

  public static String derivation(String item) {
    return "/gnu/store/" + HASH + "-" + item + ".drv";
  }

  /** A log in which a phase fails after some lines. */
  public static String log(String phase, String lines) {
    return "starting phase `unpack'\nphase `unpack' succeeded after 0.0 seconds\nstarting phase `%s'\n%s\nerror: in phase '%s': uncaught exception:\nphase `%s' failed after 0.1 seconds\n"
        .formatted(phase, lines, phase, phase);
  }

  /** Fails the build until the module holds the cure. Earlier rules come first. */
  public ScriptedGuix failsUntil(String variable, String cure, String phase, String lines) {
    String log = "bin/" + rules + ".drv.gz";
    sandbox.write(log, Packed.gzip(log(phase, lines).getBytes(UTF_8)));
    return says(
        variable,
        cure,
        1,
        "build of "
            + derivation(variable + "-1.0")
            + " failed\nView build log at '"
            + sandbox.path(log)
            + "'.");
  }

  public ScriptedGuix says(String variable, String cure, int status, String messages) {
    sandbox.write("bin/" + rules + ".txt", messages + "\n");
    return runs(variable, cure, "cat \"$here/" + rules + ".txt\" >&2; exit " + status);
  }

  public ScriptedGuix runs(String variable, String cure, String commands) {
    String rule = "bin/%s.%02d".formatted(variable, rules++);
    sandbox.write(rule + ".cure", cure + "\n").write(rule + ".sh", commands + "\n");
    return this;
  }

  public ScriptedGuix withoutDaemon() {
    sandbox.write(
        "bin/refusal",
        "guix build: error: failed to connect to `/var/guix/daemon-socket/socket': No such file or directory\n");
    return this;
  }

  /** The variable of each build, in order. */
  public List<String> builds() {
    return sandbox.read("bin/calls").lines().toList();
  }
}
