/**
 * From upstream's statements and files to Guix's licences.
 *
 * <p>Read {@link guiximport.license.LicenseEvidence} first.
 */
package guiximport.license;
