package guiximport.source.git;

import java.util.Map;
import org.eclipse.jgit.lib.Repository;

/** Where a repository's references and objects come from. */
interface Store {
  /** HEAD, branches and tags by their full names, each with its commit. Tags are peeled. */
  Map<String, String> refs();

  /** Objects that include the commit's tree, if the repository has that commit. */
  Repository objectsOf(String commit);

  /** The objects of every branch and tag, with their history. */
  Repository everything();
}
