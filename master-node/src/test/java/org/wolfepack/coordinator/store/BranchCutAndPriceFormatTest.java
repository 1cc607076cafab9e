package org.wolfepack.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wolfepack.coordinator.Problems;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.CombCut;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.DurationCut;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.formulation.FlowBound;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.PathCut;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.MasterState;
import org.wolfepack.node.BranchCutAndPriceFormat;
import org.wolfepack.node.Node;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

class BranchCutAndPriceFormatTest {
  /** A node with one of everything, as version 1 stores it. */
  private static final String VERSION_ONE =
      "QCkAAAAAAAAAAAADAAAAAQAAAAIAAAAEAQAAAAIAAAABAAAAAgAAAAECAAAAAgAAAAIAAAADAAAAAgMA"
          + "AAADAAAAAQAAAAIAAAADAAAAAwAAAAEAAAABAAAAAQAAAAIAAAAAAQAAAAMAAAABAAEAAgQAAAABAAAA"
          + "A//wAAAAAAAAAAAAAAAAAAAAAAACAAAAAgAAAAEAAAACAAAAAQAAAAMAAAACAQAAAAABAkCPQAAAAAAA"
          + "AAAAAgAAAAAAAAACAAAAAQAAAAIAAAAC/wQAAAABBQEAAAADAAEAAgADAAAAAwAAAAAAAAACAAAAAz/Q"
          + "AAAAAAAAAAAAAAAAAAcAAAAAAAAACAEBAAAAAQAAAAMAAAADAAAAAgAAAAFALAAAAAAAAA==";

  private static final String EDGES_IN_VERSION_TWO =
      "AkAdAAAAAAAAAAAAAgAAAAYGAAAAAwAAAAEAAAACAAAAAz/wAAAAAAAAQAAAAAAAAAAKAAAAAQAAAAAA"
          + "AAACAAAAAgAAAAM/8AAAAAAAAH/wAAAAAAAABUHNzWUAAAAAQAAAAAAAAAB/8AAAAAAAAAcAAAACAAAA"
          + "AQAAAAEAAAACAAAAAgAAAAMIAAAAAwAAAAAAAAABAAAAAgkAAAACAAAAAQAAAAM/4AAAAAAAAAAAAAMA"
          + "AAABAAAAAgAAAAcAAAABAAAAAgAAAAIAAQAAAAECQFkAAAAAAAAA";

  private static final String VERSION_THREE =
      "AEApAAAAAAAAAAAAAwAAAAQBAAAAAgAAAAEAAAACAAAAAQIAAAACAAAAAgAAAAMAAAACAwAAAAMAAAAB"
          + "AAAAAgAAAAMAAAADAAAAAQAAAAEAAAABAAAAAgAAAAABAAAAAwAAAAEAAQACBAAAAAEAAAAD//AAAAAA"
          + "AAAAAAAAAAAAAAAAAAEAAAACAAAAAgAAAAAAAAACAAAAAQAAAAIAAAAAAAAAAQAAAAMAAAACAQAAAAAB"
          + "AkCPQAAAAAAAAAAAAgAAAAAAAAACAAAAAQAAAAIAAAAAAQAAAAEAAAAAAAAADwABAAAAAwABAAIAAwAA"
          + "AAMAAAAAAAAAAgAAAAMAAAAAP9AAAAAAAAAAAAAAAAAABwAAAAAAAAAIAQEAAAABAAAAAAAAAAMAAAAD"
          + "AAAAAgAAAAFALAAAAAAAAAAAAAAAAAAA";

  private static final String EDGES_IN_VERSION_THREE =
      "AUAdAAAAAAAAAAAAAgAAAAYGAAAAAwAAAAEAAAACAAAAAz/wAAAAAAAAQAAAAAAAAAAKAAAAAQAAAAAA"
          + "AAACAAAAAgAAAAM/8AAAAAAAAH/wAAAAAAAABUHNzWUAAAAAQAAAAAAAAAB/8AAAAAAAAAcAAAACAAAA"
          + "AQAAAAEAAAACAAAAAgAAAAMIAAAAAwAAAAAAAAABAAAAAgkAAAACAAAAAQAAAAM/4AAAAAAAAAAAAAMA"
          + "AAABAAAAAgAAAAcAAAABAAAAAgAAAAIAAQAAAAECQFkAAAAAAAAAAAAAAAAAAAA=";

