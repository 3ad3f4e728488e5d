package guiximport.model;

/** What a dependency is needed for, from the strongest need to the weakest. */
public enum Role {
  /** Needed wherever the package is used. */
  RUN("propagated-inputs"),
  /** Linked into the package. */
  LINK("inputs"),
  BUILD("native-inputs"),
  /** Without it the tests cannot start, so they are switched off. */
  TEST_RUNNER("native-inputs"),
  TEST("native-inputs");

  private final String field;

  Role(String field) {
    this.field = field;
  }

  public String field() {
    return field;
  }

  public boolean isTest() {
    return this == TEST || this == TEST_RUNNER;
  }
}
