package guiximport.text;

/** Work that nobody has to wait for. */
public final class Background {
  private Background() {}

  public static void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}