  private final NodeFormat format = new BranchCutAndPriceFormat(Problems.random(3, 1));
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
              List.of(Column.of(1, 2), Column.of(3)),
              new Basis(new byte[] {1, 0}, new byte[] {2}),
              1000,
              new double[0]),
          new PricingSubproblem(
              new NgSets(new int[][] {{}, {1, 2}}),
              new FleetArcs(List.of(ArcSet.of(2, false, arc -> true))),
              new RoutePool(new char[] {1, 2, 3}, new int[] {0, 2, 3})),
          new Node.WorkHistory(0.25, 7, 8, true),
          new Solution(List.of(Route.of(3, 2, 1)), 14),
          ProofRecord.WHOLE);

  private final EdgeNode edgeNode =
      new EdgeNode(
          7.25,
          2,
          List.of(
              new EntryBound(new int[] {1, 2, 3}, 1, 2),
              new FlowBound(new int[] {0}, new int[] {2, 3}, 1, Double.POSITIVE_INFINITY),
              LegCount.atLeast(1e9, 2),
              new CombCut(List.of(new int[] {1}, new int[] {2, 3})),
              new PathCut(new int[] {0, 1, 2}),
              new DurationCut(new int[] {1, 3}, 0.5)),
          new int[] {1, 2, 7},
          new int[] {2},
          new Basis(new byte[] {0, 1}, new byte[] {2}),
          100,
          null,
          ProofRecord.WHOLE);

  @Test
  void readsVersionOne() throws IOException {
    assertThat(format.reader("bcp 1").decode(Base64.getDecoder().decode(VERSION_ONE)))
        .usingRecursiveComparison()
        .isEqualTo(node);
  }

  @Test
  void readsVersionTwo() throws IOException {
    byte[] columns = Base64.getDecoder().decode(VERSION_ONE);
    NodeFormat.Reader reader = format.reader("bcp 2");
    assertThat(
            reader.decode(
                ByteBuffer.allocate(1 + columns.length).put((byte) 1).put(columns).array()))
        .usingRecursiveComparison()
        .isEqualTo(node);
    assertThat(reader.decode(Base64.getDecoder().decode(EDGES_IN_VERSION_TWO)))
        .usingRecursiveComparison()
        .isEqualTo(edgeNode);
  }

  @Test
  void readsAndWritesVersionThree() throws IOException {
    assertStoredAs(node, Base64.getDecoder().decode(VERSION_THREE));
    assertStoredAs(edgeNode, Base64.getDecoder().decode(EDGES_IN_VERSION_THREE));
  }

  @Test
  void keepsRegionsAndOneWayArcs() throws IOException {
    FleetArcs oneWay = new FleetArcs(List.of(ArcSet.of(2, true, arc -> arc == 1)));
    Node numbered =
        new Node(0, 1, node.master(), node.pricing().with(oneWay), node.history(), null, 77);
    for (Subproblem stored : List.of(node, numbered, edgeNode.in(78)))
      assertThat(format.decode(format.encode(stored))).usingRecursiveComparison().isEqualTo(stored);
  }

  private void assertStoredAs(Subproblem subproblem, byte[] bytes) throws IOException {
    assertThat(Base64.getEncoder().encodeToString(format.encode(subproblem)))
        .isEqualTo(Base64.getEncoder().encodeToString(bytes));
    assertThat(format.decode(bytes)).usingRecursiveComparison().isEqualTo(subproblem);
  }

  @Test
  void theSameNodeCrossesTheNetwork() {
    MessageCodec codec = new MessageCodec(Vocabulary.of(Plugins.NONE));
    for (Subproblem sent : List.of(node, edgeNode)) {
      Order order = new Order.SolveNode(1, sent, 0);
      assertThat(codec.decode(codec.encode(order), Order.class))
          .usingRecursiveComparison()
          .isEqualTo(order);
    }
  }
}
