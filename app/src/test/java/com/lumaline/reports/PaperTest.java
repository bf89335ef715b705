package com.lumaline.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.ReaderException;
import com.google.zxing.client.j2se.BufferedImageLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Reading;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTest {
    private static final String ODD = "../<html>^XZ~JA_5E显示器 Việt";

    private final Lettering lettering = new Lettering();

    @Test
    void theCodeOnEitherLabelDecodesToTheRunAndARejectIsFarDarker() throws IOException, ReaderException {
        List<Double> inkShares = new ArrayList<>();
        for (String serial : List.of("DEMO-000001", "DEMO-DIM-1")) {
            RunRecord record = Trial.simulated().run("line", serial);
            byte[] pdf = LabelPdf.of(Label.of(record, false, lettering), lettering);
            assertThat(text(pdf))
                    .contains(
                            serial,
                            "Demo HDR600",
                            "DisplayHDR 600",
                            record.outcome().name(),
                            "Station demo",
                            "SIMULATED",
                            record.finishedAt().toLocalDate().toString());
            try (PDDocument document = Loader.loadPDF(pdf)) {
                BufferedImage picture = new PDFRenderer(document).renderImageWithDPI(0, 203);
                BinaryBitmap dots = new BinaryBitmap(new HybridBinarizer(new BufferedImageLuminanceSource(picture)));
                assertThat(new QRCodeReader().decode(dots).getText())
                        .isEqualTo(record.start().id().toString());
                int[] pixels =
                        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
                inkShares.add(Arrays.stream(pixels)
                                .filter(pixel -> (pixel & 0xFF) < 128)
                                .count()
                        / (double) pixels.length);
            }
        }
        assertThat(inkShares.get(1)).isGreaterThan(3 * inkShares.get(0));
    }

    @Test
    void oddTextStaysTextOnLabelsInReportsAndInFileNames(@TempDir Path folder) throws IOException {
        Trial trial = Trial.simulated()
                .withProfile(text -> text.replaceFirst("serial_pattern = .*", "serial_pattern = '.*'")
                        .replace("serial = \"number\"", "")
                        .replace("\"Demo ", "\"" + ODD + "\u0E01"));
        RunRecord record = trial.run("hf2-54", ODD);
        Label label = Label.of(record, true, lettering);

        String zpl = new LabelZpl(lettering, 203).of(label);
        assertThat(zpl)
                .startsWith("^XA")
                .containsOnlyOnce("^XZ")
                .doesNotContain("~")
                .matches("(?s)\\p{ASCII}+")
                .contains("^GFA");
        assertThat(Pattern.compile("\\^FH\\^FD([^^]*)\\^FS")
                        .matcher(zpl)
                        .results()
                        .map(field -> unescaped(field.group(1))))
                .contains(ODD)
                .anyMatch(field -> field.endsWith("REPRINT"));
        assertThat(text(LabelPdf.of(label, lettering))).contains(ODD, "[U+0E01]");
        assertThat(text(Report.of(record, trial::attachment, lettering))).contains(ODD);
        assertThat(new Folder(folder)
                        .pathOf(record.start(), "")
                        .normalize()
                        .getParent()
                        .getParent())
                .isEqualTo(folder);
    }

    @Test
    void aCertificateHasEveryReadingItsPlotsItsPagesNumberedAndItsFontsEmbedded() throws IOException {
        Trial trial = Trial.simulated();
        RunRecord record = trial.run("displayhdr", "DEMO-000001");
        byte[] pdf = Report.of(record, trial::attachment, lettering);
        String text = text(pdf);
        assertThat(text)
                .containsSubsequence(
                        "Certificate",
                        "CTS 1.0 with errata E3",
                        "Measured",
                        "5.1.1",
                        "Judged by the operator",
                        "Declared by the maker, not measured",
                        "Colorimeter",
                        "Gamut, CIE 1976",
                        "Rise from black",
                        "minutes");
        assertThat(Reading.select(record.readings(), "long-duration"))
                .hasSize(30)
                .allMatch(reading -> text.contains(String.format(Locale.ROOT, "%.3f", reading.value())));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(text).contains("Page 1 of " + document.getNumberOfPages());
            assertThat(text.split("SIMULATED", -1)).hasSize(document.getNumberOfPages() + 1);
            for (PDPage page : document.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "line, DEMO-000001, Line test report, > 600 cd/m²",
        "displayhdr, DEMO-DIM-1, Certification test report, off by",
        "displayhdr, DEMO-HOT-1, Certification test report, No verdict on the unit"
    })
    void onlyAPassedCertificationIsCalledACertificate(String plan, String serial, String title, String content)
            throws IOException {
        Trial trial = Trial.simulated();
        assertThat(text(Report.of(trial.run(plan, serial), trial::attachment, lettering)))
                .startsWith(title)
                .contains(content)
                .doesNotContain("Approved by");
    }

    @Test
    void aReadinessReportOpensWithWhatWasNotJudgedAndItsLabelSaysPreCheck() throws IOException {
        Trial trial = Trial.simulated().withProfile(text -> text + "[own_limits]\nblack_crush = 30\n");
        RunRecord record = trial.run("displayhdr", "DEMO-CTS12-HDR400-1");
        assertThat(text(Report.of(record, trial::attachment, lettering)))
                .startsWith("Readiness report")
                .containsSubsequence(
                        "not a certificate",
                        "Not judged: ",
                        "Subtitle flicker",
                        "own limits, not VESA's: Black crush",
                        "Serial",
                        "CTS 1.2",
                        "PQ tracking",
                        "Error by gray level",
                        "Colour of the grays")
                .doesNotContain("Approved by", "Certificate");
        assertThat(text(LabelPdf.of(Label.of(record, false, lettering), lettering)))
                .contains("CTS 1.2 pre-check", "not a certificate");
    }

    @ParameterizedTest
    @CsvSource({
        "DEMO-1, 'Line test, CTS 1.0'",
        "DEMO-GAMUT-1, '600, CTS 1.0'",
        "DEMO-CTS11-1, '600, CTS 1.1'",
        "DEMO-CTS12-1, CTS 1.2 pre-check"
    })
    void aLabelNamesItsRevision(String serial, String revision) throws IOException {
        assertThat(text(LabelPdf.of(Label.of(Trial.simulated().run("line", serial), false, lettering), lettering)))
                .containsOnlyOnce(revision);
    }

    private static String unescaped(String field) {
        String bytes = Pattern.compile("_(\\p{XDigit}{2})")
                .matcher(field)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }
}
