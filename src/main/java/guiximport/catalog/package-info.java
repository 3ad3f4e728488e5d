/**
 * What the user's Guix has, by variable, name and upstream identity.
 *
 * <p>Read {@link guiximport.catalog.Catalog} first.
 */
package guiximport.catalog;
