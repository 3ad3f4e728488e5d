package guiximport.output;

/**
 * What a definition takes from the file it is written for.
 *
 * @param module the file's module, without parentheses; "" if there is none
 */
public record Style(String licensePrefix, String module) {}
