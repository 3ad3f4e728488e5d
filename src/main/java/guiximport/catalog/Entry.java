package guiximport.catalog;

/**
 * A package that Guix has.
 *
 * @param version "" if it is not known
 * @param module without parentheses, such as "gnu packages check"; "" if it is not known
 * @param identity see {@link PackageName#identity(String, String)}; "" if it is not known
 */
public record Entry(String variable, String name, String version, String module, String identity) {}
