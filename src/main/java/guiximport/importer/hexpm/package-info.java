/**
 * Imports Erlang and Elixir packages from Hex.
 *
 * <p>Read {@link guiximport.importer.hexpm.HexImporter} first.
 */
package guiximport.importer.hexpm;
