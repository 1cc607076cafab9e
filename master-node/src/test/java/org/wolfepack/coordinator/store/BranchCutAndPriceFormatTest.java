package org.wolfepack.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.CapacityCut;
import org.wolfepack.cuts.CutMemory;
import org.wolfepack.cuts.EdgeBound;
import org.wolfepack.cuts.Rank1Cut;
import org.wolfepack.cuts.StrongCapacityCut;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.MasterState;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.Node;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Solution;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;

class BranchCutAndPriceFormatTest {
  /** A node with one of everything, as version 1 stores it. */
  private static final String VERSION_ONE =
      "QCkAAAAAAAAAAAADAAAAAQAAAAIAAAAEAQAAAAIAAAABAAAAAgAAAAECAAAAAgAAAAIAAAADAAAAAgMA"
          + "AAADAAAAAQAAAAIAAAADAAAAAwAAAAEAAAABAAAAAQAAAAIAAAAAAQAAAAMAAAABAAEAAgQAAAABAAAA"
          + "A//wAAAAAAAAAAAAAAAAAAAAAAACAAAAAgAAAAEAAAACAAAAAQAAAAMAAAACAQAAAAABAkCPQAAAAAAA"
          + "AAAAAgAAAAAAAAACAAAAAQAAAAIAAAAC/wQAAAABBQEAAAADAAEAAgADAAAAAwAAAAAAAAACAAAAAz/Q"
          + "AAAAAAAAAAAAAAAAAAcAAAAAAAAACAEBAAAAAQAAAAMAAAADAAAAAgAAAAFALAAAAAAAAA==";

  private final NodeFormat format = NodeFormat.of(new BranchCutAndPrice(null));
  private final Node node =
      new Node(
          12.5,
          3,
          new MasterState(
              1,
              2,
              List.of(
                  new CapacityCut(new int[] {1, 2}, 1),
                  new StrongCapacityCut(new int[] {2, 3}, 2),
                  new Rank1Cut(
                      new int[] {1, 2, 3},
                      new int[] {1, 1, 1},
                      2,
                      new CutMemory(false, new int[] {3}, new int[] {65_538})),
                  EdgeBound.atMost(1, 3, 0)),
              List.of(new int[] {1, 2}, new int[] {3}),
              new Basis(new byte[] {1, 0}, new byte[] {2}),
              1000,
              new double[0]),
          new NgSets(new int[][] {{}, {1, 2}}),
          new ArcSet(new byte[] {-1, 4}, new byte[] {5}),
          new RoutePool(new char[] {1, 2, 3}, new int[] {0, 2, 3}),
          new Node.Pace(0.25, 7, 8, true),
          new Solution(List.of(new int[] {3, 2, 1}), 14));

  @Test
  void readsAndWritesVersionOne() throws IOException {
    assertThat(Base64.getEncoder().encodeToString(format.encode(node))).isEqualTo(VERSION_ONE);
    assertThat(format.decode(Base64.getDecoder().decode(VERSION_ONE)))
        .usingRecursiveComparison()
        .isEqualTo(node);
  }

  @Test
  void theSameNodeCrossesTheNetwork() {
    MessageCodec codec = new MessageCodec();
    Order order = new Order.SolveNode(1, node);
    assertThat(codec.decode(codec.encode(order), Order.class))
        .usingRecursiveComparison()
        .isEqualTo(order);
  }
}
