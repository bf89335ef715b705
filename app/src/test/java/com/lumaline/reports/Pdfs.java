package com.lumaline.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads what PDFs say. */
public final class Pdfs {
    private Pdfs() {}

    /** With each run of white space as one space. */
    public static String text(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    /** Of every file under a folder whose name holds some text. */
    public static String textOfAll(Path folder, String named) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.getFileName().toString().contains(named))
                    .sorted()
                    .toList()) {
                all.append(text(file));
            }
        }
        return all.toString();
    }
}
