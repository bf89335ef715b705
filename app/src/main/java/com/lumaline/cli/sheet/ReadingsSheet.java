package com.lumaline.cli.sheet;

import com.lumaline.standards.Reading;
import java.nio.file.Path;
import java.util.List;

/** Reads a sheet of DisplayHDR readings. */
public final class ReadingsSheet {
    private ReadingsSheet() {}

    public static List<Reading> read(Path file) {
        return com.lumaline.sheets.ReadingsSheet.read(file);
    }
}
