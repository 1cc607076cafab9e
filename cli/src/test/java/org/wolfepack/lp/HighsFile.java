package org.wolfepack.lp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;

/** Has HiGHS read and solve an LP's file by itself. */
public final class HighsFile {
  private static final NativeLibrary HIGHS = HighsLibrary.load();

  private HighsFile() {}

  public static double optimum(Path file) {
    Pointer highs = HIGHS.getFunction("Highs_create").invokePointer(new Object[0]);
    try {
      call("Highs_setBoolOptionValue", highs, "output_flag", 0);
      assertThat(call("Highs_readModel", highs, file.toString()))
          .as("the status of reading")
          .isZero();
      call("Highs_run", highs);
      assertThat(call("Highs_getModelStatus", highs)).isEqualTo(Highs.MODEL_OPTIMAL);
      return HIGHS.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
    } finally {
      HIGHS.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
  }

  private static int call(String function, Object... arguments) {
    return HIGHS.getFunction(function).invokeInt(arguments);
  }
}
