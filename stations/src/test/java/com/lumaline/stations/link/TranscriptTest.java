package com.lumaline.stations.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.Replay;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.link.WireLog.Event;
import com.lumaline.stations.link.WireLog.Kind;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.MeterKind;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    /** The replies are those that public drivers of the CA-410 have captured. */
    private static final String CABLE_PULLED = """
            # Colorimeter on /dev/ttyACM0
            0.000 +
            0.001 > COM,1\\r
            0.020 < OK00\\r
            0.521 > IDO,0,1\\r
            0.540 < OK00,CA-410,00800,CA-VP427A       ,Ver.1.80.0002,80005086,\\r
            0.541 > SCS,3\\r
            0.560 < OK00\\r
            0.561 > FSC,2\\r
            0.580 < OK00\\r
            0.581 > MMS,1\\r
            0.600 < OK00\\r
            0.601 > MDS,0\\r
            0.620 < OK00\\r
            0.621 > MCH,0\\r
            0.640 < OK00\\r
            0.641 > LUS,1\\r
            0.660 < OK00\\r
            0.661 > ZRC\\r
            9.900 < OK00\\r
            9.901 > MES,2\\r
            10.100 < OK00,P1,0,0.3083380,0.3401959,0.1777124,+0.02,-99999999,0.1610704,0.1777124,0.1835998\\r
            10.101 > MES,2\\r
            10.200 < OK00,P1,0,0.30
            10.300 ! read failed
            10.300 -
            """;

    @Test
    void aDriverLivesThroughWhatATranscriptHolds() {
        Replay wire = new Replay(CABLE_PULLED);
        Colorimeter meter = MeterKind.CA_410.on(wire);

        assertThat(meter.prepare().serial()).isEqualTo("80005086");
        assertThat(meter.read().nits()).isEqualTo(0.1777124);
        assertThat(wire.awaitsMore()).isTrue();
        assertThatThrownBy(meter::read).hasMessageContaining("was disconnected");
        assertThat(wire.awaitsMore()).isFalse();
    }

    @Test
    void aDriverThatSendsSomethingElseFailsTheTest() {
        Colorimeter meter = MeterKind.CA_410.on(new Replay(CABLE_PULLED.replace("MCH,0", "MCH,1")));

        assertThatThrownBy(meter::prepare).isInstanceOf(AssertionError.class).hasMessageContaining("MCH,1");
    }

    @Test
    void everyByteComesBackFromItsText() throws IOException {
        String all =
                IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining("", " \\x41", " "));
        Transcript transcript = new Transcript("A\nlink");
        transcript.add(0, new Event(Kind.RECEIVED, all.substring(0, 100)));
        transcript.add(0, new Event(Kind.RECEIVED, all.substring(100)));

        byte[] buffer = new byte[all.length()];
        new Replay(transcript.text(text -> text)).read(buffer, Duration.ZERO);

        assertThat(buffer).isEqualTo(TextEmulator.bytes(all));
    }
}
