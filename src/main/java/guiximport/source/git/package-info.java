/**
 * Git repositories, read and hashed without the git program.
 *
 * <p>Read {@link guiximport.source.git.Git} first.
 */
package guiximport.source.git;
