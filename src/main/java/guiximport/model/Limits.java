package guiximport.model;

/** How much input we accept. Each limit lies well above what real packages need. */
public final class Limits {
  public static final long METADATA_BYTES = 128L << 20;
  public static final long TEXT_BYTES = 32L << 20;
  public static final long DOWNLOAD_BYTES = 4L << 30;
  public static final long UNPACKED_BYTES = 8L << 30;

  /** Unpacked bytes for each packed one, once past {@link #RATIO_ALLOWANCE}. */
  public static final long EXPANSION_RATIO = 200;

  public static final long RATIO_ALLOWANCE = 256L << 20;
  public static final int ENTRIES = 500_000;
  public static final long PATH_BYTES = 48L << 20;

  /** The text that we hold from one source tree. */
  public static final long KEPT_BYTES = 64L << 20;

  public static final int KEPT_FILE_BYTES = 4 << 20;
  public static final int TREE_DEPTH = 200;
  public static final int GRAPH_PACKAGES = 10_000;

  private Limits() {}

  public static ImportException exceeded(String what, long bytes) {
    return new Problem.TooLarge(
            what, bytes >= 1L << 30 ? (bytes >> 30) + " GiB" : (bytes >> 20) + " MiB")
        .exception();
  }
}
