package com.lumaline.stations.ddc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.StationFault;
import com.lumaline.stations.Table;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DdcutilTest {
    @TempDir
    Path folder;

    private MonitorControl ddcutil(String script) {
        return MonitorControl.of(
                Table.of("driver = 'ddcutil'", "bus = 4", Table.script("command", folder.resolve("ddcutil"), script)));
    }

    @Test
    void readsAndSetsBrightnessOnItsOwnScale() {
        MonitorControl control = ddcutil("""
                case "$*" in
                  '--bus 4 getvcp 10 --terse') echo "VCP 10 C $(cat level 2>/dev/null || echo 50) 255";;
                  '--bus 4 setvcp 10 30') echo $5 > level;;
                  '--bus 4 getvcp c9') echo 'VCP code 0xc9 (Display firmware level        ): 1.5';;
                  *) exit 1;;
                esac""");
        assertThat(control.brightness()).isEqualTo(new MonitorControl.Brightness(50, 255));
        control.setBrightness(30);
        assertThat(control.brightness().level()).isEqualTo(30);
        assertThat(control.firmware()).hasValue("1.5");
    }

    /** The second is how ddcutil 2.2 words it once its own retries have run out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Verification failed for feature 10",
                "Setting value failed for feature x10, rc=DDCRC_RETRIES\\n    Try errors: DDCRC_VERIFY"
            })
    void setsAUnitThatIsTooSlowForDdcutilsOwnCheck(String complaint) {
        MonitorControl control = ddcutil("""
                case "$*" in
                  *getvcp*) echo "VCP 10 C $(cat level) 100";;
                  *--noverify*) echo '   Both --verify and --noverify specified' >&2;;
                esac
                if [ $3 = setvcp ]; then echo $5 > level; printf '%s\\n' >&2; exit 1; fi""".formatted(complaint));
        control.setBrightness(30);
        assertThat(control.brightness().level()).isEqualTo(30);
    }

    @Test
    void hasNoFirmwareLevelWhereTheUnitReportsNone() {
        assertThat(ddcutil(
                                "echo 'VCP code 0xc9 (Display firmware level        ): Unsupported feature code (Null response)'; exit 1")
                        .firmware())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "echo VCP 10 C 50 100, the unit stayed at 50",
        "echo VCP 10 C 50 100; [ $3 = getvcp ] || { echo Verification failed for feature 10; exit 1; }, stayed at 50",
        "echo VCP 10 ERR, gave no brightness: \"VCP 10 ERR\"",
        "echo Display not found; exit 1, Display not found"
    })
    void namesWhatKeptTheBrightnessFromBeingSet(String script, String cause) {
        assertThatThrownBy(() -> ddcutil(script).setBrightness(30))
                .isInstanceOf(StationFault.class)
                .hasMessageContaining(cause);
    }
}
