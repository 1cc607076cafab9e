package org.wolfepack.lp;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import org.jspecify.annotations.Nullable;

/**
 * The part of HiGHS's C API that is used, named as in {@code highs_c_api.h}. Pointers travel as
 * {@code long}, since every supported platform has 64 bits.
 */
final class Highs {
  static final int ERROR = -1;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_ITERATION_LIMIT = 14;

  static final int SIMPLEX_INTERRUPT = 1;
  static final int MIP_INTERRUPT = 6;

  static final int INTEGER = 1;
  static final int SOLUTION_FEASIBLE = 2;

  /** Called from inside a run; {@code reply} points at an int that interrupts it when set. */
  interface Listener extends Callback {
    void invoke(int type, long message, long progress, long reply, long userData);
  }

  static {
    Native.register(Highs.class, HighsLibrary.load());
    if (Highs_getSizeofHighsInt(0) != Integer.BYTES) {
      throw new IllegalStateException("this build of HiGHS does not use 32-bit indices");
    }
  }

  private Highs() {}

  static native long Highs_create();

  static native void Highs_destroy(long highs);

  static native int Highs_getSizeofHighsInt(long highs);

  static native int Highs_run(long highs);

  static native int Highs_clearSolver(long highs);

  static native int Highs_setStringOptionValue(long highs, String option, String value);

  static native int Highs_setBoolOptionValue(long highs, String option, int value);

  static native int Highs_setDoubleOptionValue(long highs, String option, double value);

  static native int Highs_setIntOptionValue(long highs, String option, int value);

  static native int Highs_getIntInfoValue(long highs, String info, int[] value);

  static native int Highs_setCallback(long highs, Listener listener, long userData);

  static native int Highs_startCallback(long highs, int type);

  static native int Highs_stopCallback(long highs, int type);

  static native int Highs_getModelStatus(long highs);

  static native double Highs_getObjectiveValue(long highs);

  static native int Highs_getNumNz(long highs);

  static native int Highs_getSolution(
      long highs,
      double[] columnValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowValues,
      double @Nullable [] rowDuals);

  static native int Highs_getBasis(long highs, int[] columns, int[] rows);

  static native int Highs_setBasis(long highs, int[] columns, int[] rows);

  static native int Highs_addRows(
      long highs,
      int count,
      double[] lower,
      double[] upper,
      int nonZeros,
      int[] starts,
      int[] indices,
      double[] values);

  static native int Highs_addCols(
      long highs,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      int nonZeros,
      int[] starts,
      int[] indices,
      double[] values);

  static native int Highs_deleteRowsBySet(long highs, int count, int[] rows);

  static native int Highs_deleteColsBySet(long highs, int count, int[] columns);

  static native int Highs_changeRowBounds(long highs, int row, double lower, double upper);

  static native int Highs_changeColBounds(long highs, int column, double lower, double upper);

  static native int Highs_changeColsCostByRange(long highs, int first, int last, double[] costs);

  static native int Highs_changeColsIntegralityByRange(
      long highs, int first, int last, int[] kinds);
}
