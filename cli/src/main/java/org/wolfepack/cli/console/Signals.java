package org.wolfepack.cli.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Ctrl-C and SIGTERM. The first of either runs an action; a later Ctrl-C ends the process. */
final class Signals {
  private static final int KILLED_BY_SIGINT = 130;

  private Signals() {}

  // A shutdown hook would race with those of libraries and could not take a second Ctrl-C.
  // Reflection, because javac's warning about sun.misc cannot be suppressed.
  static void onInterrupt(Runnable action) {
    AtomicBoolean interrupted = new AtomicBoolean();
    InvocationHandler handle =
        (proxy, method, arguments) -> {
          if (interrupted.compareAndSet(false, true)) action.run();
          else if (arguments[0].toString().equals("SIGINT")) {
            Runtime.getRuntime().halt(KILLED_BY_SIGINT);
          }
          return proxy;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(), new Class<?>[] {handlerType}, handle);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException refused) {
      LoggerFactory.getLogger(Signals.class)
          .warn("This JVM passes on no signals, so Ctrl-C will end it without a result.");
    }
  }
}
