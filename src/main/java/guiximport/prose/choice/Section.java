package guiximport.prose.choice;

/** Where upstream wrote a paragraph. */
public enum Section {
  SUMMARY,
  /** A field that is meant for the package's description. */
  DESCRIPTION,
  /** The start of a README, before any heading such as "Usage". */
  INTRODUCTION,
  /** Under a heading such as "About". */
  ANNOUNCED,
  /** A README's title, which may be its only tagline: "Gear: a parser for knobs". */
  TITLE,
  OTHER
}
