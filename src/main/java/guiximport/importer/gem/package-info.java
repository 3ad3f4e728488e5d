/**
 * Imports Ruby gems.
 *
 * <p>Read {@link guiximport.importer.gem.GemImporter} first.
 */
package guiximport.importer.gem;
