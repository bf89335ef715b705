package com.lumaline.stations.camera;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells a JPEG or PNG file that has been written to its end from one that is still arriving. */
final class WholePhoto {
    private static final int LIMIT_BYTES = 256 << 20;
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int END_OF_IMAGE = 0xFFD9;
    private static final int PNG_START = 0x89504E47;
    private static final int PNG_END = 0x49454E44;

    private WholePhoto() {}

    static boolean isNamedLikeOne(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i)[^.~].*\\.(jpe?g|png)");
    }

    static Optional<Camera.Photograph> read(Path file) {
        byte[] bytes;
        try {
            bytes = InputFile.bytes(file, LIMIT_BYTES);
        } catch (InputException e) {
            if (!Files.exists(file)) {
                return Optional.empty();
            }
            throw new StationFault(
                    FaultCode.NO_PHOTOGRAPH,
                    "The camera's photograph cannot be read: " + e.getMessage(),
                    "Check the camera.");
        }
        ByteBuffer content = ByteBuffer.wrap(bytes);
        boolean whole = bytes.length > 16
                && (content.getInt(0) == PNG_START ? content.getInt(bytes.length - 8) == PNG_END : jpegEnds(content));
        return whole ? Optional.of(new Camera.Photograph(String.valueOf(file.getFileName()), bytes)) : Optional.empty();
    }

    /** The segments before the scan are stepped over, since the thumbnail in them has an end of its own. */
    private static boolean jpegEnds(ByteBuffer content) {
        int at = 2;
        while (at + 4 <= content.limit() && word(content, at) != START_OF_SCAN) {
            at += word(content, at) == 0xFFFF ? 1 : 2 + word(content, at + 2);
        }
        return word(content, 0) == START_OF_IMAGE
                && IntStream.range(at, content.limit() - 1).anyMatch(i -> word(content, i) == END_OF_IMAGE);
    }

    private static int word(ByteBuffer content, int at) {
        return Short.toUnsignedInt(content.getShort(at));
    }
}
