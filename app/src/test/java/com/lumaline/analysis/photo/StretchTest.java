package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StretchTest {
    @Test
    void aStretchWrapsFromTheLastPlaceToTheFirst() {
        assertThat(marked("xx.x..xxx")).containsExactly(new Stretch(3, 1), new Stretch(6, 5));
        assertThat(marked("x..xx.")).containsExactly(new Stretch(0, 1), new Stretch(3, 2));
    }

    @Test
    void allPlacesAreOneStretchAndNoneAreNone() {
        assertThat(marked("xxx")).containsExactly(new Stretch(0, 3));
        assertThat(marked("...")).isEmpty();
    }

    private static List<Stretch> marked(String path) {
        return Stretch.where(path.length(), place -> path.charAt(place) == 'x');
    }
}
