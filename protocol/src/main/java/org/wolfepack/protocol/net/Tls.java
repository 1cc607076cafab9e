package org.wolfepack.protocol.net;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** What the cluster's links and the page share of TLS. */
public final class Tls {
  /** The store lives only in memory, and JKS spends no time on deriving a key from its password. */
  private static final char[] NO_PASSWORD = {};

  private Tls() {}

  /**
   * With a key, it presents that chain and trusts its first certificate. With none it trusts them
   * all. It trusts no others.
   */
  public static SSLContext context(
      String protocol, @Nullable PrivateKey key, Certificate... certificates)
      throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, NO_PASSWORD);
    if (key != null) store.setKeyEntry("own", key, NO_PASSWORD, certificates);
    else
      for (Certificate trusted : certificates)
        store.setCertificateEntry("trusted-" + store.size(), trusted);
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, NO_PASSWORD);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance(protocol);
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  public static boolean arePair(PrivateKey key, Certificate certificate)
      throws GeneralSecurityException {
    if (!key.getAlgorithm().equals(certificate.getPublicKey().getAlgorithm())) return false;
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> SelfSigned.ALGORITHM;
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(certificate.getPublicKey());
    return signature.verify(signed);
  }
}
