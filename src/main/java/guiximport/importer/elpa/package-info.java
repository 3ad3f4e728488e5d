/**
 * Imports Emacs packages from ELPA and MELPA.
 *
 * <p>Read {@link guiximport.importer.elpa.ElpaImporter} first.
 */
package guiximport.importer.elpa;
