package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.List;

/** What an {@link Amendment} does. Two changes to the same part of a definition merge. */
public sealed interface Change
    permits Change.Input,
        Change.Argument,
        Change.Unset,
        Change.Items,
        Change.Entries,
        Change.TestFlags,
        Change.SkippedTests,
        Change.NoTests,
        Change.DeletedPhase,
        Change.Snippet,
        Change.Crates,
        Phase {
  /** The part that changes, for messages: a keyword, a phase's name or an input. */
  String subject();

  record Input(Dependency dependency) implements Change {
    @Override
    public String subject() {
      return dependency.name();
    }
  }

  /** Sets {@code #:keyword}, as it is written in {@code (arguments (list ...))}. */
  record Argument(String keyword, Sexp value) implements Change {
    @Override
    public String subject() {
      return keyword;
    }
  }

  /**
   * Adds to the list {@code #:keyword} the items that it lacks. They are code of the build side.
   */
  record Items(String keyword, List<Sexp> items) implements Change {
    @Override
    public String subject() {
      return keyword;
    }
  }

  /**
   * Adds to {@code #:test-flags} each option that it lacks, with the words that follow the option.
   */
  record TestFlags(List<String> flags) implements Change {
    @Override
    public String subject() {
      return "test-flags";
    }
  }

  /** Takes {@code #:keyword} away, so that the build system's default holds. */
  record Unset(String keyword) implements Change {
    @Override
    public String subject() {
      return keyword;
    }
  }

  /** Like {@link Items}, for a list that the build system takes as quoted data. */
  record Entries(String keyword, List<Sexp> items) implements Change {
    @Override
    public String subject() {
      return keyword;
    }
  }

  /** The programs that can skip tests by name, and the argument that takes their options. */
  enum Runner {
    /** Names are regular expressions, which match any test that they are part of. */
    GO("test-flags"),
    /** Names are node identifiers, such as {@code tests/test_a.py::test_b}. */
    PYTEST("test-flags"),
    CARGO("cargo-test-flags");

    private final String keyword;

    Runner(String keyword) {
      this.keyword = keyword;
    }
  }

  record SkippedTests(Runner runner, List<String> names) implements Change {
    @Override
    public String subject() {
      return runner.keyword;
    }
  }

  /** Switches the tests off. The amendment's comment goes in the margin. */
  record NoTests() implements Change {
    @Override
    public String subject() {
      return "tests?";
    }
  }

  record DeletedPhase(String name) implements Change {
    @Override
    public String subject() {
      return name;
    }
  }

  /**
   * Code that edits the source before the build.
   *
   * @param modules what it needs besides {@code (guix build utils)}, such as "ice-9 ftw"
   */
  record Snippet(List<String> modules, List<Sexp> statements) implements Change {
    @Override
    public String subject() {
      return "snippet";
    }
  }

  /** Adds the sources of Rust crates to the inputs. */
  record Crates(CargoInputs crates) implements Change {
    @Override
    public String subject() {
      return "cargo-inputs";
    }
  }
}
