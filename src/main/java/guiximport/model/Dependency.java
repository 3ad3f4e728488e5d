package guiximport.model;

/**
 * Something a release needs, in upstream's terms.
 *
 * @param system whether {@code name} is a Guix variable or package name rather than a package of
 *     the importer's ecosystem; such a dependency is never imported
 * @param output the Guix output wanted, or ""
 * @param evidence where we learnt of the need
 */
public record Dependency(
    String name, boolean system, Role role, Constraint constraint, String output, String evidence) {
  /** Guix's build systems unpack tar archives by themselves, but not zip archives. */
  public static final Dependency UNZIP = system("unzip", Role.BUILD, "the source is a zip archive");

  public static Dependency upstream(
      String name, Role role, Constraint constraint, String evidence) {
    return new Dependency(name, false, role, constraint, "", evidence);
  }

  public static Dependency system(String variable, Role role, String evidence) {
    return new Dependency(variable, true, role, Constraint.ANY, "", evidence);
  }

  public Dependency withRole(Role other) {
    return new Dependency(name, system, other, constraint, output, evidence);
  }

  public Dependency withConstraint(Constraint other) {
    return new Dependency(name, system, role, other, output, evidence);
  }

  public Dependency withOutput(String other) {
    return new Dependency(name, system, role, constraint, other, evidence);
  }
}
