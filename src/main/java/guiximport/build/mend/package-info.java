/**
 * Chooses the amendments that a log calls for.
 *
 * <p>Read {@link guiximport.build.mend.Mender} first.
 */
package guiximport.build.mend;
