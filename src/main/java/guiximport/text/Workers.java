package guiximport.text;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A pool that leaves a core to Java's compiler until a task has to wait. With everything cached,
 * more threads would only starve the compiler, and run uncompiled for longer.
 */
public final class Workers {
  private static final ThreadLocal<Runnable> WIDEN = ThreadLocal.withInitial(() -> () -> {});

  private Workers() {}

  public static ExecutorService pool(int jobs) {
    int narrow = Math.min(jobs, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    Pool pool = new Pool(narrow, jobs);
    pool.setThreadFactory(
        work -> {
          Thread thread =
              new Thread(
                  () -> {
                    WIDEN.set(pool::widen);
                    work.run();
                  },
                  "import");
          thread.setDaemon(true);
          return thread;
        });
    return pool;
  }

  /**
   * Says that this thread is about to wait for a server or a program. Its pool then runs all its
   * jobs at once.
   */
  public static void expectWaiting() {
    WIDEN.get().run();
  }

  /**
   * A task that was being queued while the pool widened would get no thread, so the two take turns.
   */
  private static final class Pool extends ThreadPoolExecutor {
    Pool(int narrow, int jobs) {
      super(narrow, jobs, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    @Override
    public synchronized void execute(Runnable task) {
      super.execute(task);
    }

    synchronized void widen() {
      setCorePoolSize(getMaximumPoolSize());
    }
  }
}
