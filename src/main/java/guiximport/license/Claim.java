package guiximport.license;

/** What one name in a licence statement means. */
sealed interface Claim {
  /** {@code mayBeLater} marks a GNU licence named with neither "only" nor "or later". */
  record Exact(String variable, boolean mayBeLater) implements Claim {}

  /** A free licence without copyleft that Guix has no variable for, by its SPDX identifier. */
  record Permissive(String id) implements Claim {}

  /** One of the licences whose variables start with the prefix. */
  record Family(String prefix) implements Claim {}

  record NonFree() implements Claim {}

  record Unknown() implements Claim {}
}
