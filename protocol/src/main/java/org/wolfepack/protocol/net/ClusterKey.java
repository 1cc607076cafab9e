package org.wolfepack.protocol.net;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocket;
import org.wolfepack.protocol.SetupException;

/**
 * The secret that a cluster's processes share: a private key and its self-signed certificate, in
 * PEM. Each end of a connection presents that certificate and trusts no other.
 */
public final class ClusterKey {
  private static final String HEADER = "Wolfepack cluster key, version 1";
  private static final int MAX_FILE_BYTES = 16_384;

  private final SSLContext context;

  private ClusterKey(SSLContext context) {
    this.context = context;
  }

  /** Writes a new key that only its owner can read. An existing file is never replaced. */
  public static void generate(Path file) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair pair = generator.generateKeyPair();
      String text =
          HEADER
              + "\n"
              + pem("PRIVATE KEY", pair.getPrivate().getEncoded())
              + pem("CERTIFICATE", SelfSigned.certificate(pair));
      Path draft =
          Files.createTempFile(
              file.toAbsolutePath().resolveSibling(""), ".key", ".tmp", ownerOnly(file));
      try {
        Files.move(Files.writeString(draft, text), file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (FileAlreadyExistsException e) {
      throw new SetupException(file + ": already exists. Remove it first to replace the key.", e);
    } catch (IOException e) {
      throw new SetupException(
          file + ": cannot be written. Check that its folder exists and is writable.", e);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM cannot make P-256 keys", e);
    }
  }

  public static ClusterKey read(Path file) {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MAX_FILE_BYTES), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new SetupException(
          file + ": the key cannot be read. Make one with 'wolfepack keygen'.", e);
    }
    if (!text.lines().findFirst().orElse("").equals(HEADER)) {
      throw new SetupException(
          file + ":1: expected '" + HEADER + "'. Make a key with 'wolfepack keygen'.");
    }
    try {
      PrivateKey key =
          KeyFactory.getInstance("EC")
              .generatePrivate(new PKCS8EncodedKeySpec(block(text, "PRIVATE KEY")));
      Certificate certificate =
          CertificateFactory.getInstance("X.509")
              .generateCertificate(new ByteArrayInputStream(block(text, "CERTIFICATE")));
      certificate.verify(certificate.getPublicKey());
      if (!Tls.arePair(key, certificate))
        throw new GeneralSecurityException("the key is not the certificate's");
      return new ClusterKey(Tls.context("TLSv1.3", key, certificate));
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw new SetupException(file + ": the key is damaged. Copy it again, or make a new one.", e);
    }
  }

  SSLEngine engine(String host, int port, boolean client) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(client);
    engine.setEnabledProtocols(new String[] {"TLSv1.3"});
    if (!client) engine.setNeedClientAuth(true);
    return engine;
  }

  /** The same over a connected socket. */
  SSLSocket secure(Socket plain, boolean client) throws IOException {
    SSLSocket socket =
        (SSLSocket) context.getSocketFactory().createSocket(plain, null, plain.getPort(), true);
    socket.setUseClientMode(client);
    socket.setEnabledProtocols(new String[] {"TLSv1.3"});
    if (!client) socket.setNeedClientAuth(true);
    socket.startHandshake();
    return socket;
  }

  private static FileAttribute<?>[] ownerOnly(Path file) {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("posix"))
      return new FileAttribute<?>[0];
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
    };
  }

  private static String pem(String label, byte[] content) {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    return "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n";
  }

  private static byte[] block(String text, String label) throws IOException {
    String begin = "-----BEGIN " + label + "-----";
    int from = text.indexOf(begin);
    int to = text.indexOf("-----END " + label + "-----");
    if (from < 0 || to < from + begin.length()) throw new IOException("no " + label);
    return Base64.getMimeDecoder().decode(text.substring(from + begin.length(), to));
  }
}
