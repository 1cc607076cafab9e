package org.wolfepack.protocol.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.SetupException;

class SecurityTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKeyIsPrivateAndNeverOverwritten() throws IOException {
    Path file = folder.resolve("cluster.key");
    ClusterKey.generate(file);
    String first = Files.readString(file);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> ClusterKey.generate(file)).hasMessageContaining("already exists");
    assertThat(file).hasContent(first);
    assertThat(folder.toFile().list()).containsExactly("cluster.key");
  }

  @Test
  void readsVersionOneAndDemandsItOfClients() throws Exception {
    ClusterKey key = ClusterKey.read(Path.of(getClass().getResource("sample-v1.key").toURI()));
    assertThat(key.engine("127.0.0.1", 1, false).getNeedClientAuth()).isTrue();
  }

  @Test
  void refusesWhatIsNotAWholeKey() throws IOException {
    Path file = folder.resolve("cluster.key");
    assertThatThrownBy(() -> ClusterKey.read(file))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("cannot be read");
    ClusterKey.generate(file);
    Files.writeString(file, Files.readString(file).substring(0, 400));
    assertThatThrownBy(() -> ClusterKey.read(file)).hasMessageContaining("damaged");
    Files.writeString(file, "secret");
    assertThatThrownBy(() -> ClusterKey.read(file)).hasMessageContaining("cluster.key:1");
  }

  @Test
  void onlyLoopbackIsAllowedWithoutAKey() {
    assertThatThrownBy(() -> Endpoint.open(HostPort.parse("0.0.0.0:0"), Security.LOOPBACK_ONLY))
        .hasMessageContainingAll("--key", "--insecure");
    assertThat(
            Endpoint.open(HostPort.parse("127.0.0.1:0"), Security.LOOPBACK_ONLY)
                .advertised()
                .port())
        .isPositive();
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      HostPort address =
          new HostPort(taken.getInetAddress().getHostAddress(), taken.getLocalPort());
      assertThatThrownBy(() -> Endpoint.open(address, Security.LOOPBACK_ONLY))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining(address.toString());
    }
  }
}
