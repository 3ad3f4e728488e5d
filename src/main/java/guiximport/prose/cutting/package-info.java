/**
 * Shortens a phrase: by {@code Abridgement}, or by {@code Cuts} at each {@code Joint} whose {@code
 * Ending} is whole. A {@code Grade} tells the judge what a {@code Cut} leaves.
 */
package guiximport.prose.cutting;
