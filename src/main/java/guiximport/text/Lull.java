package guiximport.text;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The first moment of a run at which a core is likely to be free: a request has gone out. */
public final class Lull {
  private static final AtomicReference<@Nullable Runnable> PENDING = new AtomicReference<>();

  private Lull() {}

  /** Leaves work for that moment. It is never done if the moment does not come. */
  public static void use(Runnable work) {
    PENDING.set(work);
  }

  /** Says that a connection stands, or that none is needed. */
  public static void begin() {
    Runnable work = PENDING.getAndSet(null);
    if (work != null) {
      Background.start("lull", work);
    }
  }
}
