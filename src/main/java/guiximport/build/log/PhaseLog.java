package guiximport.build.log;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines of one phase. It keeps a bounded part of them, however many there are. */
final class PhaseLog {
  private static final Rules<Fault> RULES = new Rules<>("faults.tsv", Fault::valueOf);
  private static final int MAX_DIAGNOSES = 5000;
  private static final int COMPLAINTS = 6;
  private static final List<String> ALARMS =
      List.of(
          "rror",
          "FAIL",
          "fatal",
          "annot ",
          "not found",
          "No such",
          "undefined",
          "denied",
          "timed out");

  /** Cabal lists what it misses below this, one {@code vector >=0.12} a line. */
  private static final String CABAL_LIST = "missing or private dependencies:";

  private static final Pattern CABAL_ENTRY =
      Pattern.compile("\\s*([A-Za-z0-9][A-Za-z0-9-]*)(?:[ ,:].*)?");

  /** Lines that say only that something failed: Guile's report, and Go's {@code GOFLAGS='-v'}. */
  private static final Pattern CEREMONY =
      Pattern.compile("[A-Z][A-Z_0-9]*=['\"].*|%exception .*|Here are the results of .*|\\s*");

  String name;
  private final Map<String, Diagnosis> diagnoses = new LinkedHashMap<>();
  private final TestTally tests = new TestTally();
  private final Deque<String> recent = new ArrayDeque<>();
  private List<Rules.Rule<Fault>> waiting = List.of();
  private String previous = "";
  private boolean inCabalList;

  PhaseLog(String name) {
    this.name = name;
  }

  void read(String line, long number) {
    tests.read(line);
    for (Rules.Rule<Fault> rule : waiting) {
      Rules.test(rule, previous + "\n" + line)
          .ifPresent(hit -> diagnose(hit, previous + " " + line.strip(), number - 1));
    }
    List<Rules.Rule<Fault>> suspects = RULES.suspects(line);
    waiting =
        suspects.isEmpty() ? suspects : suspects.stream().filter(Rules.Rule::twoLines).toList();
    for (Rules.Rule<Fault> rule : suspects) {
      Rules.test(rule, line).ifPresent(hit -> diagnose(hit, line, number));
    }
    readCabalList(line, number);
    previous = line;
    // Enough for the cause to outlast what Go prints after it.
    if (recent.size() == 200) {
      recent.removeFirst();
    }
    recent.add(line);
  }

  private void readCabalList(String line, long number) {
    if (inCabalList) {
      Matcher entry = CABAL_ENTRY.matcher(line);
      if (entry.matches()) {
        add(
            new Diagnosis(
                Fault.PACKAGE,
                "hackage",
                entry.group(1),
                "",
                "",
                number,
                LogReader.shortened(line)));
        return;
      }
    }
    inCabalList = line.endsWith(CABAL_LIST);
  }

  private void diagnose(Rules.Hit<Fault> hit, String line, long number) {
    add(
        new Diagnosis(
            hit.rule().kind(),
            hit.rule().scope(),
            hit.group("name"),
            hit.group("file"),
            tests.speaking(),
            number,
            LogReader.shortened(line)));
  }

  private void add(Diagnosis diagnosis) {
    if (diagnoses.size() < MAX_DIAGNOSES) {
      diagnoses.putIfAbsent(
          diagnosis.key() + " " + diagnosis.file() + " " + diagnosis.test(), diagnosis);
    }
  }

  List<Diagnosis> diagnoses() {
    return List.copyOf(diagnoses.values());
  }

  TestResults tests() {
    return tests.results();
  }

  List<String> complaints() {
    List<String> said =
        recent.stream()
            .filter(CEREMONY.asMatchPredicate().negate())
            .map(LogReader::shortened)
            .distinct()
            .toList();
    List<String> alarming =
        said.stream().filter(line -> ALARMS.stream().anyMatch(line::contains)).toList();
    List<String> chosen = alarming.isEmpty() ? said : alarming;
    return chosen.subList(Math.max(0, chosen.size() - COMPLAINTS), chosen.size());
  }
}
