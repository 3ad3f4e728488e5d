package guiximport.cli.install.link;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Code with each kind of lambda, method reference and record component. */
public final class Sample implements Supplier<List<Object>> {
  private final String prefix = String.valueOf(1);

  record Knob(boolean on, byte b, char c, short s, int i, long l, float f, double d, String name) {
    static Knob of(double angle, String name) {
      return new Knob(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, 5, angle, name);
    }

    Supplier<String> label() {
      return () -> name + l;
    }
  }

  interface Turning {
    int by(int angle);

    default Turning twice() {
      return angle -> by(by(angle));
    }
  }

  @Override
  public List<Object> get() {
    return List.of(lambdas(1L << 40, 0.5), references(), conversions(), records());
  }

  private List<Object> lambdas(long wide, double half) {
    Function<String, String> capturing = text -> prefix + wide + text + half;
    Function<Integer, IntSupplier> nested = number -> () -> number + 1;
    Supplier<String> serializable = (Supplier<String> & Serializable) () -> "left";
    Turning once = angle -> angle + 90;
    return List.of(
        capturing.apply("-"),
        nested.apply(1).getAsInt(),
        serializable.get(),
        once.twice().by(0),
        Knob.of(0, "k").label().get());
  }

  private List<Object> references() {
    List<String> seen = new ArrayList<>();
    Consumer<String> dropsResult = seen::add;
    dropsResult.accept("seen");
    LongConsumer dropsWideResult = new AtomicLong()::addAndGet;
    dropsWideResult.accept(1);
    return List.of(
        seen,
        Stream.of("a").map(StringBuilder::new).map(CharSequence::length).toList(),
        Stream.of("a").map(prefix::concat).map(this::own).map(List::of).toList(),
        List.of(Stream.of("a").toArray(String[]::new)));
  }

  private String own(String text) {
    return prefix + text;
  }

  private List<Object> conversions() {
    ToLongFunction<String> widensResult = String::length;
    IntFunction<String> widensArgument = Long::toHexString;
    Function<Character, String> unboxesCharacter = Integer::toHexString;
    Function<Integer, Double> unboxesAndWidens = Math::sqrt;
    ToLongFunction<List<Integer>> unboxesErased = Collections::max;
    Predicate<Optional<Boolean>> unboxesTruth = Optional::get;
    IntFunction<Object> boxes = Objects::requireNonNull;
    return List.of(
        widensResult.applyAsLong("ab"),
        widensArgument.apply(-1),
        unboxesCharacter.apply('a'),
        unboxesAndWidens.apply(4),
        unboxesErased.applyAsLong(List.of(7)),
        unboxesTruth.test(Optional.of(true)),
        boxes.apply(3));
  }

  private List<Object> records() {
    List<Object> knobs =
        Arrays.asList(
            Knob.of(0.0, "a"),
            Knob.of(0.0, "a"),
            Knob.of(-0.0, "a"),
            Knob.of(Double.NaN, null),
            Knob.of(Double.NaN, null));
    List<Object> results = new ArrayList<>();
    for (Object one : knobs) {
      results.add(one + " " + one.hashCode() + one.equals(prefix));
      knobs.forEach(other -> results.add(one.equals(other)));
    }
    return results;
  }
}
