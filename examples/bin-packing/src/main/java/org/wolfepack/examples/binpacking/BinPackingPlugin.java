package org.wolfepack.examples.binpacking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.wolfepack.plugin.InputLine;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.ProblemPlugin;

/** Reads BPPLIB's files: the number of items, the capacity, and then each weight on a line. */
public final class BinPackingPlugin implements ProblemPlugin {
  private static final int MOST_ITEMS = 2000;
  private static final int MOST_CAPACITY = 1_000_000_000;

  @Override
  public String name() {
    return "bin-packing";
  }

  @Override
  public Model read(Path file) throws IOException {
    List<InputLine> lines = InputLine.read(file);
    if (lines.size() < 2)
      throw new IllegalArgumentException(
          file + ": it ends too soon. Give the number of items, the capacity and each weight.");
    int items = number(lines.get(0), "the number of items", MOST_ITEMS);
    int capacity = number(lines.get(1), "the capacity", MOST_CAPACITY);
    int[] weights = new int[lines.size() - 2];
    for (int item = 0; item < weights.length; item++) {
      InputLine line = lines.get(item + 2);
      weights[item] = number(line, "a weight", MOST_CAPACITY);
      if (weights[item] > capacity)
        throw line.fault(
            "item %s weighs %s, but a bin holds %s. Remove the item or raise the capacity."
                .formatted(item + 1, weights[item], capacity));
    }
    if (weights.length != items)
      throw lines
          .get(0)
          .fault(
              "it announces %s items, but %s weights follow. Complete the file or mend the count."
                  .formatted(items, weights.length));
    return new BinPacking(capacity, weights);
  }

  private static int number(InputLine line, String what, int most) {
    if (line.words().size() > 1)
      throw line.fault("expected only " + what + ". Put each number on a line of its own.");
    return line.wholeNumber(0, what, 1, most);
  }
}
