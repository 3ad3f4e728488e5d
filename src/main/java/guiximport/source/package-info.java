/**
 * Archives, local projects and their hashes.
 *
 * <p>Read {@link guiximport.source.Archives} first.
 */
package guiximport.source;
