/**
 * Imports Perl distributions from CPAN.
 *
 * <p>Read {@link guiximport.importer.cpan.CpanImporter} first.
 */
package guiximport.importer.cpan;
