package guiximport.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.RepeatedTest;

class WorkersTest {
  /** Often, since the first task widens the pool while the others are being queued. */
  @RepeatedTest(value = 200, failureThreshold = 1)
  void tasksThatWaitAllRunAtOnce() throws Exception {
    int jobs = Runtime.getRuntime().availableProcessors() + 4;
    ExecutorService pool = Workers.pool(jobs);
    CountDownLatch arrived = new CountDownLatch(jobs);
    Callable<Boolean> task =
        () -> {
          Workers.expectWaiting();
          arrived.countDown();
          return arrived.await(1, TimeUnit.MINUTES);
        };
    for (Future<Boolean> met : pool.invokeAll(Collections.nCopies(jobs, task))) {
      assertThat(met.get()).isTrue();
    }
    pool.shutdown();
  }
}
