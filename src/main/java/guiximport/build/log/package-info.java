/**
 * Reads the log of a build: text in, diagnoses out.
 *
 * <p>Read {@link guiximport.build.log.LogReader} first.
 */
package guiximport.build.log;
