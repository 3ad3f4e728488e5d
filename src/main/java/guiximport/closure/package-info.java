/**
 * The walk over dependencies: what is missing, versions, order and cycles.
 *
 * <p>Read {@link guiximport.closure.Walk} first.
 */
package guiximport.closure;
