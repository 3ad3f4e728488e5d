/**
 * Imports Rust applications and the crates that they lock.
 *
 * <p>Read {@link guiximport.importer.crate.CrateImporter} first.
 */
package guiximport.importer.crate;
