/**
 * Imports Elm packages and applications.
 *
 * <p>Read {@link guiximport.importer.elm.ElmImporter} first.
 */
package guiximport.importer.elm;
