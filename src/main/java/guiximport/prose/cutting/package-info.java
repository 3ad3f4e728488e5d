/**
 * Shortens a phrase: by {@code Abridgement}, or else by {@code Cuts} at a {@code Joint} whose
 * {@code Ending} is whole and whose {@code Grade} is best.
 */
package guiximport.prose.cutting;
