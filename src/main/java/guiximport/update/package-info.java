/**
 * Works out what a newer release changes in a definition.
 *
 * <p>Read {@link guiximport.update.Refresher} first.
 */
package guiximport.update;
