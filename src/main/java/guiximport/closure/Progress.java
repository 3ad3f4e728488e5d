package guiximport.closure;

/** Follows a walk. It is called from many threads. */
public interface Progress {
  Progress SILENT = (done, pending, current) -> {};

  void update(int done, int pending, String current);
}
