package org.wolfepack.protocol.net;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.SecureRandom;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.HostPort;

/**
 * Carries {@link Piece}s between processes on sockets of their own, with TLS if there is a key. A
 * shared labelling sends thousands a second, and each costs six times as much through Akka.
 * Connections are made on demand. One that fails loses its pieces, and the next piece makes
 * another.
 */
public final class PeerSockets implements Post, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PeerSockets.class);
  private static final int HEADER_BYTES = 2 * Long.BYTES + 3 * Integer.BYTES + 1;
  private static final int CONNECT_MILLIS = 10_000;
  private static final int RETRY_MILLIS = 100;

  /** A sender closes a connection that it has not used for so long, and a receiver much later. */
  private static final int IDLE_MILLIS = 60_000;

  private final Endpoint endpoint;
  private final ServerSocket server;
  private final Consumer<Piece> receiver;

  /**
   * Part of the address, so that no later process at this port takes a piece that is not its own.
   */
  private final long life = new SecureRandom().nextLong();

  private final Map<String, BlockingQueue<Piece>> outboxes = new ConcurrentHashMap<>();

  /** Limits the threads of connections that have yet to show the key. */
  private final Semaphore strangers = new Semaphore(64);

  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("peer"));

  /** Listens on {@code port}, or on any if that is 0 or taken. */
  public PeerSockets(Endpoint endpoint, int port, Consumer<Piece> receiver) {
    this.endpoint = endpoint;
    this.receiver = receiver;
    server = listen(port);
    threads.execute(this::accept);
  }

  private ServerSocket listen(int port) {
    try {
      return new ServerSocket(port, 1024, endpoint.bound());
    } catch (IOException e) {
      if (port == 0) throw new UncheckedIOException(e);
      LOG.warn(
          "Cannot listen for other workers on port {}, and takes any: {}", port, e.getMessage());
      return listen(0);
    }
  }

  /** What others send to. */
  public String address() {
    return life + "@" + new HostPort(endpoint.advertised().host(), server.getLocalPort());
  }

  @Override
  public void send(String address, Piece piece) {
    outboxes.compute(
        address,
        (unused, known) -> {
          BlockingQueue<Piece> outbox = known == null ? new LinkedBlockingQueue<>() : known;
          outbox.add(piece);
          if (known == null && !server.isClosed()) threads.execute(() -> write(address, outbox));
          return outbox;
        });
  }

  private void write(String address, BlockingQueue<Piece> outbox) {
    HostPort peer = HostPort.parse(address.substring(address.indexOf('@') + 1));
    use(
        new Socket(),
        socket -> {
          socket.connect(new InetSocketAddress(peer.host(), peer.port()), CONNECT_MILLIS);
          DataOutputStream out = new DataOutputStream(secured(socket, true).getOutputStream());
          out.writeLong(Long.parseLong(address.substring(0, address.indexOf('@'))));
          ByteBuffer buffer = ByteBuffer.allocate(0);
          while (true) {
            Piece piece = outbox.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            if (piece != null) {
              buffer = encode(piece, buffer);
              out.write(buffer.array(), buffer.arrayOffset(), buffer.limit());
            } else if (outboxes.computeIfPresent(
                    address, (unused, own) -> own.isEmpty() ? null : own)
                == null) {
              return;
            }
          }
        });
    outboxes.remove(address, outbox);
  }

  private void accept() {
    while (!server.isClosed()) {
      try {
        strangers.acquire();
        admit();
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void admit() throws InterruptedException {
    try {
      Socket socket = server.accept();
      threads.execute(() -> use(socket, this::read));
    } catch (IOException | RejectedExecutionException | OutOfMemoryError e) {
      LOG.trace("No peer was accepted", e);
      strangers.release();
      Thread.sleep(RETRY_MILLIS);
    }
  }

  private void read(Socket socket) throws IOException {
    DataInputStream in;
    try {
      in = new DataInputStream(new BufferedInputStream(secured(socket, false).getInputStream()));
      if (in.readLong() != life) return;
    } finally {
      strangers.release();
    }
    socket.setSoTimeout(10 * IDLE_MILLIS);
    ByteBuffer buffer = ByteBuffer.allocate(0);
    while (true) {
      buffer = fill(in, HEADER_BYTES, buffer);
      int count = buffer.getInt();
      if (count < 0 || count > Piece.MOST_VALUES) return;
      Piece piece =
          new Piece(
              buffer.getLong(),
              buffer.getLong(),
              buffer.getInt(),
              buffer.getInt(),
              buffer.get() != 0,
              new long[count]);
      buffer = fill(in, Long.BYTES * count, buffer);
      buffer.asLongBuffer().get(piece.values());
      receiver.accept(piece);
    }
  }

  private static ByteBuffer encode(Piece piece, ByteBuffer old) {
    ByteBuffer buffer = cleared(old, HEADER_BYTES + Long.BYTES * piece.values().length);
    buffer
        .putInt(piece.values().length)
        .putLong(piece.solve())
        .putLong(piece.task())
        .putInt(piece.from());
    buffer.putInt(piece.number()).put((byte) (piece.last() ? 1 : 0));
    buffer.asLongBuffer().put(piece.values());
    return buffer;
  }

  private static ByteBuffer fill(DataInputStream in, int bytes, ByteBuffer old) throws IOException {
    ByteBuffer buffer = cleared(old, bytes);
    in.readFully(buffer.array(), buffer.arrayOffset(), bytes);
    return buffer;
  }

  private static ByteBuffer cleared(ByteBuffer old, int bytes) {
    ByteBuffer buffer = old.capacity() >= bytes ? old : ByteBuffer.allocate(bytes + bytes / 2);
    return buffer.clear().limit(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Socket secured(Socket socket, boolean client) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(CONNECT_MILLIS);
    ClusterKey key = endpoint.key();
    return key == null ? socket : key.secure(socket, client);
  }

  private interface Traffic {
    void over(Socket socket) throws IOException, InterruptedException;
  }

  private void use(Socket socket, Traffic traffic) {
    sockets.add(socket);
    try (socket) {
      if (!server.isClosed()) traffic.over(socket);
    } catch (IOException | InterruptedException | OutOfMemoryError e) {
      LOG.trace("A connection to a peer has ended", e);
    } finally {
      sockets.remove(socket);
    }
  }

  @Override
  public void close() {
    try {
      server.close();
      threads.shutdownNow();
      for (Socket socket : sockets) socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
