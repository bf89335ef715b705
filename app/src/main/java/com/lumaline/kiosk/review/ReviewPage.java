package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import java.util.List;
import java.util.function.Consumer;

/** Puts the page together. */
public final class ReviewPage {
    private ReviewPage() {}

    /**
     * @param measure takes a unit to the operator's page for a test that gives no label
     * @param leave closes the kiosk
     */
    public static Page of(Office office, Consumer<String> measure, Runnable leave) {
        RunLists lists = new RunLists(office);
        office.onLabel(run -> RunScreen.openLabel(office, lists, run));
        return new OfficePage(
                "page.review",
                office,
                List.of(
                        new Section(say("review.search"), Right.REVIEW, lists::search),
                        new Section(say("review.failed-units"), Right.REVIEW, lists::failed),
                        new Section(say("review.releases"), Right.REVIEW, new Releases(office)::show),
                        Section.ofStation(say("review.waiver"), Right.REVIEW, new Waivers(office)::show),
                        Section.ofStation(
                                say("review.golden-unit"), Right.REVIEW, new GoldenUnits(office, lists, measure)::show),
                        new Section(say("review.people"), Right.MANAGE_PEOPLE, new PeopleList(office)::show),
                        new Section(
                                say("review.leave-kiosk"), Right.LEAVE_KIOSK, () -> confirmLeaving(office, leave))));
    }

    private static void confirmLeaving(Office office, Runnable leave) {
        SignIn by = office.by();
        Runnable confirmed = () -> office.pane()
                .attempt(
                        () -> {
                            office.station().supervision().leaveKiosk(by);
                            return by;
                        },
                        left -> leave.run());
        office.pane()
                .confirm(
                        say("review.leave-kiosk-too"),
                        say("review.lumaline-closes-and-no"),
                        List.of(Layouts.button(say("review.close-lumaline"), confirmed)
                                .in(Tone.FAIL)));
    }
}
