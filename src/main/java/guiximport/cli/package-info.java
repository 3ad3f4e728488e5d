/**
 * Options, wiring, messages, progress and exit status.
 *
 * <p>Read {@link guiximport.cli.Cli} first.
 */
package guiximport.cli;
