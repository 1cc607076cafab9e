package org.wolfepack.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.Shared;

/**
 * Turns messages into bytes and back with Kryo, for the {@link Vocabulary} only. One codec serves
 * one end of one connection, and is not thread-safe.
 */
public final class MessageCodec {
  /** The largest message. Kryo's buffer doubles as it grows, which overflows beyond this. */
  public static final int MAX_BYTES = 1 << 30;

  private static final int MAX_DEPTH = 200;

  /**
   * What each end asks the other to remember. A coordinator holds this for every worker at worst.
   */
  private static final long SHARED_BYTES = 32 << 20;

  private final Kryo kryo = new CollectionsByInterface();

  private SharedValues shared;

  public MessageCodec(Vocabulary vocabulary) {
    this(vocabulary, SHARED_BYTES);
  }

  MessageCodec(Vocabulary vocabulary, long sharedBytes) {
    shared = new SharedValues(sharedBytes);
    kryo.setRegistrationRequired(true);
    kryo.setReferences(false);
    kryo.setOptimizedGenerics(false);
    kryo.setMaxDepth(MAX_DEPTH);
    for (Class<?> type : vocabulary.types()) {
      Serializer<?> standard = kryo.getDefaultSerializer(type);
      if (Shared.class.isAssignableFrom(type)) standard = SharedValues.once(standard, () -> shared);
      kryo.register(type, type.isArray() ? Serializers.boundedArray(standard) : standard);
    }
    for (Class<?> array : List.of(byte[].class, long[].class)) {
      Serializer<?> standard = kryo.getDefaultSerializer(array);
      kryo.register(array, Serializers.boundedArray(standard));
    }
    kryo.register(
        List.class, Serializers.<List<?>>sequence(list -> list, Collections::unmodifiableList));
    kryo.register(Set.class, Serializers.<Set<?>>sequence(set -> set, LinkedHashSet::new));
    kryo.register(Map.class, Serializers.map());
    kryo.register(
        BitSet.class,
        Serializers.<BitSet, long[]>via(long[].class, BitSet::toLongArray, BitSet::valueOf));
    kryo.register(
        SearchProblem.class,
        Serializers.<SearchProblem>sequence(
            problem -> List.of(problem.packed()),
            one -> ((SearchProblem.Packed) one.get(0)).unpack()));
    kryo.register(
        String.class,
        Serializers.<String, byte[]>via(
            byte[].class,
            text -> text.getBytes(StandardCharsets.UTF_8),
            bytes -> new String(bytes, StandardCharsets.UTF_8)));
  }

  public byte[] encode(Object message) {
    Output output = new Output(1024, MAX_BYTES);
    shared.beginMessage(output);
    kryo.writeClassAndObject(output, message);
    forgetIfEnded(message);
    return output.toBytes();
  }

  /**
   * For a simulation, in which nothing is decoded: gives the size that each message of one link
   * has, in either direction. Its links share this codec, which is slow to make.
   */
  public ToIntFunction<Object> newLink() {
    SharedValues own = new SharedValues(SHARED_BYTES);
    return message -> {
      shared = own;
      int bytes = encode(message).length;
      own.dropForgotten();
      return bytes;
    };
  }

  /** Throws a runtime exception unless {@code bytes} are exactly one message of this type. */
  public <T> T decode(byte[] bytes, Class<T> type) {
    Input input = new Input(bytes);
    shared.beginMessage(input);
    Object message = kryo.readClassAndObject(input);
    if (!type.isInstance(message) || input.position() != bytes.length) {
      throw new KryoException("a message is not one " + type.getSimpleName());
    }
    forgetIfEnded(message);
    return type.cast(message);
  }

  /** What an ended solve has shared would otherwise stay for as long as the link does. */
  private void forgetIfEnded(Object message) {
    if (message instanceof Mail.ToWorker mail && mail.order() instanceof Order.Farewell)
      shared.forgetBeyond(0);
  }

  /**
   * The JDK has many private collection classes. Each is sent as its interface, as is a problem.
   */
  private static final class CollectionsByInterface extends Kryo {
    @Override
    @SuppressWarnings("rawtypes") // Kryo's own signature
    public Registration getRegistration(Class type) {
      if (List.class.isAssignableFrom(type)) return super.getRegistration(List.class);
      if (Set.class.isAssignableFrom(type)) return super.getRegistration(Set.class);
      if (Map.class.isAssignableFrom(type)) return super.getRegistration(Map.class);
      if (SearchProblem.class.isAssignableFrom(type))
        return super.getRegistration(SearchProblem.class);
      return super.getRegistration(type);
    }
  }
}
