/**
 * The records that the layers hand one another.
 *
 * <p>Read {@link guiximport.model.Release} first.
 */
package guiximport.model;
