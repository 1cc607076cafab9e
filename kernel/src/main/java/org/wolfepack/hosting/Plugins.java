package org.wolfepack.hosting;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.plugin.ProblemPlugin;
import org.wolfepack.plugin.SearchListener;
import org.wolfepack.search.FatalFailure;

/**
 * The plug-ins of one process. Each method that takes a user's choice throws {@link
 * IllegalArgumentException} with a message for users.
 */
public final class Plugins {
  public static final Plugins NONE = new Plugins(List.of());

  private static final Map<String, NodeOrder> OWN_ORDERS =
      Map.of("best-bound", NodeOrder.BEST_BOUND, "depth-first", NodeOrder.DEPTH_FIRST);

  private final List<Plugin> plugins;
  private final SortedMap<String, PluginCode> code = new TreeMap<>();

  public Plugins(List<? extends Plugin> plugins) {
    this.plugins = List.copyOf(plugins);
    for (Plugin plugin : plugins) {
      String name = plugin.name();
      if (!name.matches("[\\p{L}\\p{N}.-]{1,60}"))
        throw new IllegalArgumentException(
            "a plug-in is called \""
                + name
                + "\". Use up to 60 letters, digits, - and full stops.");
      if (code.put(name, PluginCode.of(plugin)) != null)
        throw new IllegalArgumentException("two plug-ins are called " + name + ".");
    }
  }

  /** Loads those that the jars name as services. A jar that names none is refused. */
  public static Plugins load(List<Path> jars) {
    List<Plugin> found = new ArrayList<>();
    for (Path jar : jars) {
      if (!Files.exists(jar)) throw new IllegalArgumentException(jar + ": there is no such file.");
      int before = found.size();
      try {
        ClassLoader loader =
            new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
        ServiceLoader.load(Plugin.class, loader).forEach(found::add);
      } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
        throw new IllegalArgumentException(jar + ": its plug-in cannot be loaded (" + e + ").", e);
      }
      if (found.size() == before)
        throw new IllegalArgumentException(
            jar + ": it names no plug-in in META-INF/services/" + Plugin.class.getName() + ".");
    }
    return new Plugins(found);
  }

  public List<Plugin> all() {
    return plugins;
  }

  /** The one that defines a problem, if any does. */
  public Optional<ProblemPlugin> problem() {
    List<ProblemPlugin> defining =
        plugins.stream()
            .filter(ProblemPlugin.class::isInstance)
            .map(ProblemPlugin.class::cast)
            .toList();
    if (defining.size() > 1)
      throw new IllegalArgumentException(
          "plug-ins %s and %s both define a problem. Give one of them."
              .formatted(defining.get(0).name(), defining.get(1).name()));
    return defining.stream().findFirst();
  }

  /** One listener for a solve, which tells those of all plug-ins and names any that throws. */
  public SearchListener listener() {
    Map<Plugin, SearchListener> own = new LinkedHashMap<>();
    plugins.forEach(plugin -> own.put(plugin, blaming(plugin, "listener", plugin::listener)));
    return new SearchListener() {
      @Override
      public void onSolution(List<Column> columns, double cost) {
        own.forEach((plugin, told) -> tell(plugin, () -> told.onSolution(columns, cost)));
      }

      @Override
      public void onNode(int depth, double bound, int children) {
        own.forEach((plugin, told) -> tell(plugin, () -> told.onNode(depth, bound, children)));
      }
    };
  }

  private static void tell(Plugin plugin, Runnable call) {
    blaming(
        plugin,
        "listener",
        () -> {
          call.run();
          return plugin;
        });
  }

  private static NodeOrder blaming(Plugin plugin, NodeOrder own) {
    return (bound, depth) -> blaming(plugin, "node order", () -> own.rank(bound, depth));
  }

  private static <T> T blaming(Plugin plugin, String part, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | AssertionError | LinkageError e) {
      throw new FatalFailure(
          "The " + part + " of plug-in " + plugin.name() + " threw " + e + ".", e);
    }
  }

  public NodeOrder nodeOrder(String name) {
    Map<String, NodeOrder> orders = new TreeMap<>();
    for (Plugin plugin : plugins)
      plugin.nodeOrders().forEach((key, own) -> orders.put(key, blaming(plugin, own)));
    orders.putAll(OWN_ORDERS);
    NodeOrder order = orders.get(name);
    if (order != null) return order;
    throw new IllegalArgumentException(
        "the node order \"" + name + "\" is none of " + String.join(", ", orders.keySet()) + ".");
  }

  /** By name, a digest of each one's code. */
  public SortedMap<String, String> digests() {
    SortedMap<String, String> digests = new TreeMap<>();
    code.forEach((name, own) -> digests.put(name, own.digest()));
    return digests;
  }

  /** The same, each as NAME@DIGEST. */
  public List<String> versions() {
    return digests().entrySet().stream()
        .map(each -> each.getKey() + "@" + each.getValue())
        .toList();
  }

  /** Their records that may cross the wire. */
  public List<Class<?>> wireTypes() {
    return code.values().stream().flatMap(own -> own.records().stream()).toList();
  }
}
