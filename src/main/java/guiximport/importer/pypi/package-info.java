/**
 * Imports Python projects.
 *
 * <p>Read {@link guiximport.importer.pypi.PypiImporter} first.
 */
package guiximport.importer.pypi;
