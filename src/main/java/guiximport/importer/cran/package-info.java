/**
 * Imports R packages from CRAN and Bioconductor.
 *
 * <p>Read {@link guiximport.importer.cran.CranImporter} first.
 */
package guiximport.importer.cran;
