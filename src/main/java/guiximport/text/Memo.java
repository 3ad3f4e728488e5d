package guiximport.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Computes each key's value once, even when several threads ask at the same time. */
public final class Memo<K, V> {
  private final Map<K, Lazy<V>> values = new ConcurrentHashMap<>();

  public V get(K key, Supplier<V> compute) {
    return values.computeIfAbsent(key, unused -> new Lazy<>(compute)).get();
  }
}
