package guiximport.model;

/**
 * A synopsis and a description, both in Texinfo. The description is not yet filled.
 *
 * @param doubt why a packager should rewrite them, as a clause; or ""
 */
public record Texts(String synopsis, String description, String doubt) {
  public Texts(String synopsis, String description) {
    this(synopsis, description, "");
  }
}
