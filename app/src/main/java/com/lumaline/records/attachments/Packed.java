package com.lumaline.records.attachments;

import com.lumaline.records.Sha256;
import com.lumaline.run.Attachment;
import java.util.Optional;

/**
 * An attachment as it is stored and sent.
 *
 * @param sha256 that of the content before packing, as a record lists it
 */
public record Packed(String sha256, byte[] bytes) {
    public static Packed of(Attachment attachment) {
        return new Packed(
                attachment.sha256(),
                Packing.pack(attachment.content(), attachment.name().endsWith(Attachment.TRACE)));
    }

    /** Absent if it is not what its hash says. */
    public Optional<byte[]> content() {
        return Packing.unpack(bytes).filter(content -> Sha256.of(content).equals(sha256));
    }
}
