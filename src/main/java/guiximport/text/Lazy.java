package guiximport.text;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed on first use. A failure is remembered too, so that it is paid for once. */
public final class Lazy<V> implements Supplier<V> {
  private final Supplier<V> compute;
  private @Nullable V value;
  private @Nullable RuntimeException failure;

  public Lazy(Supplier<V> compute) {
    this.compute = compute;
  }

  @Override
  public synchronized V get() {
    if (failure != null) {
      throw failure;
    }
    if (value == null) {
      try {
        value = compute.get();
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }
    return value;
  }
}
