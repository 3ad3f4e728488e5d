package guiximport.build.log;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Follows a test runner's output: which test is speaking, and which ones fail. */
final class TestTally {
  private static final int MAX_NAMES = 20_000;

  enum Event {
    /** A test starts, and fails unless a result follows. */
    START,
    /** What follows is the output of a test. */
    HEADING,
    PASS,
    SKIP,
    FAIL,
    /** The runner says how many tests there are. */
    COUNT,
    /** The program that ran some tests has ended. */
    END
  }

  private static final Rules<Event> RULES = new Rules<>("tests.tsv", Event::valueOf);

  private final Map<String, String> failed = new LinkedHashMap<>();
  private final Set<String> passed = new HashSet<>();
  private TestResults.Runner runner = TestResults.Runner.NONE;
  private String speaking = "";
  private String running = "";
  private int ended;
  private int counted;
  private boolean aborted;

  /** The test that the last line belongs to, or "". */
  String speaking() {
    return speaking;
  }

  void read(String line) {
    for (Rules.Rule<Event> rule : RULES.suspects(line)) {
      TestResults.Runner owner = TestResults.Runner.valueOf(rule.scope());
      // A runner's tests may print what looks like another runner's results.
      if (runner == TestResults.Runner.NONE || runner == owner) {
        Rules.test(rule, line)
            .ifPresent(
                hit -> {
                  runner = owner;
                  record(hit, line);
                });
      }
    }
  }

  private void record(Rules.Hit<Event> hit, String line) {
    String file = hit.group("file");
    String name = file.isEmpty() ? hit.group("name") : file + "::" + hit.group("name");
    switch (hit.rule().kind()) {
      case START -> {
        running = name;
        speaking = name;
      }
      case HEADING -> speaking = name;
      case PASS, SKIP -> {
        ended++;
        running = "";
        speaking = "";
        if (hit.rule().kind() == Event.PASS && passed.size() < MAX_NAMES) {
          passed.add(name);
        }
      }
      case FAIL -> {
        fail(name.isEmpty() ? speaking : name, line);
        running = "";
      }
      case COUNT -> counted += Integer.parseInt(hit.group("name"));
      case END -> interrupt(line);
    }
  }

  private void fail(String name, String line) {
    if (!name.isEmpty() && failed.size() < MAX_NAMES) {
      failed.put(name, LogReader.shortened(line));
    }
    speaking = name;
  }

  /** A test that is still running when its program ends has crashed it, or hangs. */
  private void interrupt(String line) {
    if (!running.isEmpty()) {
      fail(running, running + ": " + line);
    }
    aborted |= !running.isEmpty() || line.startsWith("panic:");
    running = "";
    speaking = line.startsWith("panic:") ? speaking : "";
  }

  TestResults results() {
    interrupt("did not finish");
    return new TestResults(
        runner, failed, passed, Math.max(counted, ended + failed.size()), aborted);
  }
}
