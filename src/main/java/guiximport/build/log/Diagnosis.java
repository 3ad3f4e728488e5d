package guiximport.build.log;

/**
 * One thing that a log shows to be wrong. A text that does not apply is "".
 *
 * @param ecosystem the importer that knows what the name means
 * @param name what is missing or at fault; see {@link Fault}
 * @param file the source file that asked for it
 * @param test the test in whose output it stands
 * @param number the place of the line in the log, from 1
 */
public record Diagnosis(
    Fault fault,
    String ecosystem,
    String name,
    String file,
    String test,
    long number,
    String line) {
  /** The same wherever and in whichever build the fault shows. */
  public String key() {
    return fault + " " + name;
  }
}
