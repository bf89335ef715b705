package com.lumaline.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.input.InputException;
import com.lumaline.standards.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ReadingsSheetTest {
    /** White is 500 cd/m², so red is 160 cd/m² at x 0.64 and y 0.32. */
    public static final String TI3 = """
            CTI3
            LUMINANCE_XYZ_CDM2 "475.0 500.0 544.5"
            BEGIN_DATA_FORMAT
            SAMPLE_ID SAMPLE_LOC RGB_R RGB_G RGB_B
            XYZ_X XYZ_Y XYZ_Z
            END_DATA_FORMAT
            BEGIN_DATA
            1 "A 1" 100 100 100 95 100 108.9
            2 "A 2" 50 0 0 10 5 1
            3 "A 3" 100.00 0.0000 0.0000 64 32 4
            END_DATA
            CAL
            BEGIN_DATA_FORMAT
            RGB_I RGB_R
            END_DATA_FORMAT
            BEGIN_DATA
            0 0
            END_DATA
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test,value,x,y,Y~red,160,0.64,0.32,160",
                "test,Y,x,y~red,160,0.64,0.32",
                "Test;Y (cd/m²);x;y~Red;160;0,64;0,32",
                "test,value,x,y,Y~red,,0.64,0.32,160",
                "test,X,Y,Z~red,320,160,20",
                "test,X,Y,Z,x,y~red,320,160,20,0.64,0.32",
                "TEST,VALUE,X,Y~RED,160,0.64,0.32",
                TI3
            })
    void aColourIsReadHoweverAMeterGivesIt(String sheet) throws IOException {
        assertThat(read(sheet)).singleElement().satisfies(red -> {
            assertThat(red.test()).isEqualTo("red");
            assertThat(red.value()).isCloseTo(160, within(1e-9));
            assertThat(red.colour().x()).isCloseTo(0.64, within(1e-9));
            assertThat(red.colour().y()).isCloseTo(0.32, within(1e-9));
        });
    }

    @Test
    void aTi3FileThatIsNotNormalisedHoldsLuminances() throws IOException {
        assertThat(read(TI3.replace("CTI3", "CTI3~NORMALIZED_TO_Y_100 \"NO\"")))
                .map(Reading::value)
                .containsExactly(32.0);
    }

    /** NIST SP 811 gives 3.426259 cd/m² for a foot-lambert. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "test,value,unit~rise-time,0.133,s~tunnel,0.1,fL",
                "test,value,Einheit~rise-time,133000,µs~tunnel,342.6259,mcd/m²",
                "test,value,Units~rise-time,133,~tunnel,0.3426259,cd/m^2",
                "test,value (s or ft-L)~rise-time,0.133~tunnel,0.1",
                "test,value (cd/m2, ms)~rise-time,133~tunnel,0.3426259",
                "test,value~,fL / s~rise-time,0.133~tunnel,0.1",
                "test,value~,cd/m²/ms~rise-time,133~tunnel,0.3426259",
                "test;value~rise-time;0,133 s~tunnel;1e-1fL",
                "test;Lv (fL);value~rise-time;;133~tunnel;0,1;",
                "unit,test,value,by~PX27-7,rise-time,133,FL~PX27-7,tunnel,0.3426259,FL"
            })
    void valuesAreTurnedIntoTheSpecificationsUnits(String sheet) throws IOException {
        List<Reading> readings = read(sheet);
        assertThat(readings.get(0).value()).isEqualTo(133);
        assertThat(readings.get(1).value()).isCloseTo(0.3426259, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "test,value,unit~rise-time,8,frames|line 2: the unit \"frames\" is not one for rise-time",
                "test,value,unit~flash,700,ms|line 2: the unit \"ms\" is not one for flash",
                "test,value,unit~flash,700 fL,nits|two different units",
                "test,value (lux)~flash,700|the unit \"(lux)\"",
                "test,value~,lux~flash,700|the unit \"lux\"",
                "test,value (fL or nits)~flash,700|two different units",
                "TEST,VALUE,X,Y,Y~red,1,0.6,0.3,1|two columns named y",
                "test,X,Y,Z~red,0,0,0|not those of a colour"
            })
    void aUnitOrAColumnThatIsUnclearIsNamed(String sheet, String cause) {
        assertThatThrownBy(() -> read(sheet)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "LUMINANCE_XYZ_CDM2,OTHER,.ti3 file has no LUMINANCE_XYZ_CDM2",
        "XYZ_X,LAB_L,.ti3 file needs the fields",
        "100.00 0.0000,75 0,.ti3 file has no full red",
        "64 32 4,64 32,line 10: 7 values for 8 fields"
    })
    void aTi3FileSaysWhatItLacks(String from, String to, String cause) {
        assertThatThrownBy(() -> read(TI3.replace(from, to))).hasMessageContaining(cause);
    }

    private List<Reading> read(String sheet) throws IOException {
        return ReadingsSheet.read(Files.writeString(folder.resolve("sheet.csv"), sheet.replace('~', '\n')));
    }
}
