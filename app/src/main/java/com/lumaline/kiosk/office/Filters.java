package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.RunSetting;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** Which runs a person has picked, and the buttons that pick them. */
public final class Filters {
    private static final Wording ANY = say("office.any");
    private static final int SERIALS_OFFERED = 60;

    private final Office office;
    private RunFilter values = RunFilter.ALL;
    private final Period usual;
    private Period period;

    private Filters(Office office, Period period) {
        this.office = office;
        this.usual = period;
        this.period = period;
    }

    public static Filters ofAnyTime(Office office) {
        return new Filters(office, Period.ANY);
    }

    public static Filters ofLastWeek(Office office) {
        return new Filters(office, Period.WEEK);
    }

    public RunFilter runs() {
        RunFilter when = period.runs().apply(ZonedDateTime.now(office.station().clock()));
        return new RunFilter(values.values(), when.from(), when.until());
    }

    public void reset() {
        values = RunFilter.ALL;
        period = usual;
    }

    public void set(Field field, String value) {
        values = values.with(field, value);
    }

    /** A button for each field and one for the dates. */
    public List<JComponent> buttons(Runnable changed, Field... fields) {
        List<JComponent> buttons = new ArrayList<>();
        for (Field field : fields) {
            buttons.add(Layouts.setting(
                    Wording.named("field", field),
                    Optional.ofNullable(values.values().get(field)).map(value -> shown(field, value)),
                    ANY,
                    () -> pick(field, changed)));
        }
        buttons.add(Layouts.setting(
                say("office.dates"),
                Optional.of(period).filter(chosen -> !chosen.equals(Period.ANY)).map(Period::name),
                Period.ANY.name(),
                () -> pickPeriod(changed)));
        return buttons;
    }

    /** The buttons that pick runs for a search or an export. */
    public List<JComponent> runButtons(Runnable changed) {
        return buttons(
                changed,
                Field.SERIAL,
                Field.MODEL,
                Field.FIRMWARE,
                Field.OUTCOME,
                Field.STATION,
                Field.OPERATOR,
                Field.INSTRUMENT);
    }

    /** The buttons for quality figures. A station that stands alone has no other to tell itself from. */
    public List<JComponent> figureButtons(Runnable changed) {
        return office.hasPlant()
                ? buttons(changed, Field.MODEL, Field.FIRMWARE, Field.STATION, Field.OPERATOR)
                : buttons(changed, Field.MODEL, Field.FIRMWARE, Field.OPERATOR);
    }

    private static CharSequence shown(Field field, String value) {
        return field == Field.OUTCOME ? Wording.outcome(value) : value;
    }

    private static Line line(RunSetting.Used instrument) {
        return Line.of(
                instrument.serial(),
                Wording.instrument(instrument.role()),
                instrument.model(),
                instrument.due().isEmpty() ? "" : say("review.due", instrument.due()));
    }

    private void pick(Field field, Runnable changed) {
        Pane pane = office.pane();
        Catalog catalog = office.catalog();
        Consumer<String> chosen = value -> {
            set(field, value);
            changed.run();
        };
        JComponent title = Layouts.title(Wording.named("field", field), say("office.touch-one"));
        JComponent back = Layouts.button(say("office.back"), changed);
        JComponent any = Layouts.button(ANY, () -> chosen.accept(""));
        if (field == Field.INSTRUMENT) {
            JComponent type = Layouts.button(
                    say("office.type-serial"), () -> pane.askCode(say("office.instrument-serial"), chosen, changed));
            pane.load(
                    catalog::instruments,
                    known -> pane.show(new Pager<>(
                                    known,
                                    1,
                                    Pager.ROWS,
                                    say("office.there-is-nothing"),
                                    used -> line(used).button(() -> chosen.accept(used.serial()), 26, 20, 32, 22))
                            .screen(title, back, any, type)));
            return;
        }
        Consumer<List<String>> offer =
                options -> pane.offer(title, options, name -> shown(field, name), chosen, back, any);
        if (field != Field.SERIAL) {
            pane.load(() -> catalog.choices(field), offer);
            return;
        }
        pane.askCode(
                say("office.scan-serial-or-type"),
                typed -> pane.load(
                        () -> typed.isBlank() ? List.<String>of() : catalog.serials(typed.strip(), SERIALS_OFFERED),
                        found -> {
                            if (found.size() > 1) {
                                offer.accept(found);
                            } else {
                                chosen.accept(found.isEmpty() ? typed : found.get(0));
                            }
                        }),
                () -> chosen.accept(""));
    }

    private void pickPeriod(Runnable changed) {
        Pane pane = office.pane();
        Consumer<Period> chosen = next -> {
            period = next;
            changed.run();
        };
        Runnable type = () -> pane.ask(
                say("office.first-and-last"),
                typed -> Period.typed(typed).ifPresentOrElse(chosen, () -> pane.warn(say("office.type-one-date"))),
                changed);
        pane.offer(
                Layouts.title(say("office.dates"), say("office.by-station-clock")),
                Period.usual(office.station().bench().station().shifts()),
                Period::name,
                chosen,
                Layouts.button(say("office.back"), changed),
                Layouts.button(say("office.other-dates"), type));
    }
}
