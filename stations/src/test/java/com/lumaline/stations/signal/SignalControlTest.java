package com.lumaline.stations.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Primaries;
import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Loopback;
import com.lumaline.stations.Pty;
import com.lumaline.stations.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalControlTest {
    private static final String FRAME_1000 =
            "87:01:1a:74:02:00:c2:33:c4:86:4c:1d:b8:0b:d0:84:80:3e:13:3d:42:40:e8:03:32:00:e8:03:90:01";
    private static final String FRAME_4000 =
            "87:01:1a:b0:02:00:c2:33:c4:86:4c:1d:b8:0b:d0:84:80:3e:13:3d:42:40:a0:0f:32:00:e8:03:90:01";
    private static final String AVI = "82:02:0d:ae:40:c0:60:61:00:00:00:00:00:00:00:00:00";

    @TempDir
    Path folder;

    private final AtomicBoolean pq = new AtomicBoolean();
    private final HdFuryEmulator fury = new HdFuryEmulator(pq::set);

    private static Signal hdr10(double masteringNits) {
        return Signal.hdr10(new Hdr10Metadata(Primaries.DCI_P3, masteringNits, 1000, 400));
    }

    @Test
    void buildsPublishedInfoFrames() {
        assertThat(InfoFrame.of(hdr10(1000), 0.005)).isEqualTo(FRAME_1000);
        assertThat(InfoFrame.of(hdr10(4000), 0.005)).isEqualTo(FRAME_4000);
        assertThat(InfoFrame.of(Signal.SDR, 0)).isEqualTo("87:01:1a:5e" + ":00".repeat(26));
        assertThat(InfoFrame.of(new Signal(Signal.Transfer.HLG, Optional.empty()), 0))
                .startsWith("87:01:1a:5b:03:00");
    }

    @Test
    void setsAnHdFuryOnASerialPortAndSwitchesItOffAgain() {
        try (Pty pty = new Pty(folder.resolve("port"), fury)) {
            SignalControl control = SignalControl.of(Table.of(
                    "driver = 'hdfury'",
                    "port = '" + pty.port() + "'",
                    "pause_ms = 0",
                    "timeout_s = 30",
                    "mastering_min = 0.005",
                    "relock_ms = 1500",
                    "avi = '" + AVI + "'"));
            assertThat(control.send(hdr10(1000))).hasMillis(1500);
            assertThat(pq).isTrue();
            assertThat(fury.heard())
                    .contains("#set hdrstr " + FRAME_1000, "#get hdrstr", "#set avistr " + AVI, "#set avicustom on");
            assertThat(control.send(hdr10(1000))).isZero();
            assertThat(control.send(hdr10(4000))).hasMillis(500);
            assertThat(control.send(Signal.SDR)).hasMillis(1500);
            assertThat(pq).isFalse();
            control.release();
            assertThat(fury.held).containsEntry("hdrcustom", "off").containsEntry("avicustom", "off");
            control.close();
        }
    }

    @Test
    void switchesOffWhatACrashLeftOnOverTcp() throws IOException {
        fury.held.put("hdrcustom", "on");
        try (Loopback server = new Loopback(fury)) {
            SignalControl control = SignalControl.of(Table.of(
                    "driver = 'hdfury'", "address = '" + server.address() + "'", "pause_ms = 0", "timeout_s = 30"));
            control.checkReady();
            assertThat(fury.heard()).startsWith("get hdrcustom", "set hdrcustom off", "get hdrcustom");
            control.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"automix, true", "custom, true", "fixed, true", "automix, false"})
    void refusesAnHdFuryThatPresentsAnEdidOfItsOwn(String mode, boolean repeatsNames) {
        fury.repeatsNames = repeatsNames;
        fury.held.put("edidmode", mode);
        SignalControl control = HdFuryEmulator.driverOn(new FaultyLink(fury));
        assertThatThrownBy(control::checkReady).hasMessageContainingAll(mode, "not the unit's own", "copy the output");
        fury.held.put("edidmode", "copybot");
        control.checkReady();
        assertThat(fury.heard()).noneMatch(line -> line.contains("set edidmode"));
    }

    @Test
    void switchesTheOnScreenDisplayOffOnceAndBeforeAnySignal() {
        SignalControl control = HdFuryEmulator.driverOn(new FaultyLink(fury));
        control.checkReady();
        control.checkReady();
        control.send(hdr10(1000));
        assertThat(fury.drewOnThePicture).isFalse();
        assertThat(fury.heard()).containsOnlyOnce("#set osd off");
        fury.held.put("osd", "on");
        fury.ignored = "osd";
        assertThatThrownBy(control::checkReady).hasMessageContaining("holds osd \"on\"");
    }

    @Test
    void refusesAModelThatDoesNotKeepTheFrame() {
        fury.ignored = "hdrstr";
        assertThatThrownBy(() -> HdFuryEmulator.driverOn(new FaultyLink(fury)).send(hdr10(1000)))
                .hasMessageContaining("holds hdrstr \"00\"");
    }

    @Test
    void staysAtFaultUntilTheSignalIsOff() {
        SignalControl control = HdFuryEmulator.driverOn(new FaultyLink(fury));
        control.send(hdr10(1000));
        fury.ignored = "hdrcustom";
        assertThatThrownBy(control::release).hasMessageContaining("could not be switched off");
        assertThatThrownBy(control::checkReady).hasMessageContaining("could not be switched off");
        fury.ignored = "";
        control.checkReady();
        assertThat(pq).isFalse();
    }

    @Test
    void givesACommandTheMetadata() throws IOException {
        SignalControl control = SignalControl.of(Table.of(
                "driver = 'command'",
                "mastering_min = 0.005",
                Table.script(
                        "command",
                        folder.resolve("hdr"),
                        "echo $* $LUMALINE_MASTERING_MAX $LUMALINE_MAX_CLL $LUMALINE_MAX_FALL $LUMALINE_PRIMARIES >> calls",
                        "{action}",
                        "{transfer}",
                        "{infoframe}")));
        control.checkReady();
        assertThat(control.send(hdr10(4000))).hasSeconds(2);
        control.release();
        control.release();
        assertThat(Files.readAllLines(folder.resolve("calls")))
                .containsExactly(
                        "set pq " + FRAME_4000 + " 4000 1000 400 0.68000,0.32000,0.26500,0.69000,0.15000,0.06000",
                        "release");
    }
}
