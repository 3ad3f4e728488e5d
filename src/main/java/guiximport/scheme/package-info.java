/**
 * Reads and prints S-expressions.
 *
 * <p>Read {@link guiximport.scheme.Sexp} first.
 */
package guiximport.scheme;
