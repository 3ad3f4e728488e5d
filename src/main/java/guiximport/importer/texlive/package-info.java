/**
 * Imports TeX Live's packages.
 *
 * <p>Read {@link guiximport.importer.texlive.TexliveImporter} first.
 */
package guiximport.importer.texlive;
