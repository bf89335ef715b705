package com.lumaline.records;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The station's Ed25519 key, kept as PEM in a file that only its user can read. */
public final class StationKey {
    private final PrivateKey secret;
    private final StationIdentity identity;

    private StationKey(PrivateKey secret, StationIdentity identity) {
        this.secret = secret;
        this.identity = identity;
    }

    /** Absent if the folder has no key. */
    public static Optional<StationKey> read(DataFolder folder) {
        if (!Files.exists(folder.key())) {
            return Optional.empty();
        }
        try {
            String pem = Files.readString(folder.key(), StandardCharsets.ISO_8859_1);
            byte[] secret = Base64.getDecoder().decode(section(pem, "PRIVATE KEY"));
            StationKey key = new StationKey(
                    KeyFactory.getInstance("Ed25519").generatePrivate(new PKCS8EncodedKeySpec(secret)),
                    new StationIdentity(section(pem, "PUBLIC KEY")));
            if (!key.identity.signed("", key.sign(""))) {
                throw new GeneralSecurityException("The halves of the key do not match");
            }
            return Optional.of(key);
        } catch (IOException e) {
            throw InputException.of(folder.key(), e);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw StoreException.damaged(
                    "The station's key " + folder.key()
                            + " is damaged. Put back a copy, or move it away to have a new one made.",
                    e);
        }
    }

    static StationKey readOrCreate(DataFolder folder) {
        return read(folder).orElseGet(() -> create(folder));
    }

    private static StationKey create(DataFolder folder) {
        try {
            KeyPair pair = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
            String shown = Base64.getEncoder().encodeToString(pair.getPublic().getEncoded());
            String secret = Base64.getEncoder().encodeToString(pair.getPrivate().getEncoded());
            byte[] text = (pem("PRIVATE KEY", secret) + pem("PUBLIC KEY", shown)).getBytes(StandardCharsets.US_ASCII);
            Disk.produce(folder.key(), out -> out.write(text), DataFolder.ownerOnly(folder.key()));
            return new StationKey(pair.getPrivate(), new StationIdentity(shown));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no Ed25519", e);
        }
    }

    public StationIdentity identity() {
        return identity;
    }

    /** The signature over the text's UTF-8 bytes, in Base64. */
    public String sign(String text) {
        try {
            Signature signature = Signature.getInstance("Ed25519");
            signature.initSign(secret);
            signature.update(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no Ed25519", e);
        }
    }

    private static String pem(String title, String base64) {
        return "-----BEGIN " + title + "-----\n" + base64 + "\n-----END " + title + "-----\n";
    }

    private static String section(String pem, String title) throws GeneralSecurityException {
        Matcher found = Pattern.compile("BEGIN " + title + "-----([^-]+)-").matcher(pem);
        if (!found.find()) {
            throw new GeneralSecurityException("No " + title);
        }
        return found.group(1).replaceAll("\\s", "");
    }
}
