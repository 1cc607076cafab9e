package org.wolfepack.protocol.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Security;

@Timeout(60)
class PeerSocketsTest {
  private static final Piece SMALL = new Piece(3, 7, 1, 0, true, new long[] {1});

  private final BlockingQueue<Piece> arrived = new LinkedBlockingQueue<>();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void piecesOfEverySizeArriveWholeAndInOrder(boolean withKey) throws InterruptedException {
    Security security = withKey ? key("cluster.key") : Security.LOOPBACK_ONLY;
    List<Piece> pieces = new ArrayList<>();
    for (int length : new int[] {0, 3, Piece.MOST_VALUES, 1, 5000}) {
      long[] values = new SplittableRandom(length).longs(length).toArray();
      pieces.add(new Piece(5, Long.MAX_VALUE, 2, pieces.size(), length < 5, values));
    }
    try (PeerSockets sender = open(security);
        PeerSockets receiver = open(security)) {
      pieces.forEach(piece -> sender.send(receiver.address(), piece));
      for (Piece piece : pieces) {
        Piece got = arrived.take();
        assertThat(got.values()).isEqualTo(piece.values());
        assertThat(got).usingRecursiveComparison().ignoringFields("values").isEqualTo(piece);
      }
    }
  }

  @Test
  void aProcessWithoutTheKeyGivesAndGetsNothing() throws Exception {
    Security right = key("cluster.key");
    try (PeerSockets member = open(right);
        PeerSockets keyless = open(Security.LOOPBACK_ONLY);
        PeerSockets stranger = open(key("other.key"))) {
      for (PeerSockets outsider : List.of(keyless, stranger)) {
        outsider.send(member.address(), SMALL);
        member.send(outsider.address(), SMALL);
      }
      assertThat(arrived.poll(2, TimeUnit.SECONDS)).isNull();

      member.send(member.address(), SMALL);
      assertThat(arrived.take().task()).isEqualTo(SMALL.task());
    }
  }

  @Test
  void aLaterProcessOnThePortTakesNoPieceOfTheEarlierOne() throws Exception {
    try (PeerSockets sender = open(Security.LOOPBACK_ONLY);
        PeerSockets later = open(Security.LOOPBACK_ONLY)) {
      sender.send(later.address().replaceFirst(".*@", "1@"), SMALL);
      assertThat(arrived.poll(500, TimeUnit.MILLISECONDS)).isNull();
    }
  }

  @Test
  void aPortThatIsTakenGivesWayToAnother() {
    try (PeerSockets first = open(Security.LOOPBACK_ONLY);
        PeerSockets second =
            new PeerSockets(endpoint(Security.LOOPBACK_ONLY), port(first), arrived::add)) {
      assertThat(port(second)).isPositive().isNotEqualTo(port(first));
    }
  }

  private static int port(PeerSockets sockets) {
    return Integer.parseInt(sockets.address().replaceFirst(".*:", ""));
  }

  private Security key(String name) {
    ClusterKey.generate(folder.resolve(name));
    return new Security(folder.resolve(name), false);
  }

  private PeerSockets open(Security security) {
    return new PeerSockets(endpoint(security), 0, arrived::add);
  }

  private static Endpoint endpoint(Security security) {
    return Endpoint.open(HostPort.parse("127.0.0.1:0"), security);
  }
}
