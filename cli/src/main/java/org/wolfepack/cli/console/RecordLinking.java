package org.wolfepack.cli.console;

import java.util.List;
import java.util.Set;
import org.wolfepack.parallel.Daemons;

/**
 * The JVM takes some 40 ms to link the first {@code equals} and {@code hashCode} of records, and
 * its class archive cannot hold the result. A second core is idle while the arguments are parsed.
 */
public final class RecordLinking {
  private record EveryKind(int count, long work, double cost, boolean flag, Object part) {}

  private RecordLinking() {}

  public static void startBeside() {
    Daemons.named("linking").newThread(RecordLinking::link).start();
  }

  private static void link() {
    EveryKind one = new EveryKind(0, 0, 0, false, "");
    var unused = Set.copyOf(List.of(one, new EveryKind(0, 0, 0, false, "")));
  }
}
