package guiximport.prose;

/** The package that the texts of these tests are about. */
final class Samples {
  private Samples() {}

  static Prose gear() {
    return Prose.about("python-gear", "gear");
  }
}
