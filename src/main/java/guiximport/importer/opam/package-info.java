/**
 * Imports OCaml packages from opam repositories.
 *
 * <p>Read {@link guiximport.importer.opam.OpamImporter} first.
 */
package guiximport.importer.opam;
