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
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.master.LastMaster;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.Job;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.tree.LpProbeJob;
import org.wolfepack.tree.PricedProbeJob;

/** The closed set of types that may be decoded, and the protocol version that follows from it. */
public final class Vocabulary {
  /** Raised when messages change their meaning but not their shape. */
  private static final int REVISION = 3;

  /** Types with serializers of their own. */
  private static final Set<Class<?>> OPAQUE =
      Set.of(
          Object.class,
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Double.class,
          Float.class,
          Short.class,
          Byte.class,
          Character.class,
          List.class,
          Set.class,
          Map.class,
          BitSet.class,
          SearchProblem.class);

  private final Map<String, Class<?>> types = new TreeMap<>();
  private final Set<Class<?>> openInterfaces = new HashSet<>();

  private final SortedMap<String, String> plugins;
  private final String protocol;

  /** Throws {@link IllegalArgumentException} if a root holds something that cannot be sent. */
  Vocabulary(List<Class<?>> roots, Plugins loaded) {
    roots.forEach(root -> visit(root, root));
    protocol = checksum();
    loaded.wireTypes().forEach(root -> visit(root, root));
    plugins = loaded.digests();
  }

  /**
   * That of a process with these plug-ins.
   *
   * @throws SetupException if one of their records cannot be sent
   */
  public static Vocabulary of(Plugins plugins) {
    try {
      return new Vocabulary(standardRoots(), plugins);
    } catch (IllegalArgumentException unsendable) {
      throw new SetupException("A plug-in's record " + unsendable.getMessage() + ".", unsendable);
    }
  }

  /** Equal in two processes only if they give every type one id and layout, and run one code. */
  public String version() {
    StringBuilder version = new StringBuilder(protocol);
    plugins.forEach((name, digest) -> version.append(' ').append(name).append('@').append(digest));
    return version.toString();
  }

  /** Why a coordinator with this vocabulary cannot work with a worker of that version, if so. */
  public Optional<String> objection(String version) {
    List<String> words = List.of(version.split(" ", -1));
    if (!words.get(0).equals(protocol))
      return Optional.of(
          "the worker speaks protocol %.40s and the coordinator %s. Run the same Wolfepack version on both."
              .formatted(words.get(0), protocol));
    Map<String, String> theirs = new TreeMap<>();
    for (String word : words.subList(1, words.size()))
      theirs.put(word.replaceFirst("@.*", ""), word.replaceFirst(".*@", ""));
    List<String> differences = new ArrayList<>();
    plugins.forEach(
        (name, digest) -> {
          String other = theirs.remove(name);
          if (other == null) differences.add("lacks the plug-in " + name);
          else if (!other.equals(digest))
            differences.add("has another build of the plug-in " + name);
        });
    for (String name : theirs.keySet())
      differences.add("has the plug-in %.60s, which the coordinator lacks".formatted(name));
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the worker "
                + String.join(" and ", differences)
                + ". Give both the same --plugin jars.");
  }

  private String checksum() {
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
                Mail.class,
                LpProbeJob.class,
                PricedProbeJob.class,
                LastMaster.class,
                Phase.class,
                Event.class));
    roots.addAll(HostedMethod.WIRE_TYPES);
    BuiltIn.all().forEach(family -> roots.addAll(family.wireTypes()));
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
      if (implemented instanceof ParameterizedType job
          && Job.class.isAssignableFrom((Class<?>) job.getRawType())) {
        visit(job.getActualTypeArguments()[0], type);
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
