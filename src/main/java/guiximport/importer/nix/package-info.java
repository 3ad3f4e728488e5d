/**
 * Imports packages from a Nixpkgs tree.
 *
 * <p>Read {@link guiximport.importer.nix.NixImporter} first.
 */
package guiximport.importer.nix;
