/**
 * Cargo's lock files and manifests, for Rust applications and Python extensions alike.
 *
 * <p>Read {@link guiximport.importer.common.cargo.LockedSources} first.
 */
package guiximport.importer.common.cargo;
