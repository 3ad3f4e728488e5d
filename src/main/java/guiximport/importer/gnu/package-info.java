/**
 * Imports GNU's packages, and checks their signatures.
 *
 * <p>Read {@link guiximport.importer.gnu.GnuImporter} first.
 */
package guiximport.importer.gnu;
