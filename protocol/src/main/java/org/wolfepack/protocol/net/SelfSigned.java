package org.wolfepack.protocol.net;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Instant;
import java.util.Date;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.cert.jcajce.JcaX509v1CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** The JDK can only read certificates. Bouncy Castle is loaded only here, to make a key's. */
final class SelfSigned {
  static final String ALGORITHM = "SHA256withECDSA";

  /** Always valid, so that a wrong clock cannot split a cluster (RFC 5280, 4.1.2.5). */
  private static final Instant NEVER = Instant.parse("9999-12-31T23:59:59Z");

  private SelfSigned() {}

  static byte[] certificate(KeyPair pair) throws GeneralSecurityException {
    X500Principal name = new X500Principal("CN=Wolfepack cluster");
    try {
      return new JcaX509v1CertificateBuilder(
              name,
              BigInteger.ONE,
              Date.from(Instant.EPOCH),
              Date.from(NEVER),
              name,
              pair.getPublic())
          .build(new JcaContentSignerBuilder(ALGORITHM).build(pair.getPrivate()))
          .getEncoded();
    } catch (OperatorCreationException | IOException e) {
      throw new GeneralSecurityException(e);
    }
  }
}
