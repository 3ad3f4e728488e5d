package guiximport.print;

/**
 * What a definition takes from the options, or from the file it is written for.
 *
 * @param module the file's module, without parentheses; "" if there is none
 * @param specifications whether inputs are written {@code (specification->package "name")}
 */
public record Style(String licensePrefix, String module, boolean specifications) {
  public Style inModule(String other) {
    return new Style(licensePrefix, other, specifications);
  }
}
