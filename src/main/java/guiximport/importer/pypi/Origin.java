package guiximport.importer.pypi;

import guiximport.importer.Query;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import guiximport.text.Credentials;
import java.util.function.Supplier;

/**
 * Where a project comes from, if not from PyPI.
 *
 * @param description for messages; it has no credentials
 * @param project opens it, or says why that cannot be done
 * @param isIndex whether it is another index, whose packages Guix may well have
 */
record Origin(String description, Supplier<SourceProject> project, boolean isIndex) {
  Origin(String description, Supplier<SourceProject> project) {
    this(Credentials.removed(description), project, false);
  }

  static Origin unreadable(String description, String reason, String hint) {
    return new Origin(description, refusal(reason, hint));
  }

  static Origin index(String name) {
    String description = "the index " + Credentials.removed(name);
    return new Origin(
        description,
        refusal(
            "it comes from " + description + ", and only PyPI is read",
            "give the URL of its sdist or repository as another operand"),
        true);
  }

  private static Supplier<SourceProject> refusal(String reason, String hint) {
    return () -> {
      throw new Problem.Refused(Credentials.removed(reason), hint).exception();
    };
  }

  Query query() {
    return Query.ofProject(description, project);
  }
}
