package org.wolfepack.lp;

import com.sun.jna.Pointer;
import java.util.Map;
import org.wolfepack.parallel.Stop;

/** Owns one native HiGHS instance. */
final class HighsModel implements AutoCloseable {
  private final Stop stop;
  // Held here because native code does not keep it from the garbage collector.
  private final Highs.Listener listener;

  private long handle = Highs.Highs_create();

  HighsModel(Stop stop) {
    this.stop = stop;
    listener =
        (type, message, progress, reply, userData) ->
            new Pointer(reply).setInt(0, stop.requested() ? 1 : 0);

    set(HighsOptions.SIMPLEX);
  }

  static void check(int status, String action) {
    if (status == Highs.ERROR) throw new IllegalStateException("HiGHS could not " + action);
  }

  long handle() {
    if (handle == 0) throw new IllegalStateException("the linear program is closed");
    return handle;
  }

  void set(Map<String, ?> options) {
    options.forEach((option, value) -> check(setTyped(option, value), "set " + option));
  }

  /**
   * HiGHS would parse a number given as text in the C locale, whose decimal mark may be a comma.
   */
  private int setTyped(String option, Object value) {
    if (value instanceof Boolean flag)
      return Highs.Highs_setBoolOptionValue(handle(), option, flag ? 1 : 0);
    if (value instanceof Integer whole)
      return Highs.Highs_setIntOptionValue(handle(), option, whole);
    if (value instanceof Double real)
      return Highs.Highs_setDoubleOptionValue(handle(), option, real);
    return Highs.Highs_setStringOptionValue(handle(), option, (String) value);
  }

  /** A figure about the last run, or zero if that run left none. */
  int info(String name) {
    int[] value = new int[1];
    Highs.Highs_getIntInfoValue(handle(), name, value);
    return value[0];
  }

  /** Runs to the end and returns the model status, or {@link Highs#ERROR}. */
  int run() {
    stop.check();
    if (Highs.Highs_run(handle()) == Highs.ERROR) return Highs.ERROR;
    return Highs.Highs_getModelStatus(handle());
  }

  /** Like {@link #run}, but polls the stop at each callback of the given type. */
  int runWatched(int callback) {
    check(Highs.Highs_setCallback(handle(), listener, 0), "set a callback");

    check(Highs.Highs_startCallback(handle(), callback), "start a callback");
    try {
      int status = run();
      stop.check();
      return status;
    } finally {
      Highs.Highs_stopCallback(handle(), callback);
    }
  }

  @Override
  public void close() {
    if (handle != 0) Highs.Highs_destroy(handle);
    handle = 0;
  }
}
