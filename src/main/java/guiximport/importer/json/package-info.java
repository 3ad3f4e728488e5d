/**
 * Imports packages that a JSON file describes.
 *
 * <p>Read {@link guiximport.importer.json.JsonImporter} first.
 */
package guiximport.importer.json;
