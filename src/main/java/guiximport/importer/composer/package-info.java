/**
 * Imports PHP packages from Packagist.
 *
 * <p>Read {@link guiximport.importer.composer.ComposerImporter} first.
 */
package guiximport.importer.composer;
