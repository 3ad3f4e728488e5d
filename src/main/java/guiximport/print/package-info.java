/**
 * Definitions, modules and reports, as text. No I/O.
 *
 * <p>Read {@link guiximport.print.PackageWriter} first.
 */
package guiximport.print;
