package com.lumaline.records.backup;

import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The attachments of a backup, as one entry of its ZIP file, since a million entries would not fit in memory. Each is its
 * SHA-256, its length in four bytes, and its packed form.
 */
final class AttachmentStream {
    private static final String NAME = "attachments.bin";
    private static final int SHA256_BYTES = 32;

    private AttachmentStream() {}

    /** Begins the entry, and returns what adds to it. */
    static AttachmentFiles.Visit begin(ZipOutputStream zip) throws IOException {
        zip.setLevel(Deflater.NO_COMPRESSION);
        zip.putNextEntry(new ZipEntry(NAME));
        DataOutputStream out = new DataOutputStream(zip);
        return packed -> {
            out.write(HexFormat.of().parseHex(packed.sha256()));
            out.writeInt(packed.bytes().length);
            out.write(packed.bytes());
        };
    }

    /** One that was damaged before the backup was made is left out. A backup of format 1 has no such entry. */
    static void unpack(ZipFile zip, AttachmentFiles into) throws IOException {
        if (zip.getEntry(NAME) == null) {
            return;
        }
        BackupZip.read(zip, NAME, content -> {
            DataInputStream in = new DataInputStream(new BufferedInputStream(content));
            for (byte[] hash = in.readNBytes(SHA256_BYTES); hash.length > 0; hash = in.readNBytes(SHA256_BYTES)) {
                int length = in.readInt();
                if (length < 0) {
                    throw new ZipException("an attachment has no length");
                }
                Packed packed = new Packed(HexFormat.of().formatHex(hash), in.readNBytes(length));
                if (packed.content().isPresent()) {
                    into.addUnsynced(packed);
                }
            }
        });
    }
}
