/**
 * Imports CHICKEN 5 eggs.
 *
 * <p>Read {@link guiximport.importer.egg.EggImporter} first.
 */
package guiximport.importer.egg;
