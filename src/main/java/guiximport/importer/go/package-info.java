/**
 * Imports Go modules.
 *
 * <p>Read {@link guiximport.importer.go.GoImporter} first.
 */
package guiximport.importer.go;
