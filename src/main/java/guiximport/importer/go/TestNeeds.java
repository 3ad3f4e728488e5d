package guiximport.importer.go;

import guiximport.importer.common.Commands;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Release;
import guiximport.model.Role;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what tests want of their surroundings: programs, a home directory and the network. */
final class TestNeeds {
  /** A function of net or net/http that reaches another host, such as {@code net.LookupHost}. */
  private static final Pattern NETWORK_CALL =
      Pattern.compile(
          "http\\.(?:Get|Head|Post)|(?:net|tls)\\.(?:Dial\\w*|Lookup(?:Host|IP|MX|NS|TXT|CNAME))");

  /** An address with a name that only DNS knows, such as {@code https://example.org/a}. */
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:https?://)?[\\w.-]{1,200}\\.(?!localhost|invalid|test|local)[a-z]{2,}(?:[:/].*)?");

  private TestNeeds() {}

  static void addTo(Release.Builder release, String path, GoFile file) {
    for (GoCode.Routine routine : file.code().routines()) {
      for (GoCode.Call call : routine.calls()) {
        String callee = call.qualifier() + "." + call.name();
        String place = path + ":" + call.line();
        if (callee.startsWith("exec.Command")) {
          call.literal(callee.endsWith("Context") ? 1 : 0)
              .flatMap(program -> Commands.find(program, Role.TEST, place + " runs " + program))
              .ifPresent(release::dependency);
        } else if (callee.equals("os.UserHomeDir")) {
          release.amend(Amendment.setHomeForTests(path + " uses the home directory"));
        } else if (routine.testing()
            && routine.name().startsWith("Test")
            && !routine.method()
            && NETWORK_CALL.matcher(callee).matches()
            && call.literal(call.name().startsWith("Dial") ? 1 : 0)
                .filter(REMOTE.asMatchPredicate())
                .isPresent()) {
          release.amend(
              Amendment.skipTests(
                      Change.Runner.GO,
                      List.of("^" + routine.name() + "$"),
                      place + " reaches another host")
                  .commented("The skipped tests need the network."));
        }
      }
    }
  }
}
