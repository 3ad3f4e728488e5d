package guiximport.closure;

import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import java.util.ArrayList;
import java.util.List;

/** A package while the walk is still settling its inputs. */
final class Node {
  final String variable;
  final PackageName name;
  final Release release;
  final boolean requested;
  final List<Needs.Need> needs;
  final List<Input> inputs = new ArrayList<>();

  Node(
      String variable,
      PackageName name,
      Release release,
      boolean requested,
      List<Needs.Need> needs) {
    this.variable = variable;
    this.name = name;
    this.release = release;
    this.requested = requested;
    this.needs = needs;
  }

  Input asInput(Dependency dependency) {
    return new Input(
        dependency, variable, name.guix(), release.version(), "", Input.Status.IMPORTED, null);
  }
}
