package org.wolfepack.coordinator.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wolfepack.coordinator.request.MachineTime;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.protocol.TaskTimes;

class LedgerTest {
  private final Ledger ledger = new Ledger();

  @Test
  void everySecondHasOnePlace() {
    ledger.onPart(1, part(5, 1), true);
    ledger.onNode(1, 100, 10, 0);
    ledger.onNode(2, 105, 8, 0.75);
    ledger.onNode(3, 120, 6, 0);
    ledger.onDiscarded(3, false);
    ledger.onDiscarded(2, true);

    // Of the 32 useful seconds, the root and its help are 14, and a quarter of the early child is
    // 2.
    assertThat(ledger.close(new WorkerTime(32, 9, 6, 2), 4, 110))
        .isEqualTo(new MachineTime(16, 1 + 6 + 6 + 7, 5, 4, 3, 1));
  }

  @Test
  void aNodeIsNeededOnceTheBoundHasPassedIt() {
    ledger.onNode(1, 120, 6, 0);
    WorkerTime time = new WorkerTime(6, 0, 0, 0);

    assertThat(ledger.close(time, 0, 119).needed()).isZero();
    assertThat(ledger.close(time, 0, 120).needed()).isEqualTo(6);
  }

  private static TaskTimes part(double seconds, double repeated) {
    return new TaskTimes(seconds, 0, repeated, 0, new double[0]);
  }
}
