/**
 * Imports Haskell packages from Hackage.
 *
 * <p>Read {@link guiximport.importer.hackage.HackageImporter} first.
 */
package guiximport.importer.hackage;
