package io.keystead.release.production;

import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A new certificate authority, and the one server certificate that it issues: for 127.0.0.1, and for no name. */
final class Authority {
    static final String STORE_PASSWORD = "changeit";

    private final KeyPair own = newKey();
    private final KeyPair serverKey = newKey();
    private final X500Name name;
    private final Certificate root;
    private final Certificate server;

    Authority(String purpose) throws GeneralSecurityException, IOException {
        name = new X500Name("CN=" + purpose + " authority");
        root = issue(name, own, Extension.basicConstraints, new BasicConstraints(true));
        server = issue(
                new X500Name("CN=" + purpose),
                serverKey,
                Extension.subjectAlternativeName,
                new GeneralNames(new GeneralName(GeneralName.iPAddress, Loopback.HOST)));
    }

    String rootPem() throws GeneralSecurityException {
        return pem("CERTIFICATE", root.getEncoded());
    }

    String serverPem() throws GeneralSecurityException {
        return pem("CERTIFICATE", server.getEncoded());
    }

    String serverKeyPem() {
        return pem("PRIVATE KEY", serverKey.getPrivate().getEncoded());
    }

    /** One PKCS #12 file, which serves the server as a key store and its clients as a trust store. */
    Path writeStore(Path file) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setCertificateEntry("root", root);
        store.setKeyEntry("server", serverKey.getPrivate(), STORE_PASSWORD.toCharArray(), new Certificate[] {server});
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, STORE_PASSWORD.toCharArray());
        }
        return file;
    }

    private Certificate issue(X500Name subject, KeyPair key, ASN1ObjectIdentifier extension, ASN1Encodable value)
            throws GeneralSecurityException, IOException {
        Instant now = Instant.now();
        var builder = new JcaX509v3CertificateBuilder(
                        name,
                        BigInteger.valueOf(subject.equals(name) ? 1 : 2),
                        Date.from(now.minus(Duration.ofHours(1))),
                        Date.from(now.plus(Duration.ofDays(1))),
                        subject,
                        key.getPublic())
                .addExtension(extension, false, value);
        try {
            return new JcaX509CertificateConverter()
                    .getCertificate(
                            builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(own.getPrivate())));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static KeyPair newKey() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return generator.generateKeyPair();
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content));
    }
}
