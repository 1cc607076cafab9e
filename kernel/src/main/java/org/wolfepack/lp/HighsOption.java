package org.wolfepack.lp;

import java.util.function.LongToIntFunction;

/**
 * An option with a value of its own type. HiGHS would parse a number given as text in the process's
 * C locale, where the decimal mark may be a comma.
 *
 * @param setter takes a model's handle and returns HiGHS's status
 */
record HighsOption(String name, LongToIntFunction setter) {
  static HighsOption flag(String name, boolean value) {
    return new HighsOption(
        name, model -> Highs.Highs_setBoolOptionValue(model, HighsModel.name(name), value ? 1 : 0));
  }

  static HighsOption whole(String name, int value) {
    return new HighsOption(
        name, model -> Highs.Highs_setIntOptionValue(model, HighsModel.name(name), value));
  }

  static HighsOption real(String name, double value) {
    return new HighsOption(
        name, model -> Highs.Highs_setDoubleOptionValue(model, HighsModel.name(name), value));
  }

  static HighsOption word(String name, String value) {
    return new HighsOption(name, model -> Highs.Highs_setStringOptionValue(model, name, value));
  }
}
