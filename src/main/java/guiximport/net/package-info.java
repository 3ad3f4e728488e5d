/**
 * HTTP: retries, the cache, mirrors, proxies and certificates.
 *
 * <p>Read {@link guiximport.net.Http} first.
 */
package guiximport.net;
