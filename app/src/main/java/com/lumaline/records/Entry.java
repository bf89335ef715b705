package com.lumaline.records;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * One link of a station's hash chain. It is whole in itself, so it can be sent elsewhere and checked there. Fields are
 * kept as the very text that was hashed, even where that text is damaged.
 *
 * @param seq counts from 1 in each chain
 * @param previous the hash of the entry before; for a chain's first, the last hash of the chain that it carries on from
 * @param kind the name of a {@link Kind}
 * @param at ISO 8601, with the station's offset
 * @param body JSON
 * @param signature Ed25519 over the hash's hex digits, in Base64
 */
public record Entry(
        UUID chain,
        long seq,
        String previous,
        String kind,
        String at,
        String actor,
        String subject,
        boolean simulated,
        String body,
        String hash,
        String signature) {
    /** The hash that the other fields call for: each as its length in UTF-8 bytes, a colon, itself and a comma. */
    public String expectedHash() {
        MessageDigest digest = Sha256.start();
        for (Object field : List.of(chain, seq, previous, kind, at, actor, subject, simulated, body)) {
            byte[] bytes = field.toString().getBytes(StandardCharsets.UTF_8);
            digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
            digest.update(bytes);
            digest.update((byte) ',');
        }
        return Sha256.finish(digest);
    }

    public boolean is(Kind wanted) {
        return kind.equals(wanted.name());
    }

    /** The body of any entry but a run's start or result. */
    public Map<String, String> details() {
        return RecordJson.readDetails(body);
    }

    Entry signedBy(UnaryOperator<String> signer) {
        String own = expectedHash();
        return new Entry(chain, seq, previous, kind, at, actor, subject, simulated, body, own, signer.apply(own));
    }

    /** Names an act in every store, as its id names a run. */
    public UUID id() {
        return UUID.nameUUIDFromBytes(hash.getBytes(StandardCharsets.UTF_8));
    }
}
