package org.wolfepack.hosting;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of what a model holds. Its serial form would not do: the order of a set or a map may
 * differ from one JVM to the next.
 */
final class ModelDigest {
  private ModelDigest() {}

  static byte[] of(@Nullable Object value) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      if (value instanceof Set<?> set) {
        set.stream().map(ModelDigest::of).sorted(Arrays::compare).forEach(digest::update);
      } else if (value instanceof Map<?, ?> map) {
        digest.update(of(map.entrySet()));
      } else if (value instanceof Map.Entry<?, ?> entry) {
        digest.update(of(Arrays.asList(entry.getKey(), entry.getValue())));
      } else if (value instanceof List<?> list) {
        list.forEach(element -> digest.update(of(element)));
      } else if (value instanceof Object[] array) {
        digest.update(of(Arrays.asList(array)));
      } else if (value instanceof Record) {
        digest.update(of(value.getClass().getName()));
        for (RecordComponent part : value.getClass().getRecordComponents()) {
          Method accessor = part.getAccessor();
          accessor.setAccessible(true);
          digest.update(of(accessor.invoke(value)));
        }
      } else {
        digest.update(
            HostedFormat.serialized(value instanceof BitSet bits ? bits.toLongArray() : value));
      }
      return digest.digest();
    } catch (NoSuchAlgorithmException | ReflectiveOperationException | IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
