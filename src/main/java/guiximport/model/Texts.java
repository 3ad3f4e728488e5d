package guiximport.model;

/** A synopsis and a description, both in Texinfo. The description is not yet filled. */
public record Texts(String synopsis, String description) {}
