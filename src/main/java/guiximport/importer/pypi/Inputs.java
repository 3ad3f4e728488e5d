package guiximport.importer.pypi;

import guiximport.model.Release;
import guiximport.model.Role;

/** Gives one release its Python inputs, each from where the project says it comes. */
record Inputs(Release.Builder release, Sources sources, OwnSources ownSources) {
  void add(Requirement requirement, Role role, String evidence) {
    String key = requirement.key();
    if (!Tools.isBackport(key) && (role == Role.RUN || !Tools.isForDevelopers(key))) {
      ownSources.add(sources.locate(requirement), role, evidence, release);
    }
  }
}
