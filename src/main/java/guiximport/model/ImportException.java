package guiximport.model;

/** Carries a {@link Problem} to the place where one package's failure is contained. */
public final class ImportException extends RuntimeException {
  private final Problem problem;

  ImportException(Problem problem) {
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  @Override
  public String getMessage() {
    return problem.toString();
  }
}
