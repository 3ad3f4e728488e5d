/**
 * Imports Haskell packages at a Stackage snapshot's versions.
 *
 * <p>Read {@link guiximport.importer.stackage.StackageImporter} first.
 */
package guiximport.importer.stackage;
