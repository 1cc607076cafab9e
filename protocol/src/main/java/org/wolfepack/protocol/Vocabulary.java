package org.wolfepack.protocol;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.wolfepack.parallel.Job;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;

/** The closed set of types that may be decoded, and the protocol version that follows from it. */
public final class Vocabulary {
  /** Raised when messages change their meaning but not their shape. */
  private static final int REVISION = 1;

  /** Types with serializers of their own. */
  private static final Set<Class<?>> OPAQUE =
      Set.of(
          Object.class,
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Double.class,
          List.class,
          Set.class,
          Map.class,
          BitSet.class,
          Instance.class);

  private static final Vocabulary STANDARD = new Vocabulary(standardRoots());

  private final Map<String, Class<?>> types = new TreeMap<>();
  private final Set<Class<?>> openInterfaces = new HashSet<>();

  /** Throws {@link IllegalArgumentException} if a root holds something that cannot be sent. */
  Vocabulary(List<Class<?>> roots) {
    roots.forEach(root -> visit(root, root));
  }

  public static Vocabulary standard() {
    return STANDARD;
  }

  /** Equal in two processes only if they give every type the same id and layout. */
  public String version() {
    CRC32C checksum = new CRC32C();
    for (Class<?> type : types()) {
      StringBuilder shape = new StringBuilder(type.getName());
      if (type.isEnum()) shape.append(Arrays.toString(type.getEnumConstants()));
      if (type.isRecord()) shape.append(Arrays.toString(type.getRecordComponents()));
      checksum.update(shape.toString().getBytes(StandardCharsets.UTF_8));
    }
    return REVISION + "-" + Long.toHexString(checksum.getValue());
  }

  /** Records, enums and arrays, in the order of their ids. */
  List<Class<?>> types() {
    return List.copyOf(types.values());
  }

  /** Interfaces that messages hold and that do not list their implementations: the roots must. */
  Set<Class<?>> openInterfaces() {
    return Set.copyOf(openInterfaces);
  }

  private static List<Class<?>> standardRoots() {
    // Phase and Event are sent only as positions in an array, so the version must cover them.
    List<Class<?>> roots =
        new ArrayList<>(
            List.of(
                Order.class,
                Report.class,
                Serializers.InstanceData.class,
                Phase.class,
                Event.class));
    roots.addAll(new SolverTypes().roots());
    ServiceLoader.load(WireTypes.class, Vocabulary.class.getClassLoader())
        .forEach(more -> roots.addAll(more.roots()));
    return roots;
  }

  private void visit(Type type, Class<?> holder) {
    if (type instanceof Class<?> plain) {
      visitClass(plain, holder);
    } else if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType(), holder);
      for (Type argument : generic.getActualTypeArguments()) visit(argument, holder);
    } else if (type instanceof WildcardType wildcard) {
      visit(wildcard.getUpperBounds()[0], holder);
    } else if (type instanceof GenericArrayType) {
      throw unsendable(type, holder);
    }
  }

  private void visitClass(Class<?> type, Class<?> holder) {
    if (type.isPrimitive() || OPAQUE.contains(type) || types.containsKey(type.getName())) return;
    if (type.isInterface() && type.isSealed()) {
      for (Class<?> permitted : type.getPermittedSubclasses()) visitClass(permitted, type);
      return;
    }
    if (type.isInterface() && type.getName().startsWith("org.wolfepack.")) {
      openInterfaces.add(type);
      return;
    }
    if (!type.isArray() && !type.isEnum() && !type.isRecord()) throw unsendable(type, holder);
    types.put(type.getName(), type);
    if (type.isArray()) visitClass(type.getComponentType(), holder);
    if (!type.isRecord()) return;
    for (RecordComponent component : type.getRecordComponents()) {
      visit(component.getGenericType(), type);
    }
    for (Type implemented : type.getGenericInterfaces()) {
      if (implemented instanceof ParameterizedType job && job.getRawType() == Job.class) {
        visit(job, type);
      }
    }
  }

  private static IllegalArgumentException unsendable(Type type, Class<?> holder) {
    return new IllegalArgumentException(
        holder.getName()
            + " holds "
            + type.getTypeName()
            + ", but only records, enums, arrays, collections and interfaces of them can be sent");
  }
}
