/**
 * Imports prebuilt packages from an npm registry.
 *
 * <p>Read {@link guiximport.importer.npm.NpmImporter} first.
 */
package guiximport.importer.npm;
