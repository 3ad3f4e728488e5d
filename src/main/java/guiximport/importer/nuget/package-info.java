/** Answers {@code nuget}, which {@code guix import} has, with the reason why we do not. */
package guiximport.importer.nuget;
