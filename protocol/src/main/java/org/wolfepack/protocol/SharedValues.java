package org.wolfepack.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * The large immutable values that both ends of one connection hold, so that each crosses it once.
 * Messages must be decoded in the order of their encoding.
 *
 * <p>Each end numbers the values that it sends, and forgets the oldest beyond a budget. Every
 * message says how far its sender has forgotten, and a value is dropped only once neither end can
 * still name it.
 */
final class SharedValues {
  private static final int NEW = 0;
  private static final int WRITERS = 1;
  private static final int READERS = 2;

  /** Beyond its encoding, what it takes to remember a value. */
  private static final int OVERHEAD_BYTES = 150;

  /** Values by number, in the order in which they came. */
  private static final class NumberedValues {
    final Map<Long, Object> values = new HashMap<>();
    final IdentityHashMap<Object, Long> numbers = new IdentityHashMap<>();
    long first;
    long next;

    void add(Object value) {
      numbers.put(value, next);
      values.put(next++, value);
    }

    Object get(long number) {
      Object value = values.get(number);
      if (value == null) throw new KryoException("a message names an unknown value");
      return value;
    }

    void dropBelow(long number) {
      for (; first < Math.min(number, next); first++) {
        Object value = values.remove(first);
        // It may have been sent again since, under a later number.
        if (Objects.equals(numbers.get(value), first)) numbers.remove(value);
      }
    }
  }

  private final long budgetBytes;
  private final NumberedValues sent = new NumberedValues();
  private final NumberedValues received = new NumberedValues();
  private final Queue<Integer> sizes = new ArrayDeque<>();
  private long heldBytes;

  /** The first of {@link #sent} that the peer is asked to keep. */
  private long kept;

  SharedValues(long budgetBytes) {
    this.budgetBytes = budgetBytes;
  }

  /** Forgets the oldest values that this end has sent. */
  void forgetBeyond(long bytes) {
    for (; heldBytes > bytes; kept++) heldBytes -= sizes.remove();
  }

  void beginMessage(Output output) {
    forgetBeyond(budgetBytes);
    output.writeVarLong(kept, true);
    output.writeVarLong(received.first, true);
  }

  void beginMessage(Input input) {
    received.dropBelow(input.readVarLong(true));
    sent.dropBelow(input.readVarLong(true));
  }

  /** Without waiting for the peer to say that it has. */
  void dropForgotten() {
    sent.dropBelow(kept);
  }

  /** Sends a value by {@code whole} the first time, and then by its number. */
  static <T> Serializer<T> once(Serializer<T> whole, Supplier<SharedValues> link) {
    return new Serializer<>() {
      @Override
      public void write(Kryo kryo, Output output, T value) {
        link.get().write(value, output, () -> whole.write(kryo, output, value));
      }

      @Override
      public T read(Kryo kryo, Input input, Class<? extends T> type) {
        return type.cast(link.get().read(input, () -> whole.read(kryo, input, type)));
      }
    };
  }

  private void write(Object value, Output output, Runnable whole) {
    Long theirs = received.numbers.get(value);
    Long ours = sent.numbers.get(value);
    if (theirs != null) {
      output.writeByte(READERS);
      output.writeVarLong(theirs, true);
    } else if (ours != null && ours >= kept) {
      output.writeByte(WRITERS);
      output.writeVarLong(ours, true);
    } else {
      output.writeByte(NEW);
      int start = output.position();
      whole.run();
      sent.add(value);
      sizes.add(output.position() - start + OVERHEAD_BYTES);
      heldBytes += output.position() - start + OVERHEAD_BYTES;
    }
  }

  private Object read(Input input, Supplier<Object> whole) {
    int kind = input.readByte();
    if (kind != NEW) return (kind == WRITERS ? received : sent).get(input.readVarLong(true));
    Object value = whole.get();
    received.add(value);
    return value;
  }
}
