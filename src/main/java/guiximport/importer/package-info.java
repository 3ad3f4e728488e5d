/**
 * The interface that each ecosystem implements.
 *
 * <p>Read {@link guiximport.importer.Importer} first.
 */
package guiximport.importer;
