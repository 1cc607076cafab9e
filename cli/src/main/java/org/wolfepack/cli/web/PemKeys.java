package org.wolfepack.cli.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.net.Tls;

/** TLS from the PEM files that OpenSSL and certificate authorities give. */
public final class PemKeys {

  private PemKeys() {}

  static SSLContext serving(Path certificates, Path key) {
    try {
      Certificate[] chain = certificates(certificates);
      PrivateKey secret = privateKey(key);
      if (!Tls.arePair(secret, chain[0]))
        throw new UsageException(key + ": this is not the key of " + certificates + ".");
      return Tls.context("TLS", secret, chain);
    } catch (IOException | GeneralSecurityException e) {
      throw new UsageException(
          key + ": the key cannot be used: " + AtomicFiles.describe(e) + ".", e);
    }
  }

  /** For a client that trusts these certificates and no others. */
  public static SSLContext trusting(Path certificates) {
    try {
      return Tls.context("TLS", null, certificates(certificates));
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException("this JVM has no TLS", e);
    }
  }

  private static Certificate[] certificates(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Certificate[] all =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(in)
              .toArray(Certificate[]::new);
      if (all.length > 0) return all;
    } catch (IOException e) {
      throw new UsageException(file + ": cannot be read: " + AtomicFiles.describe(e) + ".", e);
    } catch (GeneralSecurityException e) {
      throw new UsageException(file + ": this is not a certificate in PEM.", e);
    }
    throw new UsageException(file + ": it holds no certificate.");
  }

  private static PrivateKey privateKey(Path file) throws IOException {
    JcaPEMKeyConverter converter = new JcaPEMKeyConverter();
    try (PEMParser pem = new PEMParser(Files.newBufferedReader(file))) {
      for (Object block = pem.readObject(); block != null; block = pem.readObject()) {
        if (block instanceof PrivateKeyInfo key) return converter.getPrivateKey(key);
        if (block instanceof PEMKeyPair pair)
          return converter.getPrivateKey(pair.getPrivateKeyInfo());
      }
    }
    throw new UsageException(
        file + ": it holds no private key in PEM, or one that needs a password.");
  }
}
