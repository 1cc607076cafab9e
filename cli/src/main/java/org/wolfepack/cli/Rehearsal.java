package org.wolfepack.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wolfepack.cli.console.ThisProcess;

/** A small solve. The launcher puts the classes that it loads in a class-data-sharing archive. */
public final class Rehearsal {
  private static final int CUSTOMERS = 24;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path instance = Files.createTempFile("wolfepack-", ".vrp");
    try {
      Files.writeString(instance, instanceText());
      String file = instance.toString();
      Main.run(ThisProcess.console(), "solve", file, "--time-limit=5", "--json");
      Main.run(ThisProcess.console(), "solve", file, "--time-limit=5", "--without=heuristic");
    } finally {
      Files.delete(instance);
    }
    System.exit(0);
  }

  private static String instanceText() {
    StringBuilder places = new StringBuilder("NODE_COORD_SECTION\n");
    StringBuilder demands = new StringBuilder("DEMAND_SECTION\n");
    for (int node = 0; node <= CUSTOMERS; node++) {
      places.append("%d %d %d\n".formatted(node + 1, node * 37 % 101, node * node * 11 % 97));
      demands.append("%d %d\n".formatted(node + 1, node * 7 % 25));
    }
    return "DIMENSION : %d\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 60\n%s%sEOF\n"
        .formatted(CUSTOMERS + 1, places, demands);
  }
}
