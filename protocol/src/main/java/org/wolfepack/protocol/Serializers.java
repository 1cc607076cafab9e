package org.wolfepack.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Kryo serializers that never allocate for more elements than the message has bytes left. */
final class Serializers {
  private Serializers() {}

  /** Sends a value as another type. */
  static <T, U> Serializer<T> via(Class<U> carrier, Function<T, U> pack, Function<U, T> unpack) {
    return new Serializer<>() {
      @Override
      public void write(Kryo kryo, Output output, T value) {
        kryo.writeObject(output, pack.apply(value), kryo.getSerializer(carrier));
      }

      @Override
      public T read(Kryo kryo, Input input, Class<? extends T> type) {
        return unpack.apply(kryo.readObject(input, carrier));
      }
    };
  }

  /** Sends a value as a sequence of objects. */
  static <T> Serializer<T> sequence(
      Function<T, Collection<?>> pack, Function<List<Object>, T> unpack) {
    return new Serializer<>() {
      @Override
      public void write(Kryo kryo, Output output, T value) {
        Collection<?> elements = pack.apply(value);
        output.writeVarInt(elements.size(), true);
        for (Object element : elements) kryo.writeClassAndObject(output, element);
      }

      @Override
      public T read(Kryo kryo, Input input, Class<? extends T> type) {
        int size = checked(input.readVarInt(true), input);
        List<Object> elements = new ArrayList<>(size);
        for (int index = 0; index < size; index++) elements.add(kryo.readClassAndObject(input));
        return unpack.apply(elements);
      }
    };
  }

  static Serializer<Map<?, ?>> map() {
    return sequence(
        map -> {
          List<Object> flat = new ArrayList<>();
          map.forEach((key, value) -> Collections.addAll(flat, key, value));
          return flat;
        },
        flat -> {
          Map<Object, Object> map = new LinkedHashMap<>();
          for (int index = 0; index < flat.size(); index += 2)
            map.put(flat.get(index), flat.get(index + 1));
          return Collections.unmodifiableMap(map);
        });
  }

  /** Guards one of Kryo's array serializers, which all start with the length plus one. */
  static <T> Serializer<T> boundedArray(Serializer<T> unguarded) {
    return new Serializer<>(/* acceptsNull= */ true) {
      @Override
      public void write(Kryo kryo, Output output, T array) {
        unguarded.write(kryo, output, array);
      }

      @Override
      public T read(Kryo kryo, Input input, Class<? extends T> type) {
        int start = input.position();
        int lengthPlusOne = input.readVarInt(true);
        if (lengthPlusOne != 0) checked(lengthPlusOne - 1, input);
        input.setPosition(start);
        return unguarded.read(kryo, input, type);
      }
    };
  }

  private static int checked(int size, Input input) {
    int left = input.limit() - input.position();
    if (size < 0 || size > left) {
      throw new KryoException(
          "a message claims " + size + " elements in its last " + left + " bytes");
    }
    return size;
  }
}
