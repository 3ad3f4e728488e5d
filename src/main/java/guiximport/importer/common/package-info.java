/**
 * What ecosystems share: version ranges, native libraries, programs, addresses.
 *
 * <p>Read {@link guiximport.importer.common.NativeLibraries} first.
 */
package guiximport.importer.common;
