package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.patterns.Size;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.quality.StudyFile;
import com.lumaline.records.Shop;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an earlier session of the kiosk left open. */
class RestartedKioskTest {
    @Test
    void aStudyGoesOnAndParkedResultsAreSentAgainOrAcknowledged(@TempDir Path folder) throws IOException {
        AtomicInteger answer = new AtomicInteger(422);
        List<String> taken = new CopyOnWriteArrayList<>();
        HttpServer mes = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mes.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            if (answer.get() == 204) {
                taken.add(body);
            }
            exchange.sendResponseHeaders(answer.get(), -1);
            exchange.close();
        });
        mes.start();
        Path data = folder.resolve("data");
        Path station = Files.writeString(
                folder.resolve("station.toml"),
                "name = 's'\nsimulated = true\n[mes]\nurl = 'http://127.0.0.1:"
                        + mes.getAddress().getPort() + "/'");
        Cli.run("run", "DEMO-11", "DEMO-12", "--data", data);
        GaugeStudy study = new GaugeStudy(List.of("DEMO-1", "DEMO-2"), List.of("Ann", "Bo"), 2, new Random(1));
        StudyFile kept = new StudyFile(data, true);
        kept.saving(Optional.of(study)).run();
        try (KioskDriver kiosk = new KioskDriver(new Size(1280, 800), "--station", station, "--data", data)) {
            kiosk.await("2 refused");
            kiosk.pressAll("Review", "Demo supervisor");
            kiosk.answer("The secret is 111111", "111111");
            kiosk.pressAll("Releases", "Refused by the MES", "DEMO-11", "Send again");
            kiosk.await("It was refused again. The MES answered 422");
            answer.set(204);
            kiosk.pressAll("Send again", "DEMO-12", "Acknowledge");
            kiosk.answer("Why can the MES", "Entered by hand");
            kiosk.await("Nothing is parked");

            kiosk.press("Test");
            String due = study.next().orElseThrow().serial();
            kiosk.await("Next: Ann tests " + due);
            kiosk.scan(due);
            kiosk.press("START");
            kiosk.await("Gauge study, trial 2 of 8");
        } finally {
            mes.stop(0);
        }
        assertThat(taken).singleElement().asString().contains("DEMO-11");
        assertThat(Stored.column(
                        data, "SELECT subject || actor || body FROM entry WHERE kind = 'REFUSAL_ACKNOWLEDGED'"))
                .singleElement()
                .asString()
                .contains("DEMO-12", "Demo supervisor", "Entered by hand", "422");
        try (Shop shop = new Shop(data)) {
            assertThat(kept.read(shop.station.runs()).orElseThrow().runs()).hasSize(1);
        }
    }
}
