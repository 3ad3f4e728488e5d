/**
 * Imports Luanti's mods, games and texture packs from ContentDB.
 *
 * <p>Read {@link guiximport.importer.luanti.LuantiImporter} first.
 */
package guiximport.importer.luanti;
