/**
 * Runs {@code guix build}, and mends what its log shows.
 *
 * <p>Read {@link guiximport.build.BuildLoop} first.
 */
package guiximport.build;
