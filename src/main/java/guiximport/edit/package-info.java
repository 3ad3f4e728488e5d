/**
 * Splices the user's files, and replaces them safely. No network.
 *
 * <p>Read {@link guiximport.edit.Splice} first.
 */
package guiximport.edit;
