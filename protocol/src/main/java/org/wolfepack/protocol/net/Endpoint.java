package org.wolfepack.protocol.net;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Security;
import org.wolfepack.protocol.SetupException;

/**
 * Where a process listens, checked against its {@link Security}. Akka accepts only frames addressed
 * to the very text that it advertises, so every name is first resolved to a numeric address.
 *
 * @param advertised what others connect to
 * @param key null for plain TCP
 */
public record Endpoint(InetAddress bound, HostPort advertised, @Nullable ClusterKey key) {
  /** Checks that {@code address} is allowed and free, and chooses a port if it has none. */
  public static Endpoint open(HostPort address, Security security) {
    Path keyFile = security.key();
    ClusterKey key = keyFile == null ? null : ClusterKey.read(keyFile);
    try {
      InetAddress bound = InetAddress.getByName(address.host());
      requireAllowed(bound, security);
      // Debian and its kin map a machine's own name to 127.0.1.1.
      if (bound.isLoopbackAddress() && !address.host().matches("(?i)localhost|[\\d.]+|.*:.*")) {
        LoggerFactory.getLogger(Endpoint.class)
            .warn(
                "{} stands for {} here, which other machines cannot reach. Give a network address.",
                address.host(),
                bound.getHostAddress());
      }
      try (ServerSocket probe = new ServerSocket(address.port(), 1, bound)) {
        InetAddress advertised = bound.isAnyLocalAddress() ? outwardAddress() : bound;
        return new Endpoint(
            bound, new HostPort(advertised.getHostAddress(), probe.getLocalPort()), key);
      }
    } catch (IOException e) {
      throw new SetupException("Cannot listen on " + address + ": " + e.getMessage() + ".", e);
    }
  }

  /** Refuses to talk beyond loopback in the clear unless the user said so. */
  public static void requireAllowed(InetAddress address, Security security) {
    if (!address.isLoopbackAddress() && security.key() == null && !security.insecure()) {
      throw new SetupException(
          address.getHostAddress()
              + " is not a loopback address. Give --key FILE (see 'wolfepack keygen'),"
              + " or --insecure on a network that you trust.");
    }
  }

  /** This machine's address on the route to {@code peer}. Nothing is sent to find it. */
  public static InetAddress facing(InetAddress peer) throws IOException {
    if (peer.isLoopbackAddress()) return peer;
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress(peer, 9));
      InetAddress local = socket.getLocalAddress();
      return local.isAnyLocalAddress() ? outwardAddress() : local;
    }
  }

  /** The address of this machine's name if others can use it, or else its first IPv4 address. */
  public static InetAddress outwardAddress() throws SocketException {
    List<InetAddress> own = new ArrayList<>();
    for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
      if (device.isUp() && !device.isLoopback())
        own.addAll(Collections.list(device.getInetAddresses()));
    }
    InetAddress first =
        own.stream()
            .filter(Inet4Address.class::isInstance)
            .findFirst()
            .orElse(InetAddress.getLoopbackAddress());
    try {
      InetAddress named = InetAddress.getLocalHost();
      return own.contains(named) ? named : first;
    } catch (UnknownHostException e) {
      return first;
    }
  }
}
